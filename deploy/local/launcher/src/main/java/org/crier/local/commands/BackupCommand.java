package org.crier.local.commands;

import com.mongodb.client.MongoClient;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.concurrent.Callable;
import org.crier.local.backup.Backup;
import org.crier.local.backup.Manifest;
import org.crier.local.embedded.DatabaseAccess;
import org.crier.local.setup.Setup;
import org.crier.model.InvalidInput;
import org.crier.runtime.store.Database;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "backup",
        description = "Write the database and the installation's secret to one file. Crier may be running.")
public final class BackupCommand implements Callable<Integer> {
    @Parameters(arity = "0..1", paramLabel = "FILE", description = "A new file. Default: crier-backup-TIME.zip.")
    Path file = Path.of("crier-backup-"
            + DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss")
                    .withZone(ZoneId.systemDefault())
                    .format(Instant.now()) + ".zip");

    @Override
    public Integer call() throws IOException {
        Setup setup = Setup.current();
        InvalidInput.unless(
                setup.env().text(Setup.MONGO).isPresent()
                        || Files.exists(setup.data().database()),
                "There is nothing to back up in " + setup.data().path()
                        + ". Run this with the installation's settings.");
        try (DatabaseAccess access = DatabaseAccess.to(setup);
                MongoClient client = access.connect()) {
            Manifest written =
                    Backup.write(Database.on(client, setup.env()).mongo(), setup.secret(), setup.sandbox(), file);
            System.out.printf(
                    "Wrote %s to %s. It holds personal data and the secret, so keep it safe.%n",
                    written.summary(), file);
        }
        return 0;
    }
}
