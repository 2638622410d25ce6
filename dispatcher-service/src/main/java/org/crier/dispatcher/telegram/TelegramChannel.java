package org.crier.dispatcher.telegram;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.crier.dispatcher.sending.DeliveryChannel;
import org.crier.dispatcher.sending.RecipientText;
import org.crier.dispatcher.sending.SendResult;
import org.crier.dispatcher.sending.SendTask;
import org.crier.dispatcher.telegram.TelegramCallGuard.Answer;
import org.crier.kit.BotName;
import org.crier.kit.Delays;
import org.crier.model.delivery.Delivery;
import org.crier.model.message.Audience;
import org.crier.model.message.Button;
import org.crier.model.message.Channel;
import org.crier.model.message.ChannelId;
import org.crier.model.message.FormattedNotice;
import org.crier.model.message.Poster;
import org.crier.runtime.settings.TelegramSettings;
import org.crier.telegram.api.BotApi;
import org.crier.telegram.api.Failure;
import org.crier.telegram.api.TelegramException;
import org.crier.telegram.api.Text;
import org.crier.telegram.text.Splitter;

/** Sends the next part of a delivery on Telegram: first its copies and its series, one by one, then its text. */
@Singleton
public class TelegramChannel implements DeliveryChannel {

    private static final int MOST_CACHED_CHARACTERS = 400_000;

    private final BotApi api;
    private final PacedTelegramCaller calls;
    private final PosterSender posters;
    private final CopySender copies;
    private final SilentMessageSender silentMessages;
    private final RefusalHandler refusals;
    private final UnknownRefusals unknown;
    private final BotName botName;
    private final TelegramSettings settings;

    /** Most recipients get the same text, which is split once for all of them. */
    private final LoadingCache<Text, List<Text>> parts = Caffeine.newBuilder()
            .maximumWeight(MOST_CACHED_CHARACTERS)
            .<Text, List<Text>>weigher((text, split) -> split.size() * Splitter.Limits.MESSAGE.text())
            .executor(Runnable::run)
            .build(text -> text.split(Splitter.Limits.MESSAGE));

    public TelegramChannel(
            BotApi api,
            PacedTelegramCaller calls,
            PosterSender posters,
            CopySender copies,
            SilentMessageSender silentMessages,
            RefusalHandler refusals,
            UnknownRefusals unknown,
            BotName botName,
            TelegramSettings settings) {
        this.copies = copies;
        this.silentMessages = silentMessages;
        this.refusals = refusals;
        this.unknown = unknown;
        this.posters = posters;
        this.api = api;
        this.calls = calls;
        this.botName = botName;
        this.settings = settings;
    }

    @Override
    public ChannelId id() {
        return ChannelId.TELEGRAM;
    }

    /** Photos and files have no other way to go, so they come even to those who muted it. */
    @Override
    public Reach reach(FormattedNotice message) {
        return batch -> recipient ->
                message.passesOn() || !recipient.preferences().mutedChannels().contains(Channel.TELEGRAM);
    }

    @Override
    public int capacity() {
        return settings.ratePerSecond();
    }

    @Override
    public Duration restAfter(long chatId) {
        return settings.intervalFor(chatId);
    }

    @Override
    public CompletableFuture<SendResult> send(SendTask task) {
        if (unknown.holdsBack(task)) {
            return CompletableFuture.completedFuture(UnknownRefusals.KEPT);
        }
        if (task.delivery().sound() == Delivery.Sound.SILENT
                && SilentMessageSender.takes(task, RecipientText.of(task))) {
            return silentMessages
                    .send(task, apiFor(task), RecipientText.of(task))
                    .thenCompose(result -> result.map(CompletableFuture::completedFuture)
                            .orElseGet(() -> sendNextPart(task, UnaryOperator.identity())));
        }
        FormattedNotice message = task.message();
        boolean shared = task.address() < 0
                && message.audience() instanceof Audience.Subscribers
                && (!message.buttons().isEmpty() || message.poster() != null);
        if (!shared) {
            return sendNextPart(task, UnaryOperator.identity());
        }
        return botName.lookUp()
                .thenCompose(name -> sendNextPart(task, rows -> ChannelButtons.asLinks(rows, name)))
                .exceptionallyCompose(thrown -> thrown.getCause() instanceof TelegramException unanswered
                        ? CompletableFuture.completedFuture(refusals.resultOf(task, unanswered.failure()))
                        : CompletableFuture.failedFuture(thrown));
    }

