package org.crier.gateway.college.notices;

import java.time.Clock;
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
import org.crier.gateway.college.drives.OwnDrive;
import org.crier.gateway.college.drives.StandingText;
import org.crier.kit.StoredFileSender;
import org.crier.kit.text.NoticeText;
import org.crier.model.Times;
import org.crier.model.drive.Drive;
import org.crier.model.drive.RowCells;
import org.crier.model.drive.Standing;
import org.crier.model.message.Button;
import org.crier.model.notice.Category;
import org.crier.model.notice.Detail;
import org.crier.model.notice.Notice;
import org.crier.model.notice.NoticeAttachment;
import org.crier.model.notice.Student;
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
    private final @Nullable Drive drive;
    private final NoticeRepository notices;
    private final Optional<String> replacement;
    private final NoticeFileService files;
    private final Times times;
    private final Instant now;
    private final Map<Viewer, ShownNotice> views = new HashMap<>();
    private final Map<Viewer, FullNotice> fullNotices = new HashMap<>();

    NoticeCopyWriter(
            Notice notice, @Nullable Drive drive, NoticeRepository notices, NoticeFileService files, Clock clock) {
        this.notice = notice;
        this.drive = drive;
        this.notices = notices;
        this.replacement = notices.replacementOf(notice);
        this.files = files;
        this.times = new Times(clock.getZone());
        this.now = clock.instant();
    }

    List<Part> parts(NoticeCopy copy) {
        // Apart from their own rows, everyone in a chat gets what any subscriber or any stranger may see.
        Viewer anyone = copy.viewer().stranger() ? Viewer.STRANGER : new Viewer(Viewer.Kind.SUBSCRIBER, null);
        ShownNotice shown = views.computeIfAbsent(anyone, viewer -> viewer.view(notice, drive, times));
        return switch (copy.kind()) {
            case ANNOUNCEMENT -> announcement(shown, copy.viewer());
            case FULL_NOTICE ->
                fullNotice(shown, fullNotices.computeIfAbsent(anyone, viewer -> divided(shown)), copy.viewer());
            case FILE -> List.of(file(shown.notice(), copy));
        };
    }

    private List<Part> announcement(ShownNotice view, Viewer reader) {
        Notice shown = view.notice();
        List<List<Button>> buttons = new ArrayList<>();
        Instant deadline = shown.facts().deadline();
        if (shown.category() == Category.JOB_POSTING
                && deadline != null
                && deadline.isAfter(now)
                && view.calledOff() == null) {
            buttons.add(ReminderButtons.row(shown.threadId()));
        }
        buttons.addAll(buttons(shown));
        if (!shown.fullText().equals(shown.message())) {
            buttons.add(List.of(Button.action("Full notice", Button.FULL_NOTICE, shown.id())));
        }
        return words(Splitter.split(opening(view, reader) + shown.message()), buttons);
    }

    private FullNotice divided(ShownNotice shown) {
        Notice notice = shown.notice();
        return notice.students().size() <= MOST_ROWS_AS_TEXT || Splitter.fits(notice.fullText(), ROOM)
                ? new FullNotice(Splitter.split(notice.fullText(), ROOM), null)
                : new FullNotice(
                        Splitter.split(
                                notices.text(notice.id())
                                        .map(NoticeText::withoutList)
                                        .orElse(notice.publicText()),
                                ROOM),
                        StudentListFile.of(shown));
    }

    private List<Part> fullNotice(ShownNotice view, FullNotice full, Viewer reader) {
        List<List<Button>> buttons = buttons(view.notice());
        List<String> texts = Stream.concat(
                        Splitter.split(opening(view, reader) + full.texts().get(0)).stream(),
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
        Optional<NoticeAttachment> found =
                Notice.filesForAdmin(shown.files(), copy.viewer().admin() ? notice.held() : List.of()).stream()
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

    private List<List<Button>> buttons(Notice shown) {
        return Stream.concat(
                        NoticeAttachment.buttons(shown.id(), shown.files()).stream(),
                        replacement.stream()
                                .map(id -> List.of(Button.action("The current notice", Button.FULL_NOTICE, id))))
                .toList();
    }

    /** What a copy begins with: where its reader stands, with their own row, and what has changed since the notice. */
    private String opening(ShownNotice view, Viewer reader) {
        Stream<String> own = reader.ownRows(notice).stream().map(this::ownRow);
        String later = Stream.concat(
                        replacement.stream().map(id -> "This notice has been replaced"), view.later().stream())
                .map(line -> "⚠️ " + Html.bold(line) + "\n")
                .collect(Collectors.joining());
        return own.collect(Collectors.joining()) + (later.isEmpty() ? "" : later + "\n");
    }

    private String ownRow(Student row) {
        Standing standing = drive == null ? null : drive.standingOf(row.key()).orElse(null);
        String words = drive == null || standing == null
                ? "Your number is in this notice"
                : new StandingText(new OwnDrive(drive, standing, Map.of()), times, now).standing();
        List<Detail> cells = Stream.ofNullable(standing)
                .flatMap(found -> found.seats().stream())
                .filter(seat -> notice.id().equals(seat.rowNoticeId()))
                .findFirst()
                .map(seat -> RowCells.holding(row.columns(), seat))
                .orElse(row.columns());
        return Html.bold(words) + "\n"
                + Html.escape(((row.name() + " (" + row.enrollment() + ")").strip()
                        + (cells.isEmpty() ? "" : " · " + NoticeButton.cells(cells))))
                + "\n\n";
    }

    /** The last message has the buttons. */
    private static List<Part> words(List<String> texts, List<List<Button>> buttons) {
        return IntStream.range(0, texts.size())
                .<Part>mapToObj(at ->
                        new Part.Words(Text.html(texts.get(at), at == texts.size() - 1 ? buttons : List.of())))
                .toList();
    }
}
