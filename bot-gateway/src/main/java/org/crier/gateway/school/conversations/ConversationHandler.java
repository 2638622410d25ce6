package org.crier.gateway.school.conversations;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Conversation;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.delivery.DeliveryService;
import org.crier.gateway.delivery.LedgerRepository;
import org.crier.gateway.people.Access;
import org.crier.gateway.people.ReachabilityRepository;
import org.crier.gateway.school.messages.PostPart;
import org.crier.kit.Outages;
import org.crier.model.delivery.DeliveryReport;
import org.crier.model.people.Role;
import org.crier.telegram.api.ChatMessage;

/** Decides to which conversation a reply, a parent's message or an edit belongs. */
@Singleton
public class ConversationHandler implements BotFeature {
    /** The ledger is written in batches, so a quick reply can be ahead of it. */
    private static final int LOOKS = 5;

    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(400);

    private final RelayedReplyRepository threads;
    private final LedgerRepository ledger;
    private final DeliveryService deliveries;
    private final HeldMessageService messages;
    private final ReplyRelay relay;
    private final ReachabilityRepository reachability;

    public ConversationHandler(
            RelayedReplyRepository threads,
            LedgerRepository ledger,
            DeliveryService deliveries,
            HeldMessageService messages,
            ReplyRelay relay,
            ReachabilityRepository reachability) {
        this.reachability = reachability;
        this.threads = threads;
        this.ledger = ledger;
        this.deliveries = deliveries;
        this.messages = messages;
        this.relay = relay;
    }

    @Override
    public void register(Routes routes) {
        routes.conversation(Conversation.REPLY, request -> takesPart(request) && reply(request));
        routes.conversation(Conversation.TO_SCHOOL, request -> {
            boolean parent = request.standing().has(Role.PARENT);
            if (parent) {
                messages.take(request, null, "");
            }
            return parent;
        });
        routes.edit(request -> takesPart(request) && (messages.edit(request) || correct(request)));
    }

    private static boolean takesPart(Request request) {
        return request.standing().has(Role.PARENT) || request.standing().may(Access.STAFF);
    }

    private boolean reply(Request request) {
        if (messages.continues(request)) {
            messages.take(request, null, "");
            return true;
        }
        ChatMessage original = request.message().replyToMessage();
        if (original == null) {
            return false;
        }
        boolean parent = request.standing().has(Role.PARENT);
        boolean relayed = original.html().startsWith(ReplyRelay.MARK);
        Optional<String> messageId = deliveredAs(request.chatId(), original.messageId(), relayed || parent ? LOOKS : 1);
        Optional<RelayedReply> thread = messageId.flatMap(id -> threads.of(id, request.chatId()));
        if (thread.isPresent()) {
            messages.take(request, thread.get(), "");
        } else if (relayed) {
            request.reply("That message cannot be answered here, so yours went to nobody. The office can help.");
        } else if (parent && messageId.isPresent()) {
            messages.take(
                    request,
                    null,
                    Outages.attemptToGet(() -> titleOf(messageId.get())).orElse(""));
        } else {
            return false;
        }
        return true;
    }

    private String titleOf(String messageId) {
        return deliveries.report(messageId).map(DeliveryReport::title).orElse("");
    }

    private Optional<String> deliveredAs(long chatId, long telegramId, int looks) {
        Optional<String> messageId = ledger.deliveredAs(reachability.idsOf(chatId), telegramId);
        for (int look = 1; look < looks && messageId.isEmpty(); look++) {
            Outages.sleep(BETWEEN_LOOKS);
            messageId = ledger.deliveredAs(reachability.idsOf(chatId), telegramId);
        }
        return messageId;
    }

    private boolean correct(Request request) {
        List<RelayedReply> passed =
                threads.passing(request.chatId(), request.message().messageId());
        if (!passed.isEmpty()) {
            relay.correct(passed, request.chatId(), PostPart.of(request.message()))
                    .ifPresent(request::reply);
        }
        return !passed.isEmpty();
    }
}
