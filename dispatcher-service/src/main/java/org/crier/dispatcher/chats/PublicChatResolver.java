package org.crier.dispatcher.chats;

import io.quarkus.mongodb.panache.common.MongoEntity;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import org.crier.dispatcher.ledger.ReachabilityRepository;
import org.crier.kit.Outages;
import org.crier.kit.problems.OpenProblems;
import org.crier.kit.problems.ProblemReport;
import org.crier.runtime.settings.Env;
import org.crier.runtime.settings.PublicChat;
import org.crier.telegram.api.BotApi;
import org.crier.telegram.api.Failure;
import org.crier.telegram.api.TelegramException;

/** The channels and groups of {@code TELEGRAM_CHANNELS}, by the ids that they have today. */
@Singleton
public class PublicChatResolver {
    @MongoEntity(collection = "ChannelNames")
    record Resolved(String id, long chatId) {}

    private final List<PublicChat> chats;
    private final PublicChatRepository resolved;
    private final ReachabilityRepository reachability;
    private final BotApi api;
    private final OpenProblems problems;

    public PublicChatResolver(
            Env env,
            PublicChatRepository resolved,
            ReachabilityRepository reachability,
            BotApi api,
            OpenProblems problems) {
        this.chats = PublicChat.allFrom(env);
        this.resolved = resolved;
        this.reachability = reachability;
        this.api = api;
        this.problems = problems;
    }

    /** @throws Outages.Unavailable while a name cannot be looked up for a reason that concerns the whole bot */
    public List<Long> ids() {
        return chats.stream()
                .flatMap(chat -> knownId(chat).or(() -> ask(chat.name())).stream())
                .distinct()
                .toList();
    }

    public Optional<Long> topicOf(long chatId) {
        return chats.stream()
                .filter(chat -> chat.topic() != null && knownId(chat).equals(Optional.of(chatId)))
                .findFirst()
                .map(PublicChat::topic);
    }

    List<String> unknownNames() {
        return chats.stream()
                .filter(chat -> knownId(chat).isEmpty())
                .map(PublicChat::name)
                .toList();
    }

    private Optional<Long> knownId(PublicChat chat) {
        return (chat.byName()
                        ? resolved.findByIdOptional(chat.name()).map(Resolved::chatId)
                        : Optional.of(Long.valueOf(chat.name())))
                .map(reachability::addressOf);
    }

    private Optional<Long> ask(String name) {
        try {
            long chatId = api.chatId(name).join();
            resolved.persistOrUpdate(new Resolved(name, chatId));
            problems.clear(ProblemReport.idOfChat(name));
            return Optional.of(chatId);
        } catch (CompletionException e) {
            Failure failure = TelegramException.failureOf(e);
            if (failure.kind() == Failure.Kind.BAD_TOKEN) {
                problems.report(ProblemReport.ofToken(failure));
            }
            if (failure.concern() == Failure.Concern.BOT
                    || (failure.concern() == Failure.Concern.UNKNOWN && !botAnswers())) {
                throw new Outages.Unavailable("Telegram does not say which chat " + name + " is", null);
            }
            problems.report(ProblemReport.ofChat(
                    name,
                    ProblemReport.quote(failure),
                    "Add the bot there as an admin, or correct TELEGRAM_CHANNELS."));
            return Optional.empty();
        }
    }

    private boolean botAnswers() {
        return api.getMe().handle((me, thrown) -> thrown == null).join();
    }
}
