package org.crier.model.drive;

import java.util.List;
import java.util.regex.Pattern;
import org.crier.model.notice.Detail;

/** Tells which cells of a student's row say when they are expected, and which say where. */
public final class RowCells {
    private static final Pattern TIME = Pattern.compile(
            "(?i)\\b(?:slots?|time|timings?|schedule|(?<!joining |birth )date(?! of (?:birth|joining))|day)\\b|\\d[:.]\\d\\d ?[ap]\\.?m\\b|\\d ?[ap]m\\b|\\d:\\d\\d");
    private static final Pattern PLACE = Pattern.compile("(?i)\\b(?:lab|room|hall|venue|seat|cabin|centre|center)\\b");

    private RowCells() {}

    public static boolean isTime(Detail cell) {
        return TIME.matcher(nameOf(cell)).find()
                || cell.value().matches("(?i)\\d{1,2}(?:[:.]\\d\\d)? ?[ap]\\.?m\\b.{0,14}");
    }

    public static boolean isPlace(Detail cell) {
        return PLACE.matcher(nameOf(cell)).find();
    }

    /** The cells of a row that still hold for this appointment. */
    public static List<Detail> holding(List<Detail> cells, Standing.Seat seat) {
        return cells.stream()
                .filter(cell -> !(seat.timeMoved() && isTime(cell)) && !(seat.venueMoved() && isPlace(cell)))
                .toList();
    }

    private static String nameOf(Detail cell) {
        return cell.label().isEmpty() ? cell.value() : cell.label();
    }
}
