package org.crier.gateway.school.reports;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.crier.gateway.bot.screens.Screen;
import org.crier.gateway.delivery.LedgerRepository;
import org.crier.gateway.delivery.RetryRecallCommands;
import org.crier.gateway.delivery.StaffMessages;
import org.crier.gateway.school.messages.AddresseeResolver;
import org.crier.gateway.school.messages.Addressees;
import org.crier.gateway.school.messages.Post;
import org.crier.gateway.school.messages.PostRepository;
import org.crier.model.InvalidInput;
import org.crier.model.delivery.Outcome;
import org.crier.model.message.Button;

@Singleton
public class PostReports implements StaffMessages {
    private final PostRepository posts;
    private final AddresseeResolver families;
    private final LedgerRepository ledger;
    private final PostAnswerRepository answers;

    PostReports(
            PostRepository posts, AddresseeResolver families, LedgerRepository ledger, PostAnswerRepository answers) {
        this.answers = answers;
        this.posts = posts;
        this.families = families;
        this.ledger = ledger;
    }

    @Override
    public Optional<Long> senderChat(String messageId) {
        return posts.get(messageId).map(Post::senderChat);
    }

    @Override
    public Optional<Screen> reportForSender(String messageId) {
        return posts.get(messageId).map(this::screen);
    }

    FamilyReport of(Post post) {
        return new FamilyReport(
                post, ledger.telegramRows(post.id(), post.addressees().chats()), answers.byChild(post));
    }

    Screen screen(Post post) {
        FamilyReport report = of(post);
        int unanswered = report.unanswered().size();
        return new Screen(
                report.html(),
                List.of(
                        List.of(
                                Button.action("Refresh", SentCommand.SENT, post.id()),
                                Button.action("Spreadsheet", SentCommand.SHEET, post.id())),
                        unanswered == 0
                                ? List.of()
                                : List.of(Button.action(
                                        "🔔 Remind those who have not answered", SentCommand.REMIND, post.id())),
                        List.of(Button.action("Recall…", RetryRecallCommands.ASK_RECALL, post.id()))));
    }

    @Override
    public List<String> reminders(String messageId) {
        return posts.get(messageId).stream()
                .flatMap(post -> post.reminders().stream())
                .map(Post.Reminder::messageId)
                .toList();
    }

    @Override
    public List<String> unreachable(String messageId) {
        return posts.get(messageId).map(post -> post.addressees().unreachable()).orElse(List.of());
    }

    /** The dispatcher knows chats, not families, and would resend to an account whose link has been revoked since. */
    @Override
    public void checkRetry(String messageId) {
        posts.behind(messageId).ifPresent(post -> {
            Addressees now = families.addressees(post.addressees().childIds());
            InvalidInput.unless(
                    ledger.misses(messageId).stream()
                            .filter(row -> row.outcome() == Outcome.FAILED)
                            .allMatch(row -> now.childIdsOf(row.chatId())
                                            .containsAll(post.addressees().childIdsOf(row.chatId()))
                                    && !now.childIdsOf(row.chatId()).isEmpty()),
                    "Somebody who missed it is no longer a registered parent of these children, so it was not sent again. Please use /sendmsg.");
        });
    }
}
