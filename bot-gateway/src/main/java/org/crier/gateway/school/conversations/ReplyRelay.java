package org.crier.gateway.school.messages;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Conversation;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.delivery.LedgerRepository;
import org.crier.gateway.delivery.SenderReportService;
import org.crier.gateway.people.Access;
import org.crier.gateway.people.ChatPermissions;
import org.crier.gateway.people.UserRepository;
import org.crier.gateway.school.roster.Adult;
import org.crier.gateway.school.roster.Child;
import org.crier.gateway.school.roster.MembershipService;
import org.crier.kit.Outages;
import org.crier.kit.topics.Publisher;
import org.crier.model.InvalidInput;
import org.crier.model.message.Audience;
import org.crier.model.message.Channel;
import org.crier.model.message.Copy;
import org.crier.model.message.FormattedNotice;
import org.crier.model.people.Role;
import org.crier.telegram.api.ChatMessage;
import org.crier.telegram.text.Html;

/** Passes replies between a parent and the sender of a message, under the child's name and with no account revealed. */
@Singleton
public class ReplyRelay implements BotFeature {
    private static final String MARK = "💬";
    private static final String HOW =
            "To write to a teacher, reply to their message: press and hold it, then choose Reply. This one went to nobody.";
    /** The ledger is written in batches, so a quick reply can be ahead of it. */
    private static final int LOOKS = 5;

    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(400);

    private final RelayedReplyRepository threads;
    private final LedgerRepository ledger;
    private final MembershipService membership;
    private final UserRepository users;
    private final Publisher publisher;
    private final SenderReportService watches;

    public ReplyRelay(
            RelayedReplyRepository threads,
            LedgerRepository ledger,
            MembershipService membership,
            UserRepository users,
            Publisher publisher,
            SenderReportService watches) {
        this.threads = threads;
        this.ledger = ledger;
        this.membership = membership;
        this.users = users;
        this.publisher = publisher;
        this.watches = watches;
    }

    @Override
    public void register(Routes routes) {
        routes.conversation(Conversation.REPLY, this::take);
    }

    private boolean take(Request request) {
        ChatPermissions standing = request.standing();
        ChatMessage original = request.message().replyToMessage();
        boolean onlyParent = standing.has(Role.PARENT) && !standing.may(Access.STAFF) && !standing.may(Access.STUDENT);
        boolean relayed =
                original != null && Objects.toString(original.text(), "").startsWith(MARK);
        Optional<RelayedReply> thread = original != null && (standing.has(Role.PARENT) || standing.may(Access.STAFF))
                ? thread(request.chatId(), original.messageId(), relayed || standing.has(Role.PARENT) ? LOOKS : 1)
                : Optional.empty();
        if (thread.isPresent()) {
            pass(request, thread.get());
        } else if (onlyParent || relayed) {
            request.reply(
                    original == null
                            ? HOW
                            : "That message cannot be answered here, so yours went to nobody. The office can help.");
        }
        return thread.isPresent() || onlyParent || relayed;
    }

    private Optional<RelayedReply> thread(long chatId, long telegramId, int looks) {
        Optional<String> messageId = ledger.deliveredAs(chatId, telegramId);
        for (int look = 1; look < looks && messageId.isEmpty(); look++) {
            Outages.sleep(BETWEEN_LOOKS);
            messageId = ledger.deliveredAs(chatId, telegramId);
        }
        return messageId.flatMap(id -> threads.of(id, chatId));
    }

    private void pass(Request request, RelayedReply thread) {
        PostPart part = PostPart.of(request.message());
        List<Child> children = membership.childrenOf(thread.parentChat()).stream()
                .filter(child -> thread.childIds().contains(child.id()))
                .toList();
        InvalidInput.unless(
                !children.isEmpty() && users.standing(thread.staffChat()).may(Access.STAFF),
                "That conversation is closed, so your message went to nobody. The office can help.");
        boolean fromParent = request.chatId() == thread.parentChat();
        String names = children.stream().map(Child::name).collect(Collectors.joining(", "));
        String heading = MARK + " "
                + (fromParent
                        ? Html.bold(names) + " · from their parent " + Html.escape(parentName(thread, children)) + "\n"
                                + Html.italic("On: " + thread.subject())
                        : Html.bold(thread.signature()) + " · about " + Html.escape(names));
        String id = RelayedReplyRepository.PREFIX + request.id();
        Audience other = Audience.person(fromParent ? thread.staffChat() : thread.parentChat());
        // Text is retyped rather than copied, which puts the name above it and drops any mention of an account.
        FormattedNotice reply = request.message().text() != null
                ? FormattedNotice.of(
                        id,
                        other,
                        heading + "\n\n" + Html.escape(request.argument()) + "\n\n"
                                + Html.italic("Reply to this to answer."))
                : FormattedNotice.copying(
                        id,
                        other,
                        List.of(new Copy(request.chatId(), part.messageIds())),
                        heading + "\n" + Html.italic("They sent the above. Reply to this to answer."));
        threads.add(id, thread, children.stream().map(Child::id).toList());
        publisher.send(reply.titled("Relayed reply").on(Set.of(Channel.TELEGRAM)));
        watches.watch(id, SenderReportService.Kind.REPLY, id, request.chatId());
        request.reply(
                "✓ Passed on to " + Html.escape(fromParent ? thread.signature() : parentName(thread, children)) + ".");
    }

    private String parentName(RelayedReply thread, List<Child> children) {
        return membership.adultsOf(thread.parentChat()).stream()
                .filter(adult -> children.get(0).parentIds().contains(adult.id()))
                .map(Adult::name)
                .findFirst()
                .orElse("");
    }
}
