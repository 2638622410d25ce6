package org.crier.formatter.students;

import java.util.List;
import org.crier.kit.text.NoticeLine;
import org.crier.kit.text.TextSpan;

/** A student whose row the office has struck through is not on its list, and nobody is shown that they were. */
public final class StruckRows {
    private StruckRows() {}

    public static long countIn(List<NoticeLine> lines) {
        return lines.stream().filter(StruckRows::struck).count();
    }

    static List<NoticeLine> without(List<NoticeLine> lines) {
        return lines.stream().filter(line -> !struck(line)).toList();
    }

    /** A number or a name that is struck and written anew has only been corrected. */
    private static boolean struck(NoticeLine line) {
        List<String> struck = line.cells().stream()
                .flatMap(cell -> cell.spans().stream())
                .filter(span -> span.tags().contains("s"))
                .map(TextSpan::text)
                .toList();
        if (struck.isEmpty() || (line.table() == 0 && !StudentLineReader.shortAsARow(line.text()))) {
            return false;
        }
        boolean keepsNumber = StudentMentions.hasNumber(line.text());
        if (struck.stream().anyMatch(StudentMentions::hasNumber)) {
            return !keepsNumber;
        }
        boolean listed = keepsNumber
                || ((line.table() > 0 || !line.marker().isEmpty())
                        && line.text().matches("\\P{L}*"));
        return listed
                && struck.stream().anyMatch(PersonNames::opensInFull)
                && line.cells().stream()
                        .noneMatch(cell -> PersonNames.opensInFull(cell.plain().replaceAll("\\S*\\d\\S*", " ")));
    }
}
