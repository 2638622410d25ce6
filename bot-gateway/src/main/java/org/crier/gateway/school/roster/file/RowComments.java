package org.crier.gateway.school.roster.file;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crier.runtime.files.Spreadsheet.Comment;

/** The comments on a workbook's cells. Each is taken with its row, so that those of rows that nobody read are left over. */
final class RowComments {
    private record Place(String sheet, int row) {}

    private final Map<Place, Comment> untaken = new LinkedHashMap<>();

    RowComments(List<Comment> comments) {
        comments.forEach(comment -> untaken.put(new Place(comment.sheet(), comment.row()), comment));
    }

    Optional<String> take(String sheet, int row) {
        return Optional.ofNullable(untaken.remove(new Place(sheet, row))).map(Comment::text);
    }

    List<Comment> leftOver() {
        return List.copyOf(untaken.values());
    }
}
