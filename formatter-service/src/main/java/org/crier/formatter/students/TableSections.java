package org.crier.formatter.students;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.kit.text.NoticeLine;
import org.crier.kit.text.RichText;

/** Turns a table's section rows, such as "Not selected", into lines of text, and repeats its headings below each. */
final class TableSections {
    private TableSections() {}

    static List<NoticeLine> opened(List<NoticeLine> lines) {
        Set<Integer> ofStudents = lines.stream()
                .filter(TableSections::numbered)
                .map(NoticeLine::table)
                .collect(Collectors.toSet());
        Map<Integer, NoticeLine> headings = new HashMap<>();
        List<NoticeLine> opened = new ArrayList<>();
        for (int at = 0; at < lines.size(); at++) {
            NoticeLine line = lines.get(at);
            List<String> cells =
                    cells(line).filter(cell -> !cell.isEmpty()).distinct().toList();
            if (line.table() == 0 || !ofStudents.contains(line.table())) {
                opened.add(line);
            } else if (cells.size() == 1
                    && !numbered(line)
                    && !cells.get(0).matches("\\d+\\.?")
                    && !strayCell(line, cells.get(0))) {
                opened.add(NoticeLine.of(cells.get(0)));
            } else if (!numbered(line)
                    && TableColumn.headings(cells)
                    && (opened.isEmpty() || opened.get(opened.size() - 1).table() != line.table())) {
                headings.put(line.table(), line);
                if (at + 1 < lines.size()
                        && lines.get(at + 1).table() == line.table()
                        && cells(lines.get(at + 1))
                                        .filter(cell -> !cell.isEmpty())
                                        .distinct()
                                        .count()
                                > 1) {
                    opened.add(line);
                }
            } else {
                if (headings.containsKey(line.table())
                        && (opened.isEmpty() || opened.get(opened.size() - 1).table() != line.table())) {
                    opened.add(headings.get(line.table()));
                }
                opened.add(line);
            }
        }
        return opened;
    }

    /** A section's heading stands in the first column. A name or a contact is a student's, wherever it stands. */
    private static boolean strayCell(NoticeLine row, String cell) {
        return CellClassifier.contact(cell)
                || (row.cells().get(0).plain().isEmpty() ? PersonNames.opens(cell) : PersonNames.opensInFull(cell));
    }

    private static boolean numbered(NoticeLine line) {
        return line.table() > 0
                && cells(line).anyMatch(cell -> CellClassifier.likeness(cell).atLeast(CellClassifier.Likeness.LIKELY));
    }

    private static Stream<String> cells(NoticeLine line) {
        return line.cells().stream().map(RichText::plain);
    }
}
