package org.crier.formatter.holding;

import java.util.ArrayList;
import java.util.List;
import org.crier.formatter.students.PeopleFinder;
import org.crier.formatter.students.StruckRows;
import org.crier.formatter.students.StudentLists;
import org.crier.kit.text.NoticeLine;

/**
 * A notice's text without the tables that may be about people.
 *
 * @param held those tables, and a note of the rows that were hidden or struck through
 */
public record HeldTables(StudentLists lists, List<HeldContent> held) {
    /** @param lines all that {@code html} shows */
    public static HeldTables takenFrom(StudentLists lists, String html, List<NoticeLine> lines) {
        List<NoticeLine> prose = lists.prose();
        List<PeopleFinder.Run> tables = PeopleFinder.tablesIn(prose);
        List<HeldContent> held = new ArrayList<>();
        tables.forEach(table -> held.add(HeldContent.table(
                prose.subList(table.start(), table.end()),
                table.start() == 0 ? "" : prose.get(table.start() - 1).text())));
        boolean ofPeople = !lists.parts().isEmpty() || !tables.isEmpty();
        HiddenCells hidden = ofPeople ? HiddenCells.in(html) : HiddenCells.NONE;
        hidden.words(StruckRows.countIn(lines)).ifPresent(what -> held.add(HeldContent.leftOut("the list", what)));
        return new HeldTables(lists.without(tables), held);
    }
}
