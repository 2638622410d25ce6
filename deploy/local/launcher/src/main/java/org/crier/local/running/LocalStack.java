package org.crier.local.running;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.crier.local.embedded.EmbeddedKafka;
import org.crier.local.embedded.EmbeddedMongo;
import org.crier.local.embedded.HaltingStorageListener;
import org.crier.local.setup.Ports;
import org.crier.local.setup.Running;
import org.crier.local.setup.ServiceClient;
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
import org.crier.runtime.settings.Service;
import org.crier.runtime.settings.TelegramSettings;
import org.crier.runtime.store.Database;
import org.crier.sandbox.Sandbox;

/** Everything that {@code up} runs: the stores and the sandbox in this process, and the services as its children. */
public final class LocalStack {
    private static final Duration GRACE = Duration.ofSeconds(15);

    private final Output output;
    private final Deque<AutoCloseable> parts = new ConcurrentLinkedDeque<>();
    private final List<ServiceProcess> services = new CopyOnWriteArrayList<>();
    private final boolean split;
    private final Map<Service, String> urls = new EnumMap<>(Service.class);
    private final Welcome welcome;
    private Setup setup;
    private volatile boolean stopping;

    /**
     * Reserves the data folder.
     *
     * @param split a process for each service, in place of one for all
     */
    public LocalStack(Setup setup, boolean split) {
        this.split = split;
        this.setup = setup;
        parts.push(setup.data().lock());
        this.output =
                new Output(LogSettings.from(setup.env()), setup.data().log(), new Redactor(setup.env()), System.out);
        this.welcome = new Welcome(output);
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
        awaitReady();
        services.forEach(ServiceProcess::hasBeenReady);
        welcome.show(setup);
        output.startFinished();
    }

    private void startParts(GatewayAddress gateway) throws Exception {
        if (setup.sandbox()) {
            startSandbox(gateway);
        }
        Deque<Integer> ports = Ports.free(Service.values().length + 3);
        int databasePort = ports.pop();
        int brokerPort = ports.pop();
        int controllerPort = ports.pop();
        String embeddedDatabase = setup.env().text(Setup.MONGO).isEmpty() ? EmbeddedMongo.address(databasePort) : null;
        if (embeddedDatabase != null) {
            set(Setup.MONGO, embeddedDatabase);
        }
        boolean embeddedBroker = setup.env().text(Setup.KAFKA).isEmpty();
        if (embeddedBroker) {
            set(Setup.KAFKA, EmbeddedKafka.address(brokerPort));
        }
        // The services take seconds to reach the point where they need the stores, and then wait for them.
        startServices(gateway, ports);
        if (embeddedDatabase != null) {
            parts.push(new EmbeddedMongo(setup.data().database(), databasePort, storageReport()));
        }
        setup.data().note(Running.here(urls, embeddedDatabase));
        if (embeddedBroker) {
            parts.push(new EmbeddedKafka(
                    setup.data().kafka(), brokerPort, controllerPort, new Properties(), storageReport()));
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

    private void startServices(GatewayAddress gateway, Deque<Integer> ports) throws IOException {
        set(MasterSecret.SETTING, setup.secret());
        set("WEBHOOK_HOST", gateway.host());
        set("WEBHOOK_PORT", String.valueOf(gateway.port()));
        Map<Service, GatewayAddress> addresses = new EnumMap<>(Service.class);
        for (Service service : Service.values()) {
            GatewayAddress address =
                    split && service == Service.GATEWAY ? gateway : new GatewayAddress(Ports.LOOPBACK, ports.pop());
            addresses.put(service, address);
            urls.put(service, address.url());
            set(service.urlSetting(), address.url());
        }
        if (!split) {
            start(Application.allInOne(), gateway);
            return;
        }
        for (var entry : addresses.entrySet()) {
            start(Application.of(entry.getKey()), entry.getValue());
        }
    }

    private void start(Application application, GatewayAddress address) throws IOException {
        ServiceProcess process =
                new ServiceProcess(application, ServiceCommand.of(application, setup, address), output);
        services.add(process);
        process.start();
    }

    private void awaitReady() throws InterruptedException {
        Deque<Service> waiting = new ArrayDeque<>(urls.keySet());
        for (int round = 1; !waiting.isEmpty(); round++) {
            Thread.sleep(100);
            for (ServiceProcess process : services) {
                process.failureToStart().ifPresent(reason -> {
                    stop();
                    throw new InvalidInput(new Redactor(setup.env()).clean(reason));
                });
            }
            while (!waiting.isEmpty() && ServiceClient.answers(urls.get(waiting.peek()) + "/q/health/ready")) {
                waiting.pop();
            }
            if (round % 300 == 0 && !waiting.isEmpty()) {
                output.say("Still waiting for " + waiting.element().module()
                        + ". ./crier doctor checks the connections, and the log is " + output.path());
            }
        }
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
        services.stream()
                .flatMap(service -> service.stop().stream())
                .map(process -> process.onExit()
                        .completeOnTimeout(process, GRACE.toSeconds(), TimeUnit.SECONDS)
                        .thenAccept(ProcessHandle::destroyForcibly))
                .toList()
                .forEach(CompletableFuture::join);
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
