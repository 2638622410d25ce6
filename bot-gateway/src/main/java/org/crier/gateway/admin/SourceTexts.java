package org.crier.gateway.admin;

import java.time.Instant;
import java.util.stream.Collectors;
import org.crier.model.Times;
import org.crier.model.ingest.IngestApi.PollReport;
import org.crier.model.ingest.IngestApi.SourceStatus;
import org.crier.model.ingest.IngestApi.Sources;
import org.crier.telegram.text.Html;

/** The answers to /fu and /sources. */
final class SourceTexts {
    private static final String PAUSED = "⏸ Polling is paused. /resume starts it again.";

    private SourceTexts() {}

    static String polled(PollReport report, boolean paused) {
        if (report.results().isEmpty()) {
            return "No source is configured, so there is nothing to poll. docs/sources.md has the settings.";
        }
        return report.results().stream()
                .map(result -> (result.error() == null ? "✅ " : "⚠️ ") + Html.bold(result.source()) + ": "
                        + Html.escape(result.summary()))
                .collect(Collectors.joining("\n", "", paused ? "\n\n" + PAUSED : ""));
    }

    static String status(Sources sources, Times times) {
        return sources.sources().stream()
                        .map(source -> status(source, times))
                        .collect(Collectors.joining("\n\n", sources.paused() ? PAUSED + "\n\n" : "", ""))
                + sources.held().stream()
                        .map(item -> "\n\n⚠️ Held from " + Html.escape(item.source()) + ": " + Html.bold(item.subject())
                                + "\n" + Html.escape(item.cause()))
                        .collect(Collectors.joining());
    }

    private static String status(SourceStatus source, Times times) {
        String name = Html.bold(source.source());
        if (!source.configured()) {
            return "⚪ " + name + ": off, not configured";
        }
        Instant errorAt = source.lastErrorAt();
        return String.join(
                "\n",
                source.failures() == 0 ? "✅ " + name : "⚠️ " + name + ": " + source.failures() + " failed in a row",
                "Last success: " + (source.lastSuccess() == null ? "none yet" : times.dayAndTime(source.lastSuccess())),
                "Last error: "
                        + (errorAt == null
                                ? "none"
                                : times.dayAndTime(errorAt) + ", " + Html.escape(String.valueOf(source.lastError()))),
                "Next run: " + (source.nextRun() == null ? "paused" : times.dayAndTime(source.nextRun())));
    }
}
