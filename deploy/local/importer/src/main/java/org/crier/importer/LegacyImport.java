package org.crier.importer;

import com.mongodb.MongoException;
import com.mongodb.client.MongoClient;
import java.io.PrintStream;
import java.time.Clock;
import java.util.List;
import org.crier.model.InvalidInput;
import org.crier.runtime.settings.Env;
import org.crier.runtime.settings.Installation;
import org.crier.runtime.store.Database;

/** {@code ./crier import}: moves an installation of the Python bot over. It needs Crier's database, but no service. */
public final class LegacyImport {
    private static final String USAGE = """
            Usage: ./crier import [MONGODB_URL | FILE | FOLDER]...
            Reads the Python bot's database SupersetPlacement, or its mongoexport files, and never writes to it.
            Without an argument it reads MONGO_CONNECTION_STR. docs/upgrading.md has the whole move.""";

    private LegacyImport() {}

    public static void main(String[] arguments) {
        java.util.logging.LogManager.getLogManager().reset();
        System.exit(run(List.of(arguments), Env.system(), System.out, System.err));
    }

    /** @return 0 once it has run to its end, also if single documents could not be read */
    static int run(List<String> arguments, Env env, PrintStream out, PrintStream err) {
        if (arguments.stream().anyMatch(argument -> argument.startsWith("-"))) {
            err.println(USAGE);
            return arguments.contains("--help") || arguments.contains("-h") ? 0 : 2;
        }
        ImportReport report = new ImportReport(out, err);
        try {
            List<String> sources = arguments.isEmpty()
                    ? env.text("MONGO_CONNECTION_STR").stream().toList()
                    : arguments;
            InvalidInput.unless(!sources.isEmpty(), "Name the old database or its export files.\n" + USAGE);
            importAll(sources, env, report);
            report.listUnreadable();
            return 0;
        } catch (InvalidInput invalid) {
            report.listUnreadable();
            err.println(invalid.reason());
            return 1;
        }
    }

    private static void importAll(List<String> sources, Env env, ImportReport report) {
        Installation installation = Installation.from(env);
        OldData data = new OldData(installation.zone(), report);
        sources.forEach(data::read);
        String target = env.text("CRIER_DATABASE_URL")
                .orElseThrow(() ->
                        new InvalidInput("CRIER_DATABASE_URL must name Crier's database; ./crier import sets it"));
        try (MongoClient client = MongoConnections.open(target, "Crier's database URL")) {
            new Importer(Database.on(client, env), installation, Clock.system(installation.zone()), report).run(data);
        } catch (MongoException e) {
            throw MongoConnections.failure("Crier's database", e);
        }
    }
}
