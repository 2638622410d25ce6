package org.crier.telegram.api;

import static org.crier.telegram.api.CallParameters.captioned;
import static org.crier.telegram.api.CallParameters.describe;
import static org.crier.telegram.api.CallParameters.inChat;
import static org.crier.telegram.api.CallParameters.kindOf;
import static org.crier.telegram.api.CallParameters.methodFor;
import static org.crier.telegram.api.CallParameters.parameters;
import static org.crier.telegram.api.CallParameters.textParameters;
import static org.crier.telegram.api.CallParameters.withButtons;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.crier.model.message.Button;
import org.crier.model.message.Copy;
import org.crier.model.message.Series;
import org.crier.telegram.text.Html;
import org.jspecify.annotations.Nullable;

/** The Bot API calls that Crier makes. None blocks, paces or retries; each fails with a {@link TelegramException}. */
public class BotApi {
    public record MenuEntry(String command, String description) {}

    /** In visible characters. */
    public static final int LONGEST_CAPTION = 1024;

    private static final Duration TIMEOUT = Duration.ofSeconds(15);
    private static final List<String> UPDATE_KINDS =
            List.of("message", "edited_message", "callback_query", "my_chat_member");

    /** @param fileId with which the file can be sent again, to any chat */
    public record Uploaded(long messageId, String fileId) {}

    private final BotTransport transport;
    private final SendOptions options;

    /** @param paid lets Telegram charge for messages past the free rate */
    public BotApi(String apiUrl, String token, boolean paid) {
        this(new BotTransport(apiUrl, token), new SendOptions(() -> paid, false, null, null));
    }

    private BotApi(BotTransport transport, SendOptions options) {
        this.transport = transport;
        this.options = options;
    }

    /** The same bot, whose messages arrive without a sound. */
    public BotApi silently() {
        return new BotApi(transport, new SendOptions(options.paid(), true, options.topic(), options.replyTo()));
    }

    /** The same bot, whose messages reply to this one where it still exists. */
    public BotApi replyingTo(@Nullable Long messageId) {
        return new BotApi(transport, new SendOptions(options.paid(), options.silent(), options.topic(), messageId));
    }

    /** The same bot, whose messages go to this topic of a forum; null for General. */
    public BotApi inTopic(@Nullable Long topic) {
        return new BotApi(transport, new SendOptions(options.paid(), options.silent(), topic, options.replyTo()));
    }

    /** The same bot, which asks before each message whether Telegram may charge for it. */
    public BotApi payingWhile(BooleanSupplier paid) {
        return new BotApi(transport, new SendOptions(paid, options.silent(), options.topic(), options.replyTo()));
    }

    public CompletableFuture<Account> getMe() {
        return call("getMe", parameters()).thenApply(me -> BotTransport.WIRE.convertValue(me, Account.class));
    }

    /** The id of a public channel or group, from its {@code @name}. */
    public CompletableFuture<Long> chatId(String name) {
        return call("getChat", parameters().put("chat_id", name))
                .thenApply(chat -> chat.path("id").asLong());
    }

    /** @return the new message's id */
    public CompletableFuture<Long> send(long chatId, Text text) {
        ObjectNode parameters = options.addTo(textParameters(chatId, text));
        if (text.replyTo() != null) {
            SendOptions.reply(parameters, text.replyTo());
        }
        return call("sendMessage", parameters).thenApply(BotApi::messageId);
    }

    public CompletableFuture<Long> edit(long chatId, long messageId, Text text) {
        return call("editMessageText", textParameters(chatId, text).put("message_id", messageId))
                .thenApply(unused -> messageId);
    }

    /** @return the new ids; fewer than asked for where Telegram skipped a message that is gone */
    public CompletableFuture<List<Long>> copy(long chatId, Copy copy) {
        ObjectNode parameters = inChat(chatId).put("from_chat_id", copy.fromChatId());
        if (copy.messageIds().size() == 1) {
            return call(
                            "copyMessage",
                            options.addTo(parameters)
                                    .put("message_id", copy.messageIds().get(0)))
                    .thenApply(message -> List.of(messageId(message)));
        }
        return call("copyMessages", options.addToCopies(parameters).putPOJO("message_ids", copy.messageIds()))
                .thenApply(messages ->
                        messages.valueStream().map(BotApi::messageId).toList());
    }

