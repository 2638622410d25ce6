package org.crier.formatter.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.formatter.holding.HeldContent;
import org.crier.formatter.markup.HtmlReader;
import org.crier.formatter.markup.TextRepair;
import org.crier.formatter.reading.NoticeReader;
import org.crier.formatter.reading.NoticeReading;
import org.crier.model.Times;
import org.crier.model.notice.HeldPart;
import org.crier.model.notice.NoticeAttachment;
import org.crier.model.notice.RawFile;
import org.crier.model.notice.RawNotice;
import org.crier.model.notice.Student;
import org.crier.telegram.text.Html;

/** A notice's files, read: which are handed out, which are held, and what they add to its text. */
public final class NoticeFiles {
    private static final String LISTS_STUDENTS = "not passed on, since it lists students";
    private static final String TABLE_END = "</table>";

    /** Previews and the topic's notices take turns, so that one file is in memory and one PDF's process runs at a time. */
    private static final Lock READING = new ReentrantLock(true);

    /** What reading a notice's files needs of the database. */
    public interface Source {
        Source NONE = id -> Optional.empty();

        /** The bytes of a stored file. */
        Optional<byte[]> bytes(String id);

        /** Stores a file that came out of an archive. */
        default void keep(byte[] bytes, RawNotice holder) {}

        /** Those of these enrollment numbers that the office's list or a subscriber has. */
        default Set<String> known(Set<String> numbers) {
            return Set.of();
        }
    }

    /** @param vouched its publisher has it shared though Crier cannot read it */
    private record ReadFile(
            String name, String id, FileContent content, FileVerdict verdict, boolean poster, boolean vouched) {}

    private record HeldScan(HeldContent file, String html) {}

    private final RawNotice raw;
    private final Source source;
    private final Times times;
    private final FileContentReader reader;
    private final Set<String> seen = new HashSet<>();
    private final List<HeldContent> held = new ArrayList<>();
    private final List<HeldScan> scans = new ArrayList<>();
    private final StringBuilder content;
    private final List<NoticeAttachment> attachments = new ArrayList<>();
    private final List<String> documents = new ArrayList<>();
    private final Set<CalendarEvent> events = new LinkedHashSet<>();

    private NoticeFiles(RawNotice raw, Source source, Times times) {
        this.raw = raw;
        this.source = source;
        this.times = times;
        this.reader = new FileContentReader(times.zone());
        this.content = new StringBuilder(raw.content());
    }

    public static NoticeFiles read(RawNotice raw, Source source, Times times) {
        NoticeFiles files = new NoticeFiles(raw, source, times);
        // A file that comes twice is taken once, and its private mark counts wherever that stands.
        for (RawFile file : raw.files().stream()
                .sorted(Comparator.comparing(each -> each.sharing() != RawFile.Sharing.PRIVATE))
                .toList()) {
            READING.lock();
            try {
                files.open(file);
            } finally {
                READING.unlock();
            }
        }
        files.describeEvents();
        return files;
    }

    /** The notice, with the text of those files that subscribers do not get as files. */
    public RawNotice notice() {
        return raw.with(content.toString(), raw.files());
    }

    public List<NoticeAttachment> attachments() {
        return List.copyOf(attachments);
    }

    /** Adds the files that are held, and what the others state and the notice itself does not. */
    public NoticeReading complete(NoticeReading reading) {
        List<HeldContent> all = Stream.concat(held.stream(), scans.stream().map(scan -> withStudents(scan, reading)))
                .toList();
        NoticeReading read = new DocumentFacts(notice(), documents, times)
                .addTo(reading.withText(reading.origin().alsoHolding(all), reading.body()));
        return events.size() == 1 ? InvitationFacts.add(events.iterator().next(), read, times) : read;
    }

    private void open(RawFile file) {
        String id = file.withoutContent().id();
        String name = tidy(file.name());
        if (id == null) {
            withhold(name, "not passed on: " + file.missing());
            return;
        }
        if (!seen.add(id)) {
            return;
        }
        if (file.sharing() == RawFile.Sharing.PRIVATE) {
            held.add(HeldContent.file(name, id, "its publisher has marked it private", HeldPart.State.PRIVATE));
        } else {
            file.bytes()
                    .or(() -> source.bytes(id))
                    .ifPresentOrElse(
                            bytes -> take(read(name, bytes, file.sharing() == null)),
                            () -> withhold(name, "not passed on: it is no longer kept"));
        }
    }

    private ReadFile read(String name, byte[] bytes, boolean vouched) {
        FileContent read = reader.read(name, bytes);
        return new ReadFile(
                name,
                RawFile.idOf(bytes),
                read,
                FileVerdict.of(read, raw.title(), vouched),
                FileContentReader.poster(bytes),
                vouched);
    }

