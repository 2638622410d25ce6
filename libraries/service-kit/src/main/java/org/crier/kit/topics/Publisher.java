package org.crier.kit.topics;

import java.util.List;
import org.crier.model.Ids;
import org.crier.model.Topics;
import org.crier.model.delivery.DeliveryEvent;
import org.crier.model.message.Audience;
import org.crier.model.message.FormattedNotice;
import org.crier.model.notice.RawNotice;

/** Publishes JSON records. Every method returns only once the broker has them, or throws {@link Outages.Unavailable}. */
public interface Publisher {
    record Keyed(String key, Object value) {}

    /** For deliveries, which come by the thousand. */
    default void publishAll(String topic, List<Keyed> records) {
        records.forEach(record -> publish(topic, record.key(), record.value()));
    }

    void publish(String topic, String key, Object value);

    default void publish(RawNotice notice) {
        publish(Topics.RAW_NOTICES, notice.key(), notice);
    }

    default void publish(DeliveryEvent event) {
        publish(Topics.DELIVERY_EVENTS, event.messageId(), event);
    }

    default void send(FormattedNotice message) {
        publish(Topics.FORMATTED_NOTICES, message.id(), message);
    }

    /** Tells the admins, once for each id. */
    default void alert(String id, String html) {
        send(FormattedNotice.of(ServiceMessage.ALERT.id(Ids.of(id)), new Audience.Admins(), html));
    }
}
