package org.crier.model;

import java.util.List;

/** The Kafka topics. Each has a dead-letter twin. */
public final class Topics {
    public static final String RAW_NOTICES = "raw-notices";
    public static final String FORMATTED_NOTICES = "formatted-notices";
    public static final String PLACEMENT_EVENTS = "placement-events";
    public static final String DELIVERIES = "deliveries";
    public static final String URGENT_DELIVERIES = "deliveries.urgent";
    public static final String DELIVERY_EVENTS = "delivery-events";

    public static final List<String> ALL =
            List.of(RAW_NOTICES, FORMATTED_NOTICES, PLACEMENT_EVENTS, DELIVERIES, URGENT_DELIVERIES, DELIVERY_EVENTS);

    /** The header of a dead letter that says why it could not be handled. */
    public static final String REASON_HEADER = "dead-letter-reason";

    public static final int MAX_RECORD_BYTES = 8 * 1024 * 1024;

    private Topics() {}

    public static String deadLetters(String topic) {
        return topic + ".dlq";
    }

    /** Notices need their order, so only deliveries are spread. */
    public static int partitions(String topic) {
        return topic.equals(DELIVERIES) || topic.equals(URGENT_DELIVERIES) ? 12 : 1;
    }
}
