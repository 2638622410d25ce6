package org.crier.runtime.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crier.model.InvalidInput;

/** Keeps a workbook's hidden sheets and its cells' comments apart from the sheets that it shows. */
final class AsideCollector {
    private static final int MAX_COMMENT_CHARACTERS = 1_000_000;

    private final boolean wanted;
    private final List<Spreadsheet.Sheet> hiddenSheets = new ArrayList<>();
    private final List<Spreadsheet.Comment> comments = new ArrayList<>();
    private final Map<Long, List<String>> commentsByRow = new HashMap<>();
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
            commentsByRow.computeIfAbsent(row, none -> new ArrayList<>()).add(text.strip());
        }
    }

    /** Ends a sheet, and gives it back unless it is hidden. */
    Optional<Spreadsheet.Sheet> shown(Spreadsheet.Sheet sheet, boolean hidden) {
        for (Spreadsheet.Row row : sheet.rows()) {
            attachComments(sheet, row);
        }
        for (long emptyRow : List.copyOf(commentsByRow.keySet())) {
            attachComments(sheet, new Spreadsheet.Row(Math.toIntExact(emptyRow), List.of()));
        }
        if (hidden) {
            hiddenSheets.add(sheet);
        }
        return hidden ? Optional.empty() : Optional.of(sheet);
    }

    Spreadsheet.WithAsides beside(Spreadsheet shown) {
        return new Spreadsheet.WithAsides(shown, List.copyOf(hiddenSheets), List.copyOf(comments));
    }

    private void attachComments(Spreadsheet.Sheet sheet, Spreadsheet.Row row) {
        List<String> texts = commentsByRow.remove((long) row.number());
        if (texts != null) {
            texts.forEach(text -> comments.add(new Spreadsheet.Comment(sheet.name(), row, text)));
        }
    }
}
