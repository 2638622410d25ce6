package org.crier.dispatcher.audience;

import io.quarkus.mongodb.panache.common.MongoEntity;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.crier.kit.Outages;
import org.crier.kit.topics.Publisher;
import org.crier.model.InvalidInput;
import org.crier.runtime.settings.Env;
import org.crier.telegram.api.BotApi;
import org.crier.telegram.api.Failure;
import org.crier.telegram.api.TelegramException;
import org.crier.telegram.text.Html;

/** The channels and groups of {@code TELEGRAM_CHANNELS}, given by id or by {@code @name}. */
@Singleton
public class PublicChatResolver {
    @MongoEntity(collection = "ChannelNames")
    record Resolved(String id, long chatId) {}

    private final PublicChatRepository resolved;
    private final List<String> names;
    private final BotApi api;
    private final Publisher publisher;

    public PublicChatResolver(Env env, PublicChatRepository resolved, BotApi api, Publisher publisher) {
        this.resolved = resolved;
        // The Python bot posted to whatever TELEGRAM_CHAT_ID named, which could be a public channel.
        this.names = Stream.concat(
                        env.list("TELEGRAM_CHANNELS").stream(),
                        env.list("TELEGRAM_CHAT_ID").stream().filter(chat -> chat.startsWith("@")))
                .toList();
        InvalidInput.unless(
                names.stream().allMatch(name -> name.matches("-?\\d{1,18}|@\\w+")),
                "TELEGRAM_CHANNELS must be chat ids or @names, separated by commas");
        this.api = api;
        this.publisher = publisher;
    }

    List<Long> ids() {
        return names.stream()
                .flatMap(name -> name.startsWith("@")
                        ? resolved.findByIdOptional(name).map(Resolved::chatId).or(() -> ask(name)).stream()
                        : Stream.of(Long.valueOf(name)))
                .distinct()
                .toList();
    }

    private Optional<Long> ask(String name) {
        try {
            long chatId = api.chatId(name).join();
            resolved.persistOrUpdate(new Resolved(name, chatId));
            return Optional.of(chatId);
        } catch (CompletionException e) {
            Failure failure = TelegramException.failureOf(e);
            if (failure.kind() == Failure.Kind.UNAVAILABLE || failure.kind() == Failure.Kind.FLOOD) {
                throw new Outages.Unavailable("Telegram does not answer", null);
            }
            publisher.alert(
                    "channel/" + name,
                    "⚠️ " + Html.bold(name + " gets no notices") + "\nTelegram says: "
                            + Html.escape(failure.description())
                            + "\nAdd the bot there as an admin, or correct TELEGRAM_CHANNELS.");
            return Optional.empty();
        }
    }
}
