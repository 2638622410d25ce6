package org.crier.gateway.school.messages;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the sender of a post chose besides its words and its recipients.
 *
 * @param choices the answers to a question; without any, parents get a button that says they have read it
 * @param sendAt null for at once
 */
public record PostOptions(List<String> choices, @Nullable Instant sendAt) {
    public static final PostOptions NONE = new PostOptions(List.of(), null);
    public static final String GOT_IT = "Got it";

    /** What the parents' buttons say. */
    public List<String> answers() {
        return choices.isEmpty() ? List.of(GOT_IT) : choices;
    }

    public boolean dueBy(Instant time) {
        return sendAt == null || !sendAt.isAfter(time);
    }

    /** Lines of plain text for whoever is about to send or approve. */
    public List<String> describe(ZoneId zone) {
        List<String> lines = new ArrayList<>();
        if (!choices.isEmpty()) {
            lines.add("❓ Parents answer: " + String.join(" / ", choices));
        }
        if (sendAt != null) {
            lines.add("🕒 To be sent " + SendTime.label(sendAt, zone));
        }
        return lines;
    }
}
