package org.crier.local.running;

import java.io.UncheckedIOException;
import java.net.BindException;
import java.time.Duration;
import java.util.Deque;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Supplier;
import org.crier.local.embedded.EmbeddedKafka;
import org.crier.local.embedded.EmbeddedMongo;
import org.crier.local.embedded.HaltingStorageListener;
import org.crier.local.setup.Ports;
import org.crier.local.setup.Setup;
import org.crier.local.store.DiskSpace;
import org.crier.local.store.StorageListener;
import org.crier.model.InvalidInput;
import org.crier.runtime.access.MasterSecret;
import org.crier.runtime.access.Tokens;
import org.crier.runtime.logs.LogSettings;
import org.crier.runtime.logs.Redactor;
import org.crier.runtime.settings.GatewayAddress;
import org.crier.runtime.settings.Installation;
import org.crier.runtime.settings.TelegramSettings;
import org.crier.runtime.store.Database;
import org.crier.sandbox.Sandbox;
import org.jspecify.annotations.Nullable;

/** Everything that {@code up} runs: the stores and the sandbox in this process, and the services as its children. */
public final class LocalStack {
    private final Output output;
    private final Deque<AutoCloseable> parts = new ConcurrentLinkedDeque<>();
    private final LocalServices services;
    private final Welcome welcome;
    private Setup setup;
    private volatile boolean stopping;

    /**
     * Reserves the data folder.
     *
     * @param split a process for each service, in place of one for all
     */
    public LocalStack(Setup setup, boolean split) {
        this.setup = setup;
        parts.push(setup.data().lock());
        this.output =
                new Output(LogSettings.from(setup.env()), setup.data().log(), new Redactor(setup.env()), System.out);
        this.welcome = new Welcome(output);
        this.services = new LocalServices(setup, split, output);
    }

    /** Returns once every service is ready. All of it stops when this process ends. */
    public void start() throws Exception {
        GatewayAddress gateway = GatewayAddress.from(setup.env());
        Installation.from(setup.env());
        setup.tokens();
        Database.name(setup.env());
        if (setup.usesEmbeddedStore()) {
            DiskSpace.require(setup.data().path());
        }
        Ports.requireFree(gateway.host(), gateway.port(), "WEBHOOK_PORT");
        if (!setup.sandbox()) {
            welcome.bot(BotCheck.identify(TelegramSettings.from(setup.env())));
        }
        Runtime.getRuntime().addShutdownHook(new Thread(this::stop, "stop"));
        output.say("Starting, with the data in " + setup.data().path());
        startParts(gateway);
        try {
            services.awaitReady();
        } catch (InvalidInput failure) {
            stop();
            throw new InvalidInput(new Redactor(setup.env()).clean(failure.reason()));
        }
        welcome.show(setup);
        output.startFinished();
    }

    private void startParts(GatewayAddress gateway) throws Exception {
        if (setup.sandbox()) {
            startSandbox(gateway);
        }
        set(MasterSecret.SETTING, setup.secret());
        set("WEBHOOK_HOST", gateway.host());
        set("WEBHOOK_PORT", String.valueOf(gateway.port()));
        String embeddedDatabase = null;
        if (setup.env().text(Setup.MONGO).isEmpty()) {
            EmbeddedMongo database = new EmbeddedMongo(setup.data().database(), 0, storageReport());
            parts.push(database);
            embeddedDatabase = database.connectionString();
            set(Setup.MONGO, embeddedDatabase);
        }
        if (setup.env().text(Setup.KAFKA).isEmpty()) {
            startServicesAndBroker(embeddedDatabase);
        } else {
            services.run(setup, embeddedDatabase);
        }
    }

    /** The services take seconds to reach the point where they need the broker, so they get its address beforehand. */
    private void startServicesAndBroker(@Nullable String embeddedDatabase) throws Exception {
        for (int attempt = 1; ; attempt++) {
            int port = Ports.free(1).pop();
            set(Setup.KAFKA, EmbeddedKafka.address(port));
            services.run(setup, embeddedDatabase);
            try {
                parts.push(new EmbeddedKafka(setup.data().kafka(), port, new Properties(), storageReport()));
                return;
            } catch (BindException taken) {
                if (attempt == Ports.ATTEMPTS) {
                    throw taken;
                }
                output.say("Another program took the broker's port, so it moves to another");
            }
        }
    }

    private void startSandbox(GatewayAddress gateway) {
        Tokens tokens = setup.tokens();
        Supplier<String> admin = () -> tokens.issue("sandbox", Tokens.ADMIN, Duration.ofHours(1));
        Sandbox sandbox;
        try {
            // Next to the gateway, so that an open chat page survives a restart.
            sandbox = Sandbox.start((gateway.port() + 1) % 65536, gateway.url(), admin);
        } catch (UncheckedIOException taken) {
            sandbox = Sandbox.start(0, gateway.url(), admin);
        }
        parts.push(sandbox);
        set("TELEGRAM_BOT_TOKEN", sandbox.token());
        set("TELEGRAM_API_URL", sandbox.apiUrl());
        set("TELEGRAM_CHAT_ID", String.valueOf(sandbox.adminChatId()));
        welcome.sandbox(sandbox.pageUrl());
    }

    private StorageListener storageReport() {
        return new HaltingStorageListener(output::say);
    }

    private void set(String name, String value) {
        setup = setup.with(Map.of(name, value));
    }

    /** The services go first, since they finish their work on the stores. */
    private synchronized void stop() {
        if (stopping) {
            return;
        }
        stopping = true;
        output.say("Stopping");
        services.stop();
        for (AutoCloseable part : parts) {
            try {
                part.close();
            } catch (Exception e) {
                output.say("A part did not stop cleanly: " + e);
            }
        }
        output.say("Stopped");
    }
}
