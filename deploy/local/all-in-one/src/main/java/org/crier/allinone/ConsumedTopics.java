package org.crier.allinone;

import java.util.Optional;
import org.crier.model.Topics;
import org.crier.runtime.settings.Service;

/** Which service reads which topic. */
final class ConsumedTopics {
    private ConsumedTopics() {}

    static Optional<Service> readerOf(String topic) {
        return switch (topic) {
            case Topics.RAW_NOTICES, Topics.PLACEMENT_EVENTS -> Optional.of(Service.FORMATTER);
            case Topics.FORMATTED_NOTICES, Topics.DELIVERIES, Topics.URGENT_DELIVERIES ->
                Optional.of(Service.DISPATCHER);
            case Topics.DELIVERY_EVENTS -> Optional.of(Service.GATEWAY);
            default -> Optional.empty();
        };
    }
}
