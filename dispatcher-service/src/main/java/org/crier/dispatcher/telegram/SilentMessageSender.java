package org.crier.dispatcher.telegram;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.crier.dispatcher.ledger.SilentMessage;
import org.crier.dispatcher.sending.RecipientText;
import org.crier.dispatcher.sending.SendResult;
import org.crier.dispatcher.sending.SendTask;
import org.crier.dispatcher.telegram.TelegramCallGuard.Answer;
import org.crier.model.message.About;
import org.crier.model.message.Button;
import org.crier.model.message.FormattedNotice;
import org.crier.telegram.api.BotApi;
import org.crier.telegram.api.Failure;
import org.crier.telegram.api.Text;
import org.crier.telegram.text.Splitter;

/** Sends a silent notice, or writes it into the silent message before it where that is about the same drive. */
@Singleton
public class SilentMessageSender {
    private static final Splitter.Limits SHORT = Splitter.Limits.MESSAGE.scaled(0.5);

    private final PacedTelegramCaller calls;
    private final RefusalHandler refusals;
    private final Clock clock;

    public SilentMessageSender(PacedTelegramCaller calls, RefusalHandler refusals, Clock clock) {
        this.calls = calls;
        this.refusals = refusals;
        this.clock = clock;
    }

    /** A picture, a file's button or a long text needs a message of its own. */
    static boolean takes(SendTask task, RecipientText wording) {
        FormattedNotice message = task.message();
        return task.delivery().sound() != null
                && task.silent()
                && task.address() > 0
                && message.about() != null
                && message.poster() == null
                && !message.passesOn()
                && wording.form() != RecipientText.Form.EDIT
                && Splitter.fits(wording.html(), SHORT)
                && message.buttons().stream()
                        .flatMap(List::stream)
                        .noneMatch(button -> String.valueOf(button.action()).startsWith(Button.FILE + ":"));
    }

    /** Empty where Telegram refuses the text, which then has to be mended. */
    CompletableFuture<Optional<SendResult>> send(SendTask task, BotApi api, RecipientText wording) {
        About about = Objects.requireNonNull(task.message().about());
        String drive = Objects.requireNonNullElse(about.driveId(), about.threadId());
        SilentMessage.Part part = new SilentMessage.Part(
                task.message().id(),
                about.threadId(),
                wording.html(),
                wording.form() == RecipientText.Form.CHANGE && about.purpose() == About.Purpose.EXTENDS_DEADLINE);
        Optional<SilentMessage> merged = Optional.ofNullable(task.lastSilent())
                .filter(last -> last.drive().equals(drive))
                .map(last -> merged(last, part, wording, task.message().buttons()))
                .filter(all -> Splitter.fits(all.text().body(), Splitter.Limits.MESSAGE));
        if (merged.isEmpty()) {
            return sendAnew(task, api, wording, drive, part);
        }
        return calls.call(
                        task,
                        false,
                        () -> api.edit(
                                        task.address(),
                                        merged.get().telegramId(),
                                        merged.get().text())
                                .thenApply(List::of))
                .thenCompose(answer -> {
                    if (answer instanceof Answer.Refused refused
                            && refused.failure().concern() == Failure.Concern.MESSAGE) {
                        return refused.failure().kind() == Failure.Kind.NOT_MODIFIED
                                ? CompletableFuture.completedFuture(Optional.of(sent(merged.get(), wording)))
                                : sendAnew(task, api, wording, drive, part);
                    }
                    return CompletableFuture.completedFuture(
                            Optional.of(refusals.resultOf(task, answer, ids -> sent(merged.get(), wording))));
                });
    }

    private CompletableFuture<Optional<SendResult>> sendAnew(
            SendTask task, BotApi api, RecipientText wording, String drive, SilentMessage.Part part) {
        List<List<Button>> buttons = task.message().buttons();
        return calls.call(
                        task,
                        () -> api.send(task.address(), new Text(part.html(), true, buttons, wording.anchorId()))
                                .thenApply(List::of))
                .thenApply(answer -> answer instanceof Answer.Refused refused
                                && refused.failure().concern() == Failure.Concern.MESSAGE
                        ? Optional.empty()
                        : Optional.of(refusals.resultOf(
                                task,
                                answer,
                                ids -> sent(
                                        new SilentMessage(
                                                SilentMessage.idOf(task.address(), ids.get(0)),
                                                task.address(),
                                                ids.get(0),
                                                drive,
                                                List.of(part),
                                                buttons,
                                                clock.instant(),
                                                true),
                                        wording))));
    }

    /** A whole notice replaces what its thread said before, and an extension an earlier one. */
    private static SilentMessage merged(
            SilentMessage last, SilentMessage.Part part, RecipientText wording, List<List<Button>> buttons) {
        Stream<SilentMessage.Part> kept = last.parts().stream()
                .filter(earlier -> !earlier.threadId().equals(part.threadId())
                        || (wording.form() == RecipientText.Form.CHANGE && !(part.extension() && earlier.extension())));
        return last.with(Stream.concat(Stream.of(part), kept).toList(), buttons.isEmpty() ? last.buttons() : buttons);
    }

    /** It is no anchor itself, since an edit of one notice would wipe out the others in it. */
    private static SendResult sent(SilentMessage message, RecipientText wording) {
        return new SendResult.Sent(List.of(message.telegramId()), 1, wording.anchorId(), true, message);
    }
}
