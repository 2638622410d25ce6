package org.crier.gateway.school.messages;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.crier.gateway.delivery.LedgerRepository;
import org.crier.gateway.delivery.StaffMessages;
import org.crier.model.InvalidInput;
import org.crier.model.delivery.Outcome;

@Singleton
public class PostReports implements StaffMessages {
    private final PostRepository posts;
    private final AddresseeResolver families;
    private final LedgerRepository ledger;

    PostReports(PostRepository posts, AddresseeResolver families, LedgerRepository ledger) {
        this.posts = posts;
        this.families = families;
        this.ledger = ledger;
    }

    @Override
    public Optional<Long> senderChat(String messageId) {
        return posts.get(messageId).map(Post::senderChat);
    }

    @Override
    public Optional<String> reportForSender(String messageId) {
        return posts.get(messageId)
                .map(post -> FamilyReport.html(
                        post, ledger.telegramRows(post.id(), post.addressees().chats())));
    }

    @Override
    public List<String> unreachable(String messageId) {
        return posts.get(messageId).map(post -> post.addressees().unreachable()).orElse(List.of());
    }

    /** The dispatcher knows chats, not families, and would resend to an account whose link has been revoked since. */
    @Override
    public void checkRetry(String messageId) {
        posts.get(messageId).ifPresent(post -> {
            List<Long> parents =
                    families.addressees(post.addressees().childIds()).chats();
            InvalidInput.unless(
                    ledger.misses(post.id()).stream()
                            .filter(row -> row.outcome() == Outcome.FAILED)
                            .allMatch(row -> parents.contains(row.chatId())),
                    "Somebody who missed it is no longer a registered parent of these children, so it was not sent again. Please use /sendmsg.");
        });
    }
}
