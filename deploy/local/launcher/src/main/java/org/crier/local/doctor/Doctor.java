package org.crier.local.doctor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.crier.local.setup.Home;
import org.crier.local.setup.Ports;
import org.crier.local.setup.ServiceClient;
import org.crier.local.setup.Setup;
import org.crier.model.InvalidInput;
import org.crier.model.Json;
import org.crier.model.delivery.DispatcherApi;
import org.crier.model.ingest.IngestApi;
import org.crier.runtime.access.Tokens;
import org.crier.runtime.checkup.Checkup;
import org.crier.runtime.checkup.Finding;
import org.crier.runtime.logs.Redactor;
import org.crier.runtime.settings.Env;
import org.crier.runtime.settings.GatewayAddress;
import org.crier.runtime.settings.Service;

/** Looks at everything that an installation depends on, and changes nothing. */
public final class Doctor {
    private static final long LEAST_FREE_MEGABYTES = 500;

    private final Setup setup;
    private final Env env;
    private final boolean running;

    public Doctor(Setup setup) {
        this.setup = setup;
        this.env = setup.env();
        this.running = setup.data().running().isPresent();
    }

    /** The checks run side by side, since one that fails may take seconds to. */
    public List<Finding> examine() {
        List<Supplier<List<Finding>>> checks = new ArrayList<>(List.of(
                () -> SingleSettings.faults(env),
                () -> List.of(Finding.of("Data folder", this::dataFolder), Finding.of("Gateway", this::gateway)),
                () -> new TelegramCheck(setup).run(),
                () -> List.of(Finding.of("Kafka", () -> StoreChecks.broker(env))),
                () -> List.of(Finding.of("MongoDB", () -> StoreChecks.database(setup)))));
        Stream.of(Service.values()).forEach(service -> checks.add(() -> inside(service)));
        checks.add(this::sources);
        checks.add(this::problems);
        List<Finding> findings = checks.stream()
                .map(check -> CompletableFuture.supplyAsync(check, task -> new Thread(task).start()))
                .toList()
                .stream()
                .flatMap(result -> result.join().stream())
                .toList();
        // One wrong setting may fail several checks with the same words.
        Set<String> said = new HashSet<>();
        return findings.stream()
                .filter(finding -> finding.verdict() != Finding.Verdict.FAIL || said.add(finding.text()))
                .toList();
    }

    /** Only what concerns the mailbox, with secrets taken out. */
    public List<Finding> mailbox() {
        return about(Service.INGEST, Set.of("Mail", "Settings", "Programs"));
    }

    /** Only what concerns the language model, with secrets taken out. */
    public List<Finding> model() {
        return about(Service.FORMATTER, Set.of("Gemini", "Model", "Settings", "Programs"));
    }

    private List<Finding> about(Service service, Set<String> subjects) {
        Redactor redactor = new Redactor(env);
        return inside(service).stream()
                .filter(finding -> subjects.contains(finding.subject()))
                .map(finding -> new Finding(finding.verdict(), finding.subject(), redactor.clean(finding.text())))
                .toList();
    }

    private String dataFolder() throws IOException {
        Path folder = setup.data().path();
        Path existing = Stream.iterate(folder, Objects::nonNull, Path::getParent)
                .filter(Files::exists)
                .findFirst()
                .orElseThrow();
        InvalidInput.unless(
                Files.isDirectory(existing) && Files.isWritable(existing),
                "Cannot write to " + existing + ". Change its owner, or set CRIER_DATA_DIR.");
        long free = Files.getFileStore(existing).getUsableSpace() >> 20;

        InvalidInput.unless(
                !setup.usesEmbeddedStore() || free >= LEAST_FREE_MEGABYTES,
                "Only %d MB are free at %s. Make room.".formatted(free, folder));
        return "%s, %,d MB free".formatted(folder, free);
    }

    private String gateway() {
        String url = setup.url(Service.GATEWAY);
        if (running || env.text(Service.GATEWAY.urlSetting()).isPresent()) {
            InvalidInput.unless(
                    ServiceClient.answers(url + "/health"),
                    url + "/health is not 200: a service is not ready. The log says why.");
            return "all four services are ready at " + url;
        }
        GatewayAddress address = GatewayAddress.from(env);
        Ports.requireFree(address.host(), address.port(), "WEBHOOK_PORT");
        return "not running; it will listen at " + url;
    }

    private List<Finding> inside(Service service) {
        try {
            Process checkup = Home.current()
                    .tool(
                            service,
                            Checkup.class.getName(),
                            List.of(Home.current().ownJar(service).toString()),
                            env)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            try (BufferedReader output = checkup.inputReader(UTF_8)) {
                List<Finding> findings = output.lines()
                        .filter(line -> line.startsWith("{"))
                        .map(line -> Json.read(line, Finding.class))
                        .toList();
                InvalidInput.unless(
                        checkup.waitFor() == 0,
                        service.module() + " could not be checked; build or unpack Crier again");
                return findings;
            }
        } catch (IOException | InterruptedException | InvalidInput e) {
            return List.of(Finding.fault("Programs", String.valueOf(e.getMessage())));
        }
    }

    /** Only the running service knows whether signing in and reading work. */
    private List<Finding> sources() {
        try {
            String answer = new ServiceClient(setup, Service.INGEST, Tokens.SERVICE)
                    .post(IngestApi.STATUS, Map.of(), Duration.ofSeconds(10));
            return Json.read(answer, IngestApi.Sources.class).sources().stream()
                    .filter(source -> source.configured() && source.failures() > 0)
                    .map(source -> Finding.fault("Last poll", source.source() + ": " + source.lastError()))
                    .toList();
        } catch (InvalidInput | InterruptedException notRunning) {
            return List.of();
        }
    }

    /** What the running services have met while sending and receiving. */
    private List<Finding> problems() {
        try {
            String answer = new ServiceClient(setup, Service.DISPATCHER, Tokens.SERVICE)
                    .post(DispatcherApi.PROBLEMS, Map.of(), Duration.ofSeconds(10));
            return Json.read(answer, DispatcherApi.Problems.class).problems().stream()
                    .map(problem ->
                            Finding.fault("Telegram", problem.title() + ". " + problem.cause() + " " + problem.fix()))
                    .toList();
        } catch (InvalidInput | InterruptedException notRunning) {
            return List.of();
        }
    }
}
