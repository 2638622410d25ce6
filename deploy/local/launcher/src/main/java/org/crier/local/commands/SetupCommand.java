package org.crier.local.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.crier.local.doctor.Doctor;
import org.crier.local.firstrun.Prompter;
import org.crier.local.firstrun.SetupDialogue;
import org.crier.local.setup.Setup;
import picocli.CommandLine.Command;

@Command(
        name = "setup",
        description = "Ask for the bot, the admin, the mailbox and the model, try each, and write .env.")
public final class SetupCommand implements Callable<Integer> {
    @Override
    @SuppressWarnings("SystemConsoleNull") // On JDK 17 it is null without a terminal.
    public Integer call() throws IOException {
        Prompter prompter =
                new Prompter(new BufferedReader(new InputStreamReader(System.in, UTF_8)), System.out, System.console());
        new SetupDialogue(
                        prompter,
                        Path.of(".env"),
                        System.getenv(),
                        env -> new Doctor(Setup.of(env.values())).mailbox(),
                        env -> new Doctor(Setup.of(env.values())).model())
                .run();
        return 0;
    }
}
