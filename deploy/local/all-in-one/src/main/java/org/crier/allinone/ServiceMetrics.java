package org.crier.allinone;

import io.micrometer.prometheus.PrometheusMeterRegistry;
import io.prometheus.client.Collector.MetricFamilySamples;
import io.prometheus.client.exporter.common.TextFormat;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.crier.runtime.settings.Service;

/** Each figure is at one service's port, so that a sum over the four counts it once. The JVM's are at the gateway's. */
@Singleton
@SuppressWarnings("deprecation") // It is the registry that Quarkus uses.
class ServiceMetrics {
    private static final Map<String, Service> BY_PREFIX = Map.of(
            "crier_source_", Service.INGEST,
            "crier_notices", Service.FORMATTER,
            "crier_llm_", Service.FORMATTER,
            "crier_deliver", Service.DISPATCHER);

    private final Provider<PrometheusMeterRegistry> registry;

    ServiceMetrics(Provider<PrometheusMeterRegistry> registry) {
        this.registry = registry;
    }

    void answer(Service service, HttpServerRequest request) {
        List<MetricFamilySamples> own =
                Collections.list(registry.get().getPrometheusRegistry().metricFamilySamples()).stream()
                        .map(family -> new MetricFamilySamples(
                                family.name,
                                family.type,
                                family.help,
                                family.samples.stream()
                                        .filter(sample -> owner(sample) == service)
                                        .toList()))
                        .filter(family -> !family.samples.isEmpty())
                        .toList();
        // As Quarkus chooses.
        String accepted = Objects.toString(request.getHeader("Accept"), "");
        String type = accepted.contains("text/") && !accepted.contains("openmetrics")
                ? TextFormat.CONTENT_TYPE_004
                : TextFormat.CONTENT_TYPE_OPENMETRICS_100;
        StringWriter text = new StringWriter();
        try {
            TextFormat.writeFormat(type, text, Collections.enumeration(own));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        request.response().putHeader("Content-Type", type).end(text.toString());
    }

    private static Service owner(MetricFamilySamples.Sample sample) {
        return label(sample, "sender")
                .map(name -> Service.valueOf(name.toUpperCase(Locale.ROOT)))
                .or(() -> label(sample, "topic").flatMap(ConsumedTopics::readerOf))
                .or(() -> BY_PREFIX.entrySet().stream()
                        .filter(entry -> sample.name.startsWith(entry.getKey()))
                        .map(Map.Entry::getValue)
                        .findAny())
                .orElse(Service.GATEWAY);
    }

    private static Optional<String> label(MetricFamilySamples.Sample sample, String name) {
        int place = sample.name.startsWith("crier_") ? sample.labelNames.indexOf(name) : -1;
        return place < 0 ? Optional.empty() : Optional.of(sample.labelValues.get(place));
    }
}
