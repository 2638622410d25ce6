package org.crier.local.commands;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.crier.local.setup.DataFolder;
import org.crier.local.setup.Running;
import org.crier.local.setup.Setup;
import picocli.CommandLine.Command;

@Command(name = "down", description = "Stop the installation that runs on this data folder, and wait until it has.")
public final class DownCommand implements Callable<Integer> {
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    @Override
    public Integer call() throws InterruptedException {
        DataFolder data = Setup.current().data();
        Optional<ProcessHandle> launcher = data.running().flatMap(Running::process);
        if (launcher.isEmpty()) {
            System.out.println("Crier is not running on " + data.path() + ".");
            return 0;
        }
        launcher.get().destroy();
        for (long began = System.nanoTime(); data.running().isPresent(); Thread.sleep(100)) {
            if (System.nanoTime() - began > PATIENCE.toNanos()) {
                launcher.get().destroyForcibly();
            }
        }
        System.out.println("Crier has stopped.");
        return 0;
    }
}
