package org.crier.allinone;

import io.smallrye.reactive.messaging.providers.extension.HealthCenter;
import io.vertx.core.http.HttpServerResponse;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bson.Document;
import org.crier.kit.Outages;
import org.crier.model.Json;
import org.crier.runtime.settings.Service;
import org.crier.runtime.store.Database;
import org.eclipse.microprofile.health.HealthCheckResponse.Status;

/** One service's readiness: the database, and the topics that it reads. Quarkus's own would be that of all four. */
@Singleton
class ServiceHealth {
    record Check(String name, Status status) {}

    record Readiness(Status status, List<Check> checks) {}

    /** Routes are mounted before there is a database. */
    private final Provider<Database> database;

    private final HealthCenter channels;

    ServiceHealth(Provider<Database> database, HealthCenter channels) {
        this.database = database;
        this.channels = channels;
    }

    void answerReadiness(Service service, HttpServerResponse response) {
        boolean stores = Outages.attempt(() -> database.get().mongo().runCommand(new Document("ping", 1)));
        List<Check> checks = Stream.concat(
                        Stream.of(new Check("database", status(stores))),
                        channels.getReadiness().getChannels().stream()
                                .filter(channel -> ConsumedTopics.readerOf(channel.getChannel())
                                        .equals(Optional.of(service)))
                                .map(channel -> new Check(channel.getChannel(), status(channel.isOk()))))
                .toList();
        boolean ready = checks.stream().allMatch(check -> check.status() == Status.UP);
        response.setStatusCode(ready ? 200 : 503)
                .putHeader("Content-Type", "application/json")
                .end(Json.text(new Readiness(status(ready), checks)));
    }

    private static Status status(boolean up) {
        return up ? Status.UP : Status.DOWN;
    }
}
