package org.crier.gateway.school.messages;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.crier.gateway.audit.Actor;
import org.jspecify.annotations.Nullable;

/**
 * A finished message from staff to parents. Its id is also its id at the dispatcher.
 *
 * @param signature the sender as parents may know them: their name on the roster, never their account's
 * @param options null where none were stored
 * @param reminders sent to those who had not answered
 */
@MongoEntity(collection = "Posts")
public record Post(
        String id,
        long senderChat,
        Actor sender,
        String signature,
        List<PostPart> parts,
        Addressees addressees,
        State state,
        Instant at,
        @Nullable PostOptions options,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<TypedNames> typedNames,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Reminder> reminders) {
    public static final String PREFIX = "post-";

    /** The action of the button with which its sender takes it back. */
    public static final String WITHDRAW = "withdraw";

    public record Reminder(String messageId, Instant at) {}

    public enum State {
        AWAITING_APPROVAL,
        DECLINED,
        /** Its sender took it back or changed it before it went. */
        WITHDRAWN,
        /** It waits for its time. */
        SCHEDULED,
        /** It is to be sent, but the broker may not have it yet. */
        QUEUED,
        PUBLISHED
    }

    public String title() {
        return parts.get(0).label() + (parts.size() > 1 ? " and " + (parts.size() - 1) + " more" : "");
    }

    public PostOptions chosen() {
        return Objects.requireNonNullElse(options, PostOptions.NONE);
    }

    /** Whether its sender can still take it back. */
    public boolean waiting() {
        return state == State.AWAITING_APPROVAL || state == State.SCHEDULED;
    }

    /** The state in which it waits once nobody has to approve it. */
    public static State cleared(PostOptions options, Instant now) {
        return options.dueBy(now) ? State.QUEUED : State.SCHEDULED;
    }

    /** For the audit log. */
    public String summary() {
        return title() + " to the parents of " + String.join(", ", addressees.children());
    }
}
