package org.crier.local.commands;

import com.mongodb.client.MongoClient;
import java.io.IOException;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.Callable;
import org.crier.local.backup.Manifest;
import org.crier.local.backup.Restore;
import org.crier.local.embedded.DatabaseAccess;
import org.crier.local.setup.Setup;
import org.crier.model.InvalidInput;
import org.crier.runtime.access.MasterSecret;
import org.crier.runtime.store.Database;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "restore",
        description = "Read a backup into the embedded store, or into MONGO_CONNECTION_STR. Stop Crier first.")
public final class RestoreCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "As ./crier backup wrote it.")
    Path file = Path.of("");

    @Option(names = "--replace", description = "Erase what the database holds now.")
    boolean replace;

    @Override
    public Integer call() throws IOException {
        Setup setup = Setup.current();
        Restore backup = Restore.checked(file);
        Manifest manifest = backup.manifest();
        InvalidInput.unless(
                manifest.sandbox() == setup.sandbox(),
                manifest.sandbox()
                        ? "This is a backup of the sandbox, and does not belong in a real bot's data"
                        : "This is a real bot's backup; set its TELEGRAM_BOT_TOKEN first");
        InvalidInput.unless(setup.data().running().isEmpty(), "Crier is running; stop it first with ./crier down");
        InvalidInput.unless(
                setup.env().text(MasterSecret.SETTING).orElse(manifest.secret()).equals(manifest.secret()),
                "CRIER_SECRET is not the backup's, so its tokens, links and stored passwords would not work. "
                        + "Unset it, or take the secret from manifest.json in the backup.");
        try (DatabaseAccess access = DatabaseAccess.to(setup);
                MongoClient client = access.connect()) {
            backup.into(Database.on(client, setup.env()).mongo(), replace, secret -> {
                if (setup.env().text(MasterSecret.SETTING).isEmpty()) {
                    setup.data().keepSecret(secret);
                }
            });
        }
        System.out.printf(
                "Restored %s, as of %s.%n", manifest.summary(), manifest.made().truncatedTo(ChronoUnit.SECONDS));
        return 0;
    }
}
