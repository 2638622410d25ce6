package org.crier.gateway.school.conversations;

import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.ReplySender;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.bot.screens.ButtonArguments;
import org.crier.gateway.bot.screens.Screen;
import org.crier.gateway.people.Access;
import org.crier.gateway.people.ChatPermissions;
import org.crier.gateway.people.PermissionService;
import org.crier.gateway.school.messages.PostPart;
import org.crier.gateway.school.roster.Child;
import org.crier.gateway.school.roster.MembershipService;
import org.crier.kit.Delays;
import org.crier.kit.Outages;
import org.crier.model.InvalidInput;
import org.crier.model.message.Button;
import org.crier.telegram.api.Text;
import org.crier.telegram.text.Html;
import org.jspecify.annotations.Nullable;

/** Gathers an album's items into one message, asks a parent which child theirs is about, and then has it passed on. */
@Singleton
public class HeldMessageService implements BotFeature {
    private static final String ABOUT = "about";
    private static final String DISCARD = "unsent";

    /** An album comes item by item with no end mark. After this much silence it is taken as whole. */
    private static final Duration ALBUM_GAP = Duration.ofMillis(1500);

    private static final Duration ABANDONED = Duration.ofSeconds(10);

    private final HeldMessageRepository held;
    private final ReplyRelay relay;
    private final MembershipService membership;
    private final PermissionService permissions;
    private final ReplySender replies;
    private final Clock clock;

    public HeldMessageService(
            HeldMessageRepository held,
            ReplyRelay relay,
            MembershipService membership,
            PermissionService permissions,
            ReplySender replies,
            Clock clock) {
        this.held = held;
        this.relay = relay;
        this.membership = membership;
        this.permissions = permissions;
        this.replies = replies;
        this.clock = clock;
    }

    @Override
    public void register(Routes routes) {
        routes.action(ABOUT, Access.MEMBER, this::choose);
        routes.action(DISCARD, Access.MEMBER, request -> {
            held.remove(pressed(request));
            request.show("Your message was not sent.", List.of());
        });
    }

    /** Whether this is one more item of an album that is held. */
    boolean continues(Request request) {
        return request.message().mediaGroupId() != null
                && !held.of(HeldMessage.batchOf(request)).isEmpty();
    }

    /** @param thread null where a parent begins a conversation */
    @SuppressWarnings("FutureReturnValueIgnored") // What a timer misses, the scheduled round finds.
    void take(Request request, @Nullable RelayedReply thread, String subject) {
        HeldMessage message = HeldMessage.of(request, thread, subject, clock.instant());
        if (message.part().album().isEmpty()) {
            settle(List.of(message)).ifPresent(answer -> request.reply(answer.html(), answer.buttons()));
        } else {
            held.insertIfAbsent(message);
            Delays.after(ALBUM_GAP.plusMillis(100))
                    .thenRunAsync(() -> settleAlbum(message.batch()), Infrastructure.getDefaultWorkerPool());
        }
    }

    /** @return whether the edited message was held, and so goes as it is now */
    boolean edit(Request request) {
        return held.replace(HeldMessage.idOf(request), PostPart.of(request.message()));
    }

    /** For the albums whose timer a restart or an outage cut off. */
    @Scheduled(every = "15s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void settleAbandoned() {
        Outages.attempt(
                () -> held.unaskedBefore(clock.instant().minus(ABANDONED)).forEach(this::settleAlbum));
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The sender's futures never fail.
    private synchronized void settleAlbum(String batch) {
        Outages.attempt(() -> {
            List<HeldMessage> items = held.of(batch);
            Instant quietSince = clock.instant().minus(ALBUM_GAP);
            if (items.isEmpty() || items.stream().anyMatch(item -> item.at().isAfter(quietSince))) {
                return;
            }
            if (items.stream().anyMatch(HeldMessage::asked)) {
                held.markAsked(batch);
                return;
            }
            settle(items)
                    .ifPresent(
                            answer -> replies.send(items.get(0).chatId(), Text.html(answer.html(), answer.buttons())));
        });
    }

    /** @return the receipt, refusal or question for the writer; empty where another replica has given it */
    private Optional<Screen> settle(List<HeldMessage> items) {
        HeldMessage first = items.get(0);
        RelayedReply thread = first.thread();
        List<Child> children = membership.childrenOf(first.chatId());
        ChatPermissions standing = permissions.standing(first.chatId());
        // Somebody who is also staff or a student may have meant it for the bot.
        boolean certain = children.size() == 1 && !standing.may(Access.STAFF) && !standing.may(Access.STUDENT);
        if (thread == null && !certain && !children.isEmpty()) {
            items.forEach(held::insertIfAbsent);
            held.markAsked(first.batch());
            return Optional.of(question(first, children));
        }
        String receipt;
        try {
            InvalidInput.unless(
                    thread != null || certain,
                    "No child on the roster is linked to you, so your message went to nobody. The office can help.");
            receipt = thread != null
                    ? relay.answer(thread, first.chatId(), whole(items))
                    : relay.begin(first.chatId(), children.get(0), first.subject(), whole(items));
        } catch (InvalidInput refusal) {
            receipt = Html.escape(refusal.reason());
        }
        return first.part().album().isEmpty() || held.remove(items)
                ? Optional.of(new Screen(receipt, List.of()))
                : Optional.empty();
    }

    private static Screen question(HeldMessage message, List<Child> children) {
        return Screen.grid(
                Html.bold("Not sent yet.")
                        + (children.size() == 1 ? " Shall I pass this on to the school?" : " Which child is it about?")
                        + "\n" + Html.italic(message.part().label()),
                children.stream()
                        .map(child ->
                                Button.action("About " + child.label(), ABOUT, message.batch() + ":" + child.id()))
                        .toList(),
                1,
                List.of(Button.action("Do not send", DISCARD, message.batch())));
    }

    private void choose(Request request) {
        List<HeldMessage> items = pressed(request);
        Child child = membership.childrenOf(request.chatId()).stream()
                .filter(own -> own.id().equals(ButtonArguments.of(request).part(1)))
                .findFirst()
                .orElseThrow(() -> new InvalidInput(
                        "That child is no longer linked to you, so your message went to nobody. The office can help."));
        String receipt = relay.begin(request.chatId(), child, items.get(0).subject(), whole(items));
        held.remove(items);
        request.show(receipt, List.of());
    }

    private List<HeldMessage> pressed(Request request) {
        List<HeldMessage> items = held.of(ButtonArguments.of(request).part(0));
        InvalidInput.unless(
                !items.isEmpty() && items.get(0).chatId() == request.chatId(),
                "That message is no longer waiting. If you got no receipt for it, please write it again.");
        return items;
    }

    private static PostPart whole(List<HeldMessage> items) {
        return items.stream().map(HeldMessage::part).reduce(PostPart::plus).orElseThrow();
    }
}
