package org.crier.runtime.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.crier.model.InvalidInput;

/** Keeps a workbook's hidden sheets and its cells' comments apart from the sheets that it shows. */
final class AsideCollector {
    private static final int MAX_COMMENT_CHARACTERS = 1_000_000;

    private final boolean wanted;
    private final List<Spreadsheet.Sheet> hiddenSheets = new ArrayList<>();
    private final List<Spreadsheet.Comment> comments = new ArrayList<>();
    private final Map<Long, StringJoiner> commentsByRow = new TreeMap<>();
    private long characters;

    /** @param wanted false where the readers are to pass over both */
    AsideCollector(boolean wanted) {
        this.wanted = wanted;
    }

    boolean wanted() {
        return wanted;
    }

    /** A comment in this row of the sheet that is being read. */
    void comment(long row, String text) {
        if (wanted && !text.isBlank()) {
            characters += text.length();
            InvalidInput.unless(
                    characters <= MAX_COMMENT_CHARACTERS, "the file's comments have more than a million characters");
            commentsByRow.computeIfAbsent(row, none -> new StringJoiner("; ")).add(RowCollector.tidy(text));
            InvalidInput.unless(
                    comments.size() + commentsByRow.size() <= Spreadsheet.MAX_ROWS,
                    "the file has more than 50,000 rows");
        }
    }

    /** Ends a sheet, and gives it back unless it is hidden. */
    Optional<Spreadsheet.Sheet> endSheet(Spreadsheet.Sheet sheet, boolean hidden) {
        commentsByRow.forEach((row, texts) ->
                comments.add(new Spreadsheet.Comment(sheet.name(), Math.toIntExact(row), texts.toString())));
        commentsByRow.clear();
        if (hidden) {
            hiddenSheets.add(sheet);
        }
        return hidden ? Optional.empty() : Optional.of(sheet);
    }

    Spreadsheet.WithAsides beside(Spreadsheet shown) {
        return new Spreadsheet.WithAsides(shown, List.copyOf(hiddenSheets), List.copyOf(comments));
    }
}
