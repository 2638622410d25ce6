package org.crier.gateway.school.messages;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Instant;
import java.util.List;
import org.crier.gateway.audit.Actor;
import org.crier.model.message.Copy;

/**
 * A finished message from staff to parents. Its id is also its id at the dispatcher.
 *
 * @param signature the sender as parents may know them: their name on the roster, never their account's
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
        Instant at) {
    public static final String PREFIX = "post-";

    public enum State {
        AWAITING_APPROVAL,
        DECLINED,
        /** It is to be sent, but the broker may not have it yet. */
        QUEUED,
        PUBLISHED
    }

    public String title() {
        return parts.get(0).label() + (parts.size() > 1 ? " and " + (parts.size() - 1) + " more" : "");
    }

    public List<Copy> copies() {
        return parts.stream()
                .map(part -> new Copy(senderChat, part.messageIds()))
                .toList();
    }

    /** For the audit log. */
    public String summary() {
        return title() + " to the parents of " + String.join(", ", addressees.children());
    }
}
