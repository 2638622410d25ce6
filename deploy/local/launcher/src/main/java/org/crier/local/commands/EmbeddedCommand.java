package org.crier.local.commands;

import java.util.Locale;
import java.util.Properties;
import java.util.concurrent.Callable;
import org.crier.local.embedded.EmbeddedKafka;
import org.crier.local.embedded.EmbeddedMongo;
import org.crier.local.embedded.HaltingStorageListener;
import org.crier.local.setup.DataFolder;
import org.crier.local.setup.Ports;
import org.crier.local.setup.Setup;
import org.crier.local.store.DiskSpace;
import org.crier.model.InvalidInput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "embedded", description = "Run only the embedded broker or database, as a process of its own.")
public final class EmbeddedCommand implements Callable<Integer> {
    enum Kind {
        KAFKA,
        MONGO
    }

    @Parameters(paramLabel = "kafka|mongo", description = "Which one; its data is in CRIER_DATA_DIR.")
    Kind kind = Kind.KAFKA;

    @Option(names = "--port", required = true, paramLabel = "N", description = "The loopback port to listen on.")
    int port;

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "A broker setting, such as those for TLS.")
    Properties overrides = new Properties();

    @Override
    public Integer call() throws Exception {
        InvalidInput.unless(port >= 1 && port <= 65535, "--port must be from 1 to 65535");
        Ports.requireFree(Ports.LOOPBACK, port, "--port");
        DataFolder data = Setup.current().data();
        DiskSpace.require(data.create());
        Runnable stop = kind == Kind.KAFKA
                ? new EmbeddedKafka(data.kafka(), port, overrides, new HaltingStorageListener(System.err::println))
                        ::close
                : new EmbeddedMongo(data.database(), port)::close;
        Runtime.getRuntime().addShutdownHook(new Thread(stop));
        System.out.printf("%s is ready on %s:%d%n", kind.name().toLowerCase(Locale.ROOT), Ports.LOOPBACK, port);
        Thread.currentThread().join();
        return 0;
    }
}
