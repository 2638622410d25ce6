package org.crier.gateway.college.notices;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crier.gateway.bot.ReplySender;
import org.crier.kit.StoredFileSender;
import org.crier.model.message.Button;
import org.crier.model.notice.Category;
import org.crier.model.notice.Notice;
import org.crier.model.notice.NoticeAttachment;
import org.crier.model.notice.StudentOutcome;
import org.crier.telegram.api.Text;
import org.crier.telegram.text.Html;
import org.crier.telegram.text.Splitter;
import org.jspecify.annotations.Nullable;

/** Writes the messages of one notice's copies. What is the same for all readers is worked out once. */
final class NoticeCopyWriter {
    /** A longer list that does not fit one message comes as a file. */
    static final int MOST_ROWS_AS_TEXT = 30;

    /** The rest of a message is room for the reader's own row. */
    private static final Splitter.Limits ROOM = Splitter.Limits.MESSAGE.scaled(0.9);

    private static final Splitter.Limits CAPTION = Splitter.Limits.MESSAGE.scaled(0.25);

    /** One message of a copy. */
    sealed interface Part {
        CompletableFuture<Optional<Long>> send(ReplySender replies, long chatId);

        record Words(Text text) implements Part {
            @Override
            public CompletableFuture<Optional<Long>> send(ReplySender replies, long chatId) {
                return replies.send(chatId, text);
            }
        }

        record Document(StoredFileSender.Outgoing file) implements Part {
            @Override
            public CompletableFuture<Optional<Long>> send(ReplySender replies, long chatId) {
                return replies.sendShared(chatId, file);
            }
        }
    }

    /** @param texts the messages of the whole notice, without the list if that is in a file */
    private record FullNotice(List<String> texts, @Nullable StudentListFile list) {}

    private final Notice notice;
    private final NoticeFileService files;
    private final Instant now;
    private final Map<Viewer, ShownNotice> views = new HashMap<>();
    private final Map<Viewer, FullNotice> fullNotices = new HashMap<>();

    NoticeCopyWriter(Notice notice, NoticeFileService files, Instant now) {
        this.notice = notice;
        this.files = files;
        this.now = now;
    }

    List<Part> parts(NoticeCopy copy) {
        // Apart from their own rows, everyone in a chat gets what any subscriber or any stranger may see.
        Viewer anyone = copy.viewer().stranger() ? Viewer.STRANGER : new Viewer(Viewer.Kind.SUBSCRIBER, null);
        ShownNotice shown = views.computeIfAbsent(anyone, viewer -> viewer.view(notice));
        return switch (copy.kind()) {
            case ANNOUNCEMENT -> announcement(shown.notice(), copy.viewer());
            case FULL_NOTICE ->
                fullNotice(
                        shown.notice(), fullNotices.computeIfAbsent(anyone, viewer -> divided(shown)), copy.viewer());
            case FILE -> List.of(file(shown.notice(), copy));
        };
    }

    private List<Part> announcement(Notice shown, Viewer reader) {
        List<List<Button>> buttons = new ArrayList<>();
        Instant deadline = shown.facts().deadline();
        if (shown.category() == Category.JOB_POSTING && deadline != null && deadline.isAfter(now)) {
            buttons.add(ReminderButtons.row(shown.threadId()));
        }
        buttons.addAll(NoticeAttachment.buttons(shown.id(), shown.files()));
        if (!shown.fullText().equals(shown.message())) {
            buttons.add(List.of(Button.action("Full notice", Button.FULL_NOTICE, shown.id())));
        }
        return words(Splitter.split(ownRows(reader) + shown.message()), buttons);
    }

    private static FullNotice divided(ShownNotice shown) {
        Notice notice = shown.notice();
        return notice.students().size() <= MOST_ROWS_AS_TEXT || Splitter.fits(notice.fullText(), ROOM)
                ? new FullNotice(Splitter.split(notice.fullText(), ROOM), null)
                : new FullNotice(Splitter.split(shown.body(), ROOM), StudentListFile.of(shown));
    }

    private List<Part> fullNotice(Notice shown, FullNotice full, Viewer reader) {
        List<List<Button>> buttons = NoticeAttachment.buttons(shown.id(), shown.files());
        List<String> texts = Stream.concat(
                        Splitter.split(ownRows(reader) + full.texts().get(0)).stream(),
                        full.texts().stream().skip(1))
                .toList();
        StudentListFile list = full.list();
        if (list == null) {
            return words(texts, buttons);
        }
        String caption = list.caption()
                + (reader.enrollment() == null
                        ? "\nGive your enrollment number with /me, and your own row comes first."
                        : "");
        String whole = texts.get(0) + "\n\n" + caption;
        if (texts.size() == 1 && Splitter.fits(whole, CAPTION)) {
            return List.of(new Part.Document(list.withCaption(Text.html(whole, buttons))));
        }
        return Stream.concat(
                        words(texts, List.of()).stream(),
                        Stream.of(new Part.Document(list.withCaption(Text.html(caption, buttons)))))
                .toList();
    }

    private Part file(Notice shown, NoticeCopy copy) {
        Optional<NoticeAttachment> found = shown.files().stream()
                .filter(file -> file.id() != null && file.id().equals(copy.fileId()))
                .findFirst();
        if (found.filter(files::kept).isPresent()) {
            return new Part.Document(new StoredFileSender.Outgoing(
                    Objects.requireNonNull(copy.fileId()), found.get().name(), false, Text.html("", List.of())));
        }
        return new Part.Words(Text.html(
                found.map(file -> Html.code(file.name()) + " is " + files.expiry() + ".")
                        .orElse("That file is no longer part of the notice."),
                List.of()));
    }

    /** A paragraph for each of the reader's rows, with which their copy begins. */
    private String ownRows(Viewer reader) {
        return reader.ownRows(notice).stream()
                .map(row -> (heading(row.outcome()) + " " + Html.escape(NoticeButton.columns(row))).strip() + "\n"
                        + Html.escape((row.name() + " (" + row.enrollment() + ")").strip()) + "\n\n")
                .collect(Collectors.joining());
    }

    private static String heading(StudentOutcome outcome) {
        return switch (outcome) {
            case THROUGH, SELECTED -> "🎯 " + Html.bold("You are on this list.");
            case LISTED -> "📋 " + Html.bold("You are on this list.");
            case WAITLISTED -> "⏳ " + Html.bold("You are on the waiting list.");
            case OUT -> "📋 " + Html.bold("Your number is in this notice.");
        };
    }

    /** The last message has the buttons. */
    private static List<Part> words(List<String> texts, List<List<Button>> buttons) {
        return IntStream.range(0, texts.size())
                .<Part>mapToObj(at ->
                        new Part.Words(Text.html(texts.get(at), at == texts.size() - 1 ? buttons : List.of())))
                .toList();
    }
}
