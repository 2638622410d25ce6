package org.crier.local.commands;

import java.util.concurrent.Callable;
import org.crier.local.running.LocalStack;
import org.crier.local.setup.Setup;
import picocli.CommandLine.Command;

@Command(name = "up", description = "Run everything. Without a bot token, a sandbox stands in for Telegram.")
public final class UpCommand implements Callable<Integer> {
    @Override
    public Integer call() throws Exception {
        new LocalStack(Setup.current()).start();
        Thread.currentThread().join();
        return 0;
    }
}
