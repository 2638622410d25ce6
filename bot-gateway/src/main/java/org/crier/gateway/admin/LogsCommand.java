package org.crier.gateway.admin;

import jakarta.inject.Singleton;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.crier.clients.ServiceClients;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.bot.screens.Words;
import org.crier.gateway.people.Access;
import org.crier.kit.Outages;
import org.crier.model.InvalidInput;
import org.crier.model.LogsApi;
import org.crier.model.Times;
import org.crier.runtime.settings.Service;
import org.crier.telegram.text.Html;

/** /logs: the last lines of one service, or of all in the order of time. */
@Singleton
public class LogsCommand implements BotFeature {
    private static final int LINES = 100;
    private static final int LONGEST_LINE = 300;
    private static final Map<String, Service> OLD_NAMES = Map.of("bot", Service.GATEWAY, "scheduler", Service.INGEST);

    private record Logged(Service service, LogsApi.Line line) {}

    private final ServiceClients clients;
    private final DateTimeFormatter time;

    public LogsCommand(ServiceClients clients, Times times) {
        this.clients = clients;
        this.time =
                DateTimeFormatter.ofPattern("d MMM HH:mm:ss", Locale.ENGLISH).withZone(times.zone());
    }

    @Override
    public void register(Routes routes) {
        routes.command("logs", "The last lines of the logs", Access.ADMIN, this::show);
    }

    private void show(Request request) {
        List<Service> services = named(request.argument().toLowerCase(Locale.ROOT));
        List<Logged> all = new ArrayList<>();
        StringBuilder absent = new StringBuilder();
        for (Service service : services) {
            if (!Outages.attempt(() -> clients.of(service)
                    .logs(new LogsApi.Wish(LINES))
                    .lines()
                    .forEach(line -> all.add(new Logged(service, line))))) {
                absent.append("\n⚠️ ").append(service.module()).append(" does not answer.");
            }
        }
        boolean merged = services.size() > 1;
        // Services that share a process each have its lines.
        Set<LogsApi.Line> seen = new HashSet<>();
        all.removeIf(logged -> !seen.add(logged.line()));
        List<String> lines = all.stream()
                .sorted(Comparator.comparing(logged -> logged.line().time()))
                .skip(Math.max(0, all.size() - LINES))
                .map(logged -> format(logged, merged))
                .toList();
        request.reply(Html.bold((merged ? "All services" : services.get(0).module()) + ": the last "
                        + Words.count(lines.size(), "line"))
                + absent
                + (lines.isEmpty() ? "" : "\n<pre>" + Html.escape(String.join("\n", lines)) + "</pre>"));
    }

    private static List<Service> named(String name) {
        List<Service> services = Stream.of(Service.values())
                .filter(service -> name.isEmpty()
                        || name.equals(service.shortName())
                        || name.equals(service.module())
                        || OLD_NAMES.get(name) == service)
                .toList();
        InvalidInput.unless(
                !services.isEmpty(),
                "The services are ingest (or scheduler), formatter, dispatcher and gateway (or bot). /logs alone shows them all.");
        return services;
    }

    private String format(Logged logged, boolean withService) {
        LogsApi.Line line = logged.line();
        return time.format(line.time()) + " " + line.level()
                + (withService ? " " + logged.service().shortName() : "")
                + (line.notice() == null ? "" : " [" + line.notice() + "]") + " "
                + Html.shorten(line.message().replaceAll("\\s+", " "), LONGEST_LINE);
    }
}
