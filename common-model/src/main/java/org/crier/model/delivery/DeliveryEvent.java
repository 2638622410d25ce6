package org.crier.model.delivery;

import java.time.Instant;
import java.util.List;
import org.crier.model.Ids;
import org.crier.model.InvalidInput;
import org.crier.model.Json;
import org.jspecify.annotations.Nullable;

/**
 * A record of {@code delivery-events}: none of a message's deliveries is pending any more. It names no recipient.
 *
 * @param id the same for a repeat; a retry or a recall that changes the counts gives a new one
 */
public record DeliveryEvent(
        String id,
        String messageId,
        @Nullable String noticeId,
        boolean recalled,
        List<DeliveryReport.Tally> tallies,
        Instant at) {

    public DeliveryEvent {
        InvalidInput.required(id, "id");
        InvalidInput.required(messageId, "messageId");
        InvalidInput.required(at, "at");
    }

    public static DeliveryEvent of(DeliveryReport report, Instant at) {
        return new DeliveryEvent(
                Ids.of(report.messageId(), String.valueOf(report.recalled()), Json.text(report.tallies())),
                report.messageId(),
                report.noticeId(),
                report.recalled(),
                report.tallies(),
                at);
    }
}
