package org.crier.formatter.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.crier.formatter.markup.HtmlReader;
import org.crier.formatter.markup.TextRepair;
import org.crier.formatter.reading.NoticeReader;
import org.crier.formatter.reading.NoticeReading;
import org.crier.formatter.students.StudentLists;
import org.crier.model.Times;
import org.crier.model.notice.NoticeAttachment;
import org.crier.model.notice.RawFile;
import org.crier.model.notice.RawNotice;

/** A notice's files, read: which are handed out, and what they add to its text. */
public final class NoticeFiles {
    private static final String LISTS_STUDENTS = "not passed on, since it lists students";
    private static final String TABLE_END = "</table>";

    /** Previews and the topic's notices take turns, so that one file is in memory and one PDF's process runs at a time. */
    private static final Lock READING = new ReentrantLock(true);

    /** Gives the bytes of a stored file, by its id. */
    public interface Source {
        Source NONE = id -> Optional.empty();

        Optional<byte[]> bytes(String id);
    }

    private final RawNotice raw;
    private final Times times;
    private final StringBuilder content;
    private final List<NoticeAttachment> attachments = new ArrayList<>();
    private final List<String> documents = new ArrayList<>();
    private final Set<CalendarEvent> events = new LinkedHashSet<>();

    private NoticeFiles(RawNotice raw, Times times) {
        this.raw = raw;
        this.times = times;
        this.content = new StringBuilder(raw.content());
    }

    public static NoticeFiles read(RawNotice raw, Source source, Times times) {
        NoticeFiles files = new NoticeFiles(raw, times);
        FileContentReader reader = new FileContentReader(times.zone());
        Set<String> seen = new HashSet<>();
        for (RawFile file : raw.files()) {
            String id = file.withoutContent().id();
            String name = TextRepair.mend(file.name()).replaceAll("\\s+", " ").strip();
            if (id == null) {
                files.withhold(name, "not passed on: " + file.missing());
            } else if (seen.add(id)) {
                READING.lock();
                try {
                    files.take(
                            name,
                            id,
                            file.bytes()
                                    .or(() -> source.bytes(id))
                                    .map(bytes -> reader.read(name, bytes))
                                    .orElse(new FileContent.Unusable("it is no longer kept")));
                } finally {
                    READING.unlock();
                }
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

    /** Adds what the files state and the notice itself does not. */
    public NoticeReading complete(NoticeReading reading) {
        NoticeReading read = new DocumentFacts(notice(), documents, times).addTo(reading);
        return events.size() == 1 ? InvitationFacts.add(events.iterator().next(), read, times) : read;
    }

    private void take(String name, String id, FileContent file) {
        if (file instanceof FileContent.Picture picture) {
            attachments.add(new NoticeAttachment(
                    name, id, picture.poster() && attachments.stream().noneMatch(NoticeAttachment::poster), null));
        } else if (file instanceof FileContent.Document document) {
            if (!StudentLists.of(raw.title(), HtmlReader.read(document.html()), false)
                    .students()
                    .isEmpty()) {
                list(name, document.html(), document.whole());
            } else {
                documents.add(DocumentFacts.start(document.html()));
                attachments.add(
                        new NoticeAttachment(name, id, false, document.whole() ? null : "only its beginning was read"));
            }
        } else if (file instanceof FileContent.Sheets sheets) {
            if (sheets.students().isEmpty()) {
                attachments.add(new NoticeAttachment(name, id, false, null));
            } else {
                list(name, sheets.students(), true);
            }
        } else if (file instanceof FileContent.Invitation invitation) {
            events.addAll(invitation.events());
        } else if (file instanceof FileContent.Unread unread) {
            attachments.add(new NoticeAttachment(name, id, false, "not read: " + unread.reason()));
        } else if (file instanceof FileContent.Unusable unusable) {
            withhold(name, "not passed on: " + unusable.reason());
        }
    }

    /** Under a title whose notices have no list, its rows would be shown as plain text. */
    private void list(String name, String html, boolean whole) {
        if (!NoticeReader.readsLists(raw.title())) {
            withhold(name, LISTS_STUDENTS);
        } else if (!append(html) || !whole) {
            withhold(name, "its list is too long, and only the beginning is shown");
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
