package org.crier.local.running;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.crier.local.setup.Ports;
import org.crier.local.setup.Running;
import org.crier.local.setup.ServiceClient;
import org.crier.local.setup.Setup;
import org.crier.model.InvalidInput;
import org.crier.runtime.settings.GatewayAddress;
import org.crier.runtime.settings.Service;
import org.jspecify.annotations.Nullable;

/**
 * The four services as children of the launcher, on loopback ports of its choice. Each is told the ports of the others
 * when it starts, so when another program takes one, all of them start again on new ports.
 */
final class LocalServices implements ServiceProcess.Placement {
    /** What the next run of any service is started with. */
    private record Layout(
            Setup setup,
            Map<Service, GatewayAddress> addresses,
            @Nullable String embeddedDatabase) {}

    private final boolean split;
    private final Output output;
    private final List<ServiceProcess> processes;
    private volatile Layout layout;

    /** @param split a process for each service, in place of one for all */
    LocalServices(Setup setup, boolean split, Output output) {
        this.split = split;
        this.output = output;
        this.layout = new Layout(setup, Map.of(), null);
        Stream<Application> applications =
                split ? Stream.of(Service.values()).map(Application::of) : Stream.of(Application.allInOne());
        this.processes = applications
                .map(application -> new ServiceProcess(application, this, output))
                .toList();
    }

    /**
     * Starts them on free ports. Any that run already start again.
     *
     * @param setup with the addresses of the stores among its settings
     */
    synchronized void run(Setup setup, @Nullable String embeddedDatabase) throws IOException {
        boolean first = layout.addresses().isEmpty();
        Deque<Integer> ports = Ports.free(Service.values().length);
        Map<Service, GatewayAddress> addresses = new EnumMap<>(Service.class);
        Map<Service, String> urls = new EnumMap<>(Service.class);
        Map<String, String> settings = new HashMap<>();
        for (Service service : Service.values()) {
            GatewayAddress address = split && service == Service.GATEWAY
                    ? GatewayAddress.from(setup.env())
                    : new GatewayAddress(Ports.LOOPBACK, ports.pop());
            addresses.put(service, address);
            urls.put(service, address.url());
            settings.put(service.urlSetting(), address.url());
        }
        layout = new Layout(setup.with(settings), addresses, embeddedDatabase);
        processes.forEach(first ? ServiceProcess::start : ServiceProcess::restart);
        setup.data().note(Running.here(urls, embeddedDatabase));
    }

    @Override
    public ProcessBuilder command(Application application) throws IOException {
        Layout now = layout;
        return ServiceCommand.of(
                application,
                now.setup(),
                application.alone().map(now.addresses()::get).orElse(publicAddress()));
    }

    @Override
    public synchronized void portWasTaken(Application application) throws IOException {
        if (application.alone().orElse(Service.GATEWAY) == Service.GATEWAY) {
            Ports.requireFree(publicAddress().host(), publicAddress().port(), "WEBHOOK_PORT");
        }
        output.say("Another program took a port of " + application.module() + ", so the services move to other ports");
        run(layout.setup(), layout.embeddedDatabase());
    }

    /** @throws InvalidInput with the cause, if one of them cannot start */
    void awaitReady() throws InterruptedException {
        Layout awaited = layout;
        Deque<Service> waiting = new ArrayDeque<>(List.of(Service.values()));
        for (int round = 1; !waiting.isEmpty(); round++) {
            Thread.sleep(100);
            for (ServiceProcess process : processes) {
                process.failureToStart().ifPresent(reason -> {
                    throw new InvalidInput(reason);
                });
            }
            while (!waiting.isEmpty()
                    && ServiceClient.answers(
                            waiting.element().url(awaited.setup().env()) + "/q/health/ready")) {
                waiting.pop();
            }
            if (!awaited.equals(layout)) {
                awaited = layout;
                waiting = new ArrayDeque<>(List.of(Service.values()));
            }
            if (round % 300 == 0 && !waiting.isEmpty()) {
                output.say("Still waiting for " + waiting.element().module()
                        + ". ./crier doctor checks the connections, and the log is " + output.path());
            }
        }
        processes.forEach(ServiceProcess::hasBeenReady);
    }

    /** Returns once they have finished their work, or have been killed for taking too long. */
    void stop() {
        processes.stream().map(ServiceProcess::stop).toList().forEach(CompletableFuture::join);
    }

    private GatewayAddress publicAddress() {
        return GatewayAddress.from(layout.setup().env());
    }
}