    private void take(ReadFile file) {
        FileVerdict verdict = file.verdict();
        if (verdict instanceof FileContent.Archive archive) {
            unpack(file, archive);
        } else if (verdict instanceof FileContent.Invitation invitation) {
            events.addAll(invitation.events());
        } else if (verdict instanceof FileVerdict.Shared shared) {
            noteFacts(file);
            attachments.add(new NoticeAttachment(
                    file.name(),
                    file.id(),
                    file.poster() && attachments.stream().noneMatch(NoticeAttachment::poster),
                    shared.note()));
        } else if (verdict instanceof FileVerdict.Held waiting) {
            hold(file, waiting.reason());
        } else if (verdict instanceof FileVerdict.Listing listing) {
            list(file.name(), listing.html(), listing.whole());
            listing.hidden().words(0).ifPresent(what -> held.add(HeldContent.leftOut(file.name(), what)));
        } else if (verdict instanceof FileVerdict.Dropped dropped) {
            withhold(file.name(), "not passed on: " + dropped.reason());
        }
    }

    /** A zip of harmless files goes out as it came. Of any other archive, each file is taken by itself. */
    private void unpack(ReadFile file, FileContent.Archive archive) {
        List<ReadFile> members = archive.members().stream()
                .map(member -> read(tidy(member.name()), member.bytes(), file.vouched()))
                .toList();
        if (archive.zip() && members.stream().allMatch(member -> member.verdict() instanceof FileVerdict.Shared)) {
            members.forEach(this::noteFacts);
            attachments.add(new NoticeAttachment(file.name(), file.id(), false, null));
            return;
        }
        int room = RawNotice.MOST_FILES - raw.files().size();
        int pastTheLimit = 0;
        for (int at = 0; at < members.size(); at++) {
            ReadFile member = members.get(at);
            if (!(member.verdict() instanceof FileVerdict.Listing) && room-- <= 0) {
                pastTheLimit++;
            } else if (seen.add(member.id())) {
                take(member);
                if (member.verdict().keepsFile()) {
                    source.keep(archive.members().get(at).bytes(), raw);
                }
            }
        }
        if (pastTheLimit > 0) {
            withhold(file.name(), pastTheLimit + " of its files not passed on: a notice has at most 20");
        }
    }

    private void noteFacts(ReadFile file) {
        if (file.content() instanceof FileContent.Document document) {
            documents.add(DocumentFacts.start(document.html()));
        }
    }

    private void hold(ReadFile file, String reason) {
        HeldContent waiting = HeldContent.file(file.name(), file.id(), reason, HeldPart.State.WAITING);
        if (file.content() instanceof FileContent.Scan scan) {
            scans.add(new HeldScan(waiting, scan.html()));
        } else {
            held.add(waiting);
        }
    }

    /** Reads the scan as if it stood below the notice. A number that nobody has was most likely misread, and does not count. */
    private HeldContent withStudents(HeldScan scan, NoticeReading notice) {
        NoticeReading both = new NoticeReader(times)
                .read(
                        raw.with(
                                "<div>" + DocumentFacts.start(raw.content()) + "</div>"
                                        + (scan.html().getBytes(UTF_8).length <= RawNotice.MAX_CONTENT_BYTES / 2
                                                ? scan.html()
                                                : DocumentFacts.start(scan.html())),
                                List.of()),
                        notice.origin());
        Set<String> numbers = both.students().stream()
                .map(Student::enrollment)
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(HashSet::new));
        notice.students().stream().map(Student::key).forEach(numbers::remove);
        Set<String> known = numbers.isEmpty() ? numbers : source.known(numbers);
        return scan.file()
                .listing(
                        both.students().stream()
                                .filter(student -> known.contains(student.key()))
                                .toList(),
                        both.groups());
    }

    private static String tidy(String name) {
        return Html.shorten(TextRepair.mend(name).replaceAll("\\s+", " ").strip(), RawFile.MAX_NAME_LENGTH);
    }

    /** Under a title whose notices have no list, its rows would be shown as plain text. */
    private void list(String name, String html, boolean whole) {
        if (!NoticeReader.readsLists(raw.title())) {
            withhold(name, LISTS_STUDENTS);
        } else if (!append(html)) {
            withhold(name, "its list is too long, and only the beginning is shown");
        } else if (!whole) {
            withhold(name, "only a part of it could be read");
        }
    }

    private void describeEvents() {
        boolean blank = events.size() == 1 && HtmlReader.read(raw.content()).isEmpty();
        events.stream()
                .filter(event -> events.size() > 1 || blank)
                .forEach(event -> append(InvitationFacts.html(event, events.size() > 1, times)));
    }

    private void withhold(String name, String note) {
        attachments.add(new NoticeAttachment(name, null, false, note));
    }

    /** As many whole rows or paragraphs as a notice has room for. */
    private boolean append(String html) {
        if (!content.isEmpty() && content.indexOf("<") < 0) {
            content.replace(0, content.length(), content.toString().replace("\n", "<br>"));
        }
        int room = RawNotice.MAX_CONTENT_BYTES - content.toString().getBytes(UTF_8).length;
        byte[] bytes = html.getBytes(UTF_8);
        if (bytes.length <= room) {
            content.append(html);
            return true;
        }
        String start = new String(bytes, 0, Math.max(0, room), UTF_8);
        int afterLastTable = start.contains(TABLE_END) ? start.lastIndexOf(TABLE_END) + TABLE_END.length() : 0;
        boolean withinTable = start.lastIndexOf("<table") >= afterLastTable;
        content.append(start, 0, Math.max(afterLastTable, start.lastIndexOf(withinTable ? "<tr" : "<p")));
        return false;
    }
}
