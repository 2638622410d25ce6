package org.crier.local.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.crier.local.embedded.DatabaseAccess;
import org.crier.local.setup.Home;
import org.crier.local.setup.Setup;
import org.crier.runtime.settings.Env;
import org.crier.runtime.settings.Service;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description = "Take over the Python bot's database. Default: the one at MONGO_CONNECTION_STR.")
public final class ImportCommand implements Callable<Integer> {
    @Parameters(paramLabel = "ARGUMENTS", description = "Where the old data is, and options.")
    List<String> arguments = new ArrayList<>();

    @Override
    public Integer call() throws Exception {
        Setup setup = Setup.current();
        if (setup.sandbox()) {
            System.err.println("TELEGRAM_BOT_TOKEN is not set, so this imports into the sandbox.");
        }
        try (DatabaseAccess database = DatabaseAccess.to(setup)) {
            Env env = setup.with(Map.of("CRIER_DATABASE_URL", database.connectionString()))
                    .env();
            Home home = Home.current();
            return home.tool(Service.FORMATTER, "org.crier.importer.LegacyImport", arguments, env, home.importer())
                    .inheritIO()
                    .start()
                    .waitFor();
        }
    }
}
