package org.crier.kit.topics;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.TopicExistsException;
import org.crier.kit.Outages;
import org.crier.model.Topics;
import org.crier.runtime.settings.Env;
import org.crier.runtime.settings.NumberSetting;

/** Creates the topics that are missing, before any consumer starts. The database is set up first, while the broker may still be starting. */
@Singleton
class TopicCreator {
    private final BrokerSettings broker;
    private final Duration retention;

    TopicCreator(BrokerSettings broker, Env env) {
        this.broker = broker;
        this.retention = Duration.ofDays(NumberSetting.CRIER_TOPIC_RETENTION_DAYS.in(env));
    }

    void onStart(@Observes @Priority(900) StartupEvent start) {
        Outages.waitOut(this::createTopics);
    }

    private void createTopics() {
        Properties settings = broker.settings();
        settings.putIfAbsent(AdminClientConfig.RECONNECT_BACKOFF_MAX_MS_CONFIG, "100");
        settings.putIfAbsent(AdminClientConfig.RETRY_BACKOFF_MAX_MS_CONFIG, "100");
        try (Admin admin = Admin.create(settings)) {
            Set<String> existing = admin.listTopics().names().get();
            List<NewTopic> missing = Topics.ALL.stream()
                    .flatMap(topic -> Stream.of(topic, Topics.deadLetters(topic)))
                    .filter(topic -> !existing.contains(topic))
                    .map(this::describe)
                    .toList();
            admin.createTopics(missing).all().get();
        } catch (ExecutionException e) {
            if (!(e.getCause() instanceof TopicExistsException)) {
                throw new Outages.Unavailable("Kafka's topics could not be created: " + e.getMessage(), e);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private NewTopic describe(String topic) {
        return new NewTopic(topic, Optional.of(Topics.partitions(topic)), Optional.empty())
                .configs(Map.of(
                        TopicConfig.MAX_MESSAGE_BYTES_CONFIG, String.valueOf(Topics.MAX_RECORD_BYTES),
                        TopicConfig.RETENTION_MS_CONFIG, String.valueOf(retention.toMillis())));
    }
}
