package org.crier.formatter.files;

import java.util.List;

/** What one file turned out to hold. */
sealed interface FileContent {
    /** @param poster Telegram takes it as a photo, and it is large enough to be one */
    record Picture(boolean poster) implements FileContent {}

    /** @param whole false where only its beginning was read */
    record Document(String html, boolean whole) implements FileContent {}

    /**
     * A picture, or a PDF with scanned pages, whose words were recognised and so may be wrong.
     *
     * @param html empty for a picture without words
     * @param whole false where some of its writing could not be made out
     */
    record Scan(String html, boolean whole) implements FileContent {}

    /** @param students its lists of students, as HTML; empty if it has none */
    record Sheets(String students) implements FileContent {}

    record Invitation(List<CalendarEvent> events) implements FileContent {}

    /** It is passed on as it came. */
    record Unread(String reason) implements FileContent {}

    /** Of no use to a reader, or likely to hold a list that cannot be checked. */
    record Unusable(String reason) implements FileContent {}
}
