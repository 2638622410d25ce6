package org.crier.dispatcher.sending;

import java.util.List;
import org.crier.kit.topics.Publisher;
import org.crier.model.Topics;
import org.crier.model.delivery.Delivery;

/** The two topics of deliveries, in the order in which they are served. */
public enum DeliveryLane {
    URGENT(Topics.URGENT_DELIVERIES),
    GENERAL(Topics.DELIVERIES);

    private final String topic;

    DeliveryLane(String topic) {
        this.topic = topic;
    }

    public static DeliveryLane of(String topic) {
        return topic.equals(URGENT.topic) ? URGENT : GENERAL;
    }

    public void publish(Publisher publisher, List<Delivery> deliveries) {
        publisher.publishAll(
                topic,
                deliveries.stream()
                        .map(each -> new Publisher.Keyed(String.valueOf(each.chatId()), each))
                        .toList());
    }
}