    private CompletableFuture<SendResult> sendNextPart(SendTask task, UnaryOperator<List<List<Button>>> forChat) {
        List<List<Button>> buttons = forChat.apply(task.message().buttons());

        RecipientText wording = RecipientText.of(task);
        List<Text> texts = parts.get(Text.html(wording.html(), buttons));
        List<SeriesMessage> series =
                SeriesMessage.of(task.message(), task.delivery().note(), texts.isEmpty() ? buttons : List.of());
        int part = task.row().partsSent();
        int total = series.size() + texts.size();
        if (part >= total) {
            return CompletableFuture.completedFuture(
                    new SendResult.Failed("the message has no visible text", SendResult.Scope.NEITHER));
        }
        Function<List<Long>, SendResult> sentAnew =
                ids -> new SendResult.Sent(ids, part + 1, ids.get(0), part + 1 == total);
        if (part < series.size()) {
            return passOn(task, series.get(part), sentAnew);
        }
        Text text = texts.get(part - series.size());
        Long anchor = wording.anchorId();
        Function<List<Long>, SendResult> sentOnAnchor =
                ids -> new SendResult.Sent(ids, part + 1, anchor, part + 1 == total);
        if (wording.form() == RecipientText.Form.EDIT && anchor != null) {
            return edit(task, anchor, text, sentOnAnchor, sentAnew);
        }
        Text reply = part == series.size() ? new Text(text.body(), true, text.buttons(), anchor) : text;
        Poster poster = task.message().poster();
        if (wording.form() == RecipientText.Form.CHANGE || poster == null || part + 1 < total) {
            return send(
                    task,
                    List.of(reply),
                    List.of(),
                    wording.form() == RecipientText.Form.CHANGE ? sentOnAnchor : sentAnew);
        }
        List<List<Button>> withPoster = joined(
                forChat.apply(
                        Stream.ofNullable(poster.otherwise()).map(List::of).toList()),
                buttons);
        return posters.send(task, apiFor(task), poster, reply)
                .thenCompose(answer -> answer.map(
                                given -> CompletableFuture.completedFuture(refusals.resultOf(task, given, sentAnew)))
                        .orElseGet(() -> send(
                                task,
                                List.of(new Text(reply.body(), true, withPoster, reply.replyTo())),
                                List.of(),
                                sentAnew)));
    }

    private CompletableFuture<SendResult> passOn(
            SendTask task, SeriesMessage next, Function<List<Long>, SendResult> sent) {
        if (next instanceof SeriesMessage.Copied copied) {
            return copies.send(task, apiFor(task), copied.copy(), sent);
        }
        if (next instanceof SeriesMessage.Files files) {
            return calls.call(task, () -> apiFor(task).sendFiles(task.address(), files.files(), files.buttons()))
                    .thenApply(answer -> refusals.resultOf(task, answer, sent));
        }
        return send(task, List.of(((SeriesMessage.Words) next).text()), List.of(), sent);
    }

    private BotApi apiFor(SendTask task) {
        return (task.silent() ? api.silently() : api).inTopic(task.topic());
    }

    private CompletableFuture<SendResult> edit(
            SendTask task,
            long messageId,
            Text text,
            Function<List<Long>, SendResult> edited,
            Function<List<Long>, SendResult> sentAnew) {
        boolean caption = task.message().poster() != null && PosterSender.fitsCaption(text);
        return calls.call(
                        task,
                        false,
                        () -> (caption
                                        ? api.editCaption(task.address(), messageId, text)
                                        : api.edit(task.address(), messageId, text))
                                .thenApply(List::of))
                .thenCompose(answer -> {
                    Failure.Kind refusal = answer instanceof Answer.Refused refused
                            ? refused.failure().kind()
                            : null;
                    if (answer instanceof Answer.Taken || refusal == Failure.Kind.NOT_MODIFIED) {
                        return CompletableFuture.completedFuture(edited.apply(List.of(messageId)));
                    }
                    boolean anew = refusal != null
                            && (refusal == Failure.Kind.NOTHING_TO_EDIT
                                    || !text.mended(refusal).isEmpty());
                    return anew
                            ? send(task, List.of(text), List.of(), sentAnew)
                            : CompletableFuture.completedFuture(refusals.resultOf(task, answer, edited));
                });
    }

    /** There is more than one text only where Telegram refused a part, and it was mended into several. */
    private CompletableFuture<SendResult> send(
            SendTask task, List<Text> texts, List<Long> made, Function<List<Long>, SendResult> sent) {
        Text text = texts.get(0);
        List<Text> rest = texts.subList(1, texts.size());
        return calls.call(task, () -> apiFor(task).send(task.address(), text).thenApply(List::of))
                .thenCompose(answer -> {
                    if (answer instanceof Answer.Taken taken) {
                        List<Long> ids = joined(made, taken.messageIds());
                        return rest.isEmpty()
                                ? CompletableFuture.completedFuture(sent.apply(ids))
                                : Delays.after(restAfter(task.address()))
                                        .thenCompose(waited -> send(task, rest, ids, sent));
                    }
                    List<Text> mended = answer instanceof Answer.Refused refused
                            ? text.mended(refused.failure().kind())
                            : List.of();
                    return mended.isEmpty()
                            ? CompletableFuture.completedFuture(refusals.resultOf(task, answer, sent))
                            : send(task, joined(mended, rest), made, sent);
                });
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
