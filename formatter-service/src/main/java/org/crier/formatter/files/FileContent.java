package org.crier.formatter.files;

import java.util.List;
import org.crier.formatter.holding.HiddenCells;
import org.crier.formatter.students.PeopleTable;
import org.crier.runtime.files.Archives;

/** What one file turned out to hold. */
sealed interface FileContent {
    /** @param zip a student can open it, as they cannot open {@code winmail.dat} */
    record Archive(List<Archives.Member> members, boolean zip) implements FileContent, FileVerdict {}

    /** @param whole false where only a part of it was read */
    record Document(String html, boolean whole) implements FileContent {}

    /**
     * A picture, or a PDF with scanned pages, whose words were recognised and so may be wrong.
     *
     * @param html empty for a picture without words
     * @param whole false where some of its writing could not be made out
     */
    record Scan(String html, boolean whole) implements FileContent {}

    /**
     * @param students its lists of students, as HTML; empty if it has none
     * @param hidden what was left out of those
     * @param tables all that it holds, with its hidden sheets and its comments
     */
    record Sheets(String students, HiddenCells hidden, List<PeopleTable> tables) implements FileContent {}

    record Invitation(List<CalendarEvent> events) implements FileContent, FileVerdict {}

    /** It may be of use to a reader, but Crier cannot tell what it holds. */
    record Unread(String reason) implements FileContent {}

    /** Of no use to a reader, or likely to hold a list that cannot be checked. */
    record Unusable(String reason) implements FileContent {}
}
