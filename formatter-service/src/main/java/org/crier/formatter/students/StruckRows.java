package org.crier.formatter.students;

import java.util.List;
import java.util.stream.Collectors;
import org.crier.kit.text.NoticeLine;
import org.crier.kit.text.RichText;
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

    /** A number or a name that is struck and written anew in its cell has only been corrected. */
    private static boolean struck(NoticeLine line) {
        if (line.cells().stream().allMatch(cell -> struckWords(cell).isEmpty())
                || (line.table() == 0 && !StudentLineReader.shortAsARow(line.text()))) {
            return false;
        }
        if (line.cells().stream()
                .anyMatch(cell ->
                        StudentMentions.hasNumber(struckWords(cell)) && !StudentMentions.hasNumber(cell.plain()))) {
            return true;
        }
        boolean numbered = StudentMentions.hasNumber(line.text());
        boolean struckWhole =
                (line.table() > 0 || !line.marker().isEmpty()) && line.text().matches("\\P{L}*");
        // The first cell that may be a name is the student's. A later one may be a place.
        return line.cells().stream()
                .filter(cell -> hasName(cell.plain()) || hasName(struckWords(cell)))
                .findFirst()
                .filter(cell -> !hasName(cell.plain())
                        && (numbered || (struckWhole && PersonNames.opensInFull(struckWords(cell)))))
                .isPresent();
    }

    private static boolean hasName(String words) {
        return PersonNames.opens(words.replaceAll("\\S*\\d\\S*", " "));
    }

    private static String struckWords(RichText cell) {
        return cell.spans().stream()
                .filter(span -> span.tags().contains("s"))
                .map(TextSpan::text)
                .collect(Collectors.joining(" "));
    }
}
