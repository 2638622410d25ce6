package org.crier.telegram.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * What all of one sender's new messages have in common.
 *
 * @param paid asked for each message
 * @param topic of a forum
 */
record SendOptions(
        BooleanSupplier paid,
        boolean silent,
        @Nullable Long topic,
        @Nullable Long replyTo) {
    ObjectNode addTo(ObjectNode parameters) {
        if (paid.getAsBoolean()) {
            parameters.put("allow_paid_broadcast", true);
        }
        if (replyTo != null) {
            reply(parameters, replyTo);
        }
        return addToCopies(parameters);
    }

    /** {@code copyMessages} has no paid flag, and cannot reply. */
    ObjectNode addToCopies(ObjectNode parameters) {
        if (topic != null) {
            parameters.put("message_thread_id", topic);
        }
        return silent ? parameters.put("disable_notification", true) : parameters;
    }

    static void reply(ObjectNode parameters, long messageId) {
        parameters.putObject("reply_parameters").put("message_id", messageId).put("allow_sending_without_reply", true);
    }
}
