package org.crier.local;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.crier.local.bench.BenchCommand;
import org.crier.local.commands.BackupCommand;
import org.crier.local.commands.DoctorCommand;
import org.crier.local.commands.DownCommand;
import org.crier.local.commands.EmbeddedCommand;
import org.crier.local.commands.ImportCommand;
import org.crier.local.commands.PollCommand;
import org.crier.local.commands.PreviewCommand;
import org.crier.local.commands.PublishCommand;
import org.crier.local.commands.RestoreCommand;
import org.crier.local.commands.RevokeCommand;
import org.crier.local.commands.SetupCommand;
import org.crier.local.commands.TokenCommand;
import org.crier.local.commands.UpCommand;
import org.crier.model.InvalidInput;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code crier} command. */
@Command(
        name = "crier",
        description = "Gets an institution's notices to the people they concern.",
        footer = "%nSettings come from the environment or .env; see docs/settings.md.",
        subcommands = {
            SetupCommand.class,
            UpCommand.class,
            DownCommand.class,
            DoctorCommand.class,
            PublishCommand.class,
            PreviewCommand.class,
            PollCommand.class,
            TokenCommand.class,
            RevokeCommand.class,
            ImportCommand.class,
            BenchCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            EmbeddedCommand.class
        })
public final class Crier implements Runnable {
    @CommandLine.Option(
            names = {"-h", "--help"},
            usageHelp = true,
            hidden = true,
            scope = CommandLine.ScopeType.INHERIT)
    boolean help;

    private Crier() {}

    @Override
    public void run() {
        CommandLine.usage(this, System.out);
    }

    public static void main(String[] arguments) {
        CommandLine commands = new CommandLine(new Crier())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure));
        Stream.of("preview", "import")
                .map(commands.getSubcommands()::get)
                .filter(Objects::nonNull)
                .forEach(passedOn -> passedOn.setUnmatchedOptionsArePositionalParams(true));
        System.exit(commands.execute(List.of(arguments).equals(List.of("help")) ? new String[0] : arguments));
    }

    private static int report(Exception failure) {
        System.err.println("crier: " + (failure instanceof InvalidInput invalid ? invalid.reason() : failure));
        return 1;
    }
}
