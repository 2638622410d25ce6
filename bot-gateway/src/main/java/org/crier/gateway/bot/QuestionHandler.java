package org.crier.gateway.bot;

import io.quarkus.mongodb.panache.common.MongoEntity;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.crier.gateway.people.Access;
import org.crier.gateway.people.Erasure;
import org.crier.kit.Outages;
import org.crier.model.InvalidInput;
import org.crier.model.message.Button;
import org.crier.telegram.text.Html;

/** Remembers what the bot has asked a person to type, and hands their next message to whoever asked. */
@Singleton
public class QuestionHandler implements BotFeature, Erasure {
    private static final Duration PATIENCE = Duration.ofMinutes(15);
    private static final Duration KEPT = Duration.ofDays(1);
    private static final String CANCEL = "unask";

    @MongoEntity(collection = "PendingQuestions")
    record Pending(long id, String topic, Instant askedAt) {}

    private final PendingQuestionRepository pending;
    private final Clock clock;
    private final Map<String, Consumer<Request>> askers = new ConcurrentHashMap<>();

    public QuestionHandler(PendingQuestionRepository pending, Clock clock) {
        this.pending = pending;
        this.clock = clock;
    }

    @Override
    public void register(Routes routes) {
        routes.conversation(Conversation.ANSWER, this::answer);
        routes.action(CANCEL, Access.ANYONE, request -> {
            withdraw(request.chatId());
            request.show("Nothing was changed.", List.of());
        });
    }

    /** @param handler throws {@link InvalidInput} for an answer that will not do, which leaves the question open */
    public void onAnswer(String topic, Consumer<Request> handler) {
        askers.put(topic, handler);
    }

    /** Replaces any earlier question. */
    public void ask(Request request, String topic, String html, List<Button> choices) {
        pending.persistOrUpdate(new Pending(request.chatId(), topic, clock.instant()));
        request.show(html, List.of(choices));
    }

    public void withdraw(long chatId) {
        pending.deleteById(chatId);
    }

    @Override
    public void erase(long chatId) {
        withdraw(chatId);
    }

    @Scheduled(every = "1h")
    void forgetOld() {
        Outages.attempt(() -> pending.deleteBefore(clock.instant().minus(KEPT)));
    }

    private boolean answer(Request request) {
        if (request.argument().isEmpty() || !request.standing().may(Access.STUDENT)) {
            return false;
        }
        Pending question = pending.findByIdOptional(request.chatId()).orElse(null);
        Consumer<Request> asker = question == null ? null : askers.get(question.topic());
        if (question == null || asker == null) {
            return false;
        }
        if (question.askedAt().plus(PATIENCE).isBefore(clock.instant())) {
            withdraw(request.chatId());
            request.reply("My question has expired, so nothing was changed. /me or /settings starts again.");
            return true;
        }
        try {
            asker.accept(request);
            withdraw(request.chatId());
        } catch (InvalidInput unfit) {
            request.reply(Html.escape(unfit.reason()), List.of(List.of(Button.action("Cancel", CANCEL, ""))));
        }
        return true;
    }
}
