package org.crier.local.commands;

import java.util.concurrent.Callable;
import org.crier.local.running.ClassData;
import org.crier.local.running.Daemon;
import org.crier.local.running.LocalStack;
import org.crier.local.setup.Home;
import org.crier.local.setup.Setup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "up", description = "Run everything. Without a bot token, a sandbox stands in for Telegram.")
public final class UpCommand implements Callable<Integer> {
    @Option(
            names = {"-d", "--daemon"},
            description = "Go on in the background once ready, as with DAEMON_MODE=true.")
    boolean daemon;

    @Option(names = "--split", description = "Run each of the four services in a process of its own.")
    boolean split;

    @Override
    public Integer call() throws Exception {
        Setup setup = Setup.current();
        if (!split && setup.env().text("CRIER_NO_BUILD").isEmpty()) {
            new ClassData(Home.current()).prepare();
        }
        if (daemon || setup.env().flag("DAEMON_MODE")) {
            return Daemon.start(split);
        }
        new LocalStack(setup, split).start();
        Thread.currentThread().join();
        return 0;
    }
}
