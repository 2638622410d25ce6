package org.crier.formatter.files;

import java.util.List;
import org.crier.formatter.holding.HiddenCells;
import org.crier.formatter.markup.HtmlReader;
import org.crier.formatter.students.PeopleFinder;
import org.crier.formatter.students.PeopleTable;
import org.crier.formatter.students.StudentLists;
import org.crier.kit.text.NoticeLine;
import org.jspecify.annotations.Nullable;

/** What becomes of one file. Others get it only if it was read whole and is about no person. An archive and an invitation are taken apart. */
sealed interface FileVerdict
        permits FileVerdict.Shared,
                FileVerdict.Held,
                FileVerdict.Listing,
                FileVerdict.Dropped,
                FileContent.Archive,
                FileContent.Invitation {
    String OF_PEOPLE = "it may be about people";

    /** @param note what of it was not read */
    record Shared(@Nullable String note) implements FileVerdict {}

    /** The office is asked. */
    record Held(String reason) implements FileVerdict {}

    /** Its list of students becomes the notice's, and the file is not kept. */
    record Listing(String html, boolean whole, HiddenCells hidden) implements FileVerdict {}

    record Dropped(String reason) implements FileVerdict {}

    default boolean keepsFile() {
        return this instanceof Shared || this instanceof Held;
    }

    /** @param vouched its publisher has it shared though Crier cannot read it */
    static FileVerdict of(FileContent file, String title, boolean vouched) {
        if (file instanceof FileContent.Document document) {
            List<NoticeLine> lines = HtmlReader.read(document.html());
            if (listsStudents(title, lines)) {
                return new Listing(document.html(), document.whole(), HiddenCells.NONE);
            }
            if (PeopleFinder.inDocument(lines)) {
                return aboutPeople(hasWhatIsNeverStored(lines));
            }
            return document.whole()
                    ? new Shared(null)
                    : unread(vouched, "only a part of it was read", "only a part of it could be read");
        }
        if (file instanceof FileContent.Scan scan) {
            List<NoticeLine> lines = HtmlReader.read(scan.html());
            if (listsStudents(title, lines) || PeopleFinder.inDocument(lines)) {
                return new Held(OF_PEOPLE + (scan.whole() ? "" : ", and some of its writing could not be read"));
            }
            return scan.whole() ? new Shared(null) : unread(vouched, null, "some of its writing could not be read");
        }
        if (file instanceof FileContent.Sheets sheets) {
            if (!sheets.students().isEmpty()) {
                return new Listing(sheets.students(), true, sheets.hidden());
            }
            List<PeopleTable> ofPeople = sheets.tables().stream()
                    .filter(table -> table.aboutPeople(""))
                    .toList();
            return ofPeople.isEmpty()
                    ? new Shared(null)
                    : aboutPeople(ofPeople.stream().anyMatch(PeopleTable::hasWhatIsNeverStored));
        }
        if (file instanceof FileContent.Unread unread) {
            return unread(vouched, "not read: " + unread.reason(), unread.reason());
        }
        return file instanceof FileContent.Unusable unusable ? new Dropped(unusable.reason()) : (FileVerdict) file;
    }

    private static boolean listsStudents(String title, List<NoticeLine> lines) {
        return !StudentLists.of(title, lines, false).parts().isEmpty();
    }

    private static boolean hasWhatIsNeverStored(List<NoticeLine> lines) {
        return PeopleFinder.tablesIn(lines).stream()
                .map(table -> lines.subList(table.start(), table.end()))
                .anyMatch(rows -> !NoticeLine.text(PeopleFinder.withoutWhatIsNeverStored(rows))
                        .equals(NoticeLine.text(rows)));
    }

    /** A file with columns that are never stored cannot even wait. */
    private static FileVerdict aboutPeople(boolean hasWhatIsNeverStored) {
        return hasWhatIsNeverStored ? new Dropped("it has people's contacts or personal data") : new Held(OF_PEOPLE);
    }

    private static FileVerdict unread(boolean vouched, @Nullable String note, String reason) {
        return vouched ? new Shared(note) : new Held(reason);
    }
}