    /**
     * Sends files that Telegram has already. Several make an album, which cannot have buttons.
     *
     * @return the new messages' ids
     */
    public CompletableFuture<List<Long>> sendFiles(long chatId, List<Series.File> files, List<List<Button>> buttons) {
        ObjectNode parameters = options.addTo(inChat(chatId));
        if (files.size() == 1) {
            describe(withButtons(parameters, buttons), kindOf(files.get(0).kind()), files.get(0));
            return call(methodFor(files.get(0).kind()), parameters).thenApply(message -> List.of(messageId(message)));
        }
        ArrayNode media = parameters.putArray("media");
        files.forEach(file -> describe(media.addObject().put("type", kindOf(file.kind())), "media", file));
        return call("sendMediaGroup", parameters)
                .thenApply(messages ->
                        messages.valueStream().map(BotApi::messageId).toList());
    }

    /** @param caption Telegram HTML of at most 1,024 visible characters */
    public CompletableFuture<Long> sendDocument(long chatId, String fileName, byte[] content, String caption) {
        return upload(chatId, Series.Kind.DOCUMENT, fileName, content, Text.html(caption, List.of()))
                .thenApply(Uploaded::messageId);
    }

    /** @param caption markup of at most 1,024 visible characters */
    public CompletableFuture<Uploaded> upload(
            long chatId, Series.Kind kind, String fileName, byte[] content, Text caption) {
        return transport
                .upload(
                        methodFor(kind),
                        captioned(options.addTo(inChat(chatId)), caption),
                        kindOf(kind),
                        fileName,
                        content)
                .thenApply(message -> {
                    // A photo comes in several sizes, the largest last.
                    JsonNode file = message.path(kindOf(kind));
                    return new Uploaded(
                            messageId(message),
                            (file.isArray() ? file.path(file.size() - 1) : file)
                                    .path("file_id")
                                    .asText());
                });
    }

    public CompletableFuture<Long> editCaption(long chatId, long messageId, Text caption) {
        return call("editMessageCaption", captioned(inChat(chatId).put("message_id", messageId), caption))
                .thenApply(unused -> messageId);
    }

    public CompletableFuture<byte[]> download(String fileId) {
        return call("getFile", parameters().put("file_id", fileId))
                .thenCompose(file -> transport.download(file.path("file_path").asText()));
    }

    public CompletableFuture<Boolean> delete(long chatId, long messageId) {
        return confirm("deleteMessage", inChat(chatId).put("message_id", messageId));
    }

    public CompletableFuture<Boolean> answerPress(String pressId, String toast) {
        return confirm(
                "answerCallbackQuery",
                parameters().put("callback_query_id", pressId).put("text", Html.shorten(toast, 200)));
    }

    /** @param chatId null for everyone without a menu of their own */
    public CompletableFuture<Boolean> setMenu(@Nullable Long chatId, List<MenuEntry> menu) {
        ObjectNode parameters = parameters().putPOJO("commands", menu);
        if (chatId != null) {
            parameters.putObject("scope").put("type", "chat").put("chat_id", chatId);
        }
        return confirm("setMyCommands", parameters);
    }

    /** An offset discards every earlier update for good, so store those first. */
    public CompletableFuture<List<Update>> getUpdates(long offset, Duration wait) {
        ObjectNode parameters = parameters()
                .put("offset", offset)
                .put("timeout", wait.toSeconds())
                .putPOJO("allowed_updates", UPDATE_KINDS);
        return transport
                .call("getUpdates", parameters, wait.plus(TIMEOUT))
                .thenApply(updates -> updates.valueStream().map(BotApi::update).toList());
    }

    public CompletableFuture<Boolean> setWebhook(String url, String secret) {
        return confirm(
                "setWebhook",
                parameters().put("url", url).put("secret_token", secret).putPOJO("allowed_updates", UPDATE_KINDS));
    }

    public CompletableFuture<WebhookInfo> webhookInfo() {
        return call("getWebhookInfo", parameters())
                .thenApply(info -> BotTransport.WIRE.convertValue(info, WebhookInfo.class));
    }

    /** Updates that are waiting are kept. */
    public CompletableFuture<Boolean> deleteWebhook() {
        return confirm("deleteWebhook", parameters());
    }

    /** An update of a shape that cannot be read keeps only its id, so that it does not hold up the next. */
    public static Update update(JsonNode json) {
        return UpdateReader.read(json);
    }

    private CompletableFuture<Boolean> confirm(String method, ObjectNode parameters) {
        return call(method, parameters).thenApply(JsonNode::asBoolean);
    }

    private CompletableFuture<JsonNode> call(String method, ObjectNode parameters) {
        return transport.call(method, parameters, TIMEOUT);
    }

    private static long messageId(JsonNode message) {
        return message.path("message_id").asLong();
    }
}
