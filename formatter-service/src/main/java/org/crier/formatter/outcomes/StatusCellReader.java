package org.crier.formatter.outcomes;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.crier.model.notice.Detail;

/** Reads the news of the cells in a status column. */
record StatusCellReader(StatementReader reader) {
    /** Words of a title or a heading that show its statuses to be about something other than a selection. */
    static final Pattern OTHER_MATTER = Wording.words(
            "dues|fees?|documents?|verification|library|hostel|medical|attendance|noc|scholarship|mock|semester|registered|placement status");

    private static final Pattern ANY_ROUND = Wording.words(Wording.ROUND);

    /**
     * The news of each cell, or nothing if one cannot be read.
     *
     * @param introduced the news of the words above the table. A "Yes" or a "No" then counts only under a heading of that news
     */
    List<PhraseTable> of(List<Detail> cells, Optional<PhraseTable> introduced) {
        List<PhraseTable> news = cells.stream()
                .flatMap(cell -> ofCell(cell, introduced).stream())
                .toList();
        return news.size() == cells.size() ? news : List.of();
    }

    /** A heading with two sides, such as "Pass/Fail", has no news of its own, and so gives none to a "Yes". */
    private Optional<PhraseTable> ofCell(Detail cell, Optional<PhraseTable> introduced) {
        String heading = Wording.normal(cell.label());
        Optional<PhraseTable> asked = reader.news(cell.label().replace("?", ""))
                .filter(news -> !news.bad() && introduced.orElse(news) == news);
        if (cell.value().matches("(?i)y|yes|n|no")) {
            return asked.map(news -> cell.value().matches("(?i)y.*") ? news : PhraseTable.OUT);
        }
        boolean ofResults = (heading.isEmpty()
                        || Wording.has(ListColumns.OF_RESULTS, heading)
                        || Wording.has(ANY_ROUND, heading)
                        || !PhraseTable.in(heading).isEmpty())
                && !Wording.has(OTHER_MATTER, heading)
                && !heading.matches(".*\\b(?:earlier|previous|old)\\b.*");
        return Optional.of(cell.value()).filter(value -> ofResults).flatMap(this::ofWord);
    }

    /** Some words have news only as the whole of a cell, or of a heading among others. */
    Optional<PhraseTable> ofWord(String words) {
        return switch (Wording.normal(words)) {
            case "regret", "regretted", "अचयनित", "चयनित नहीं", "चयन नहीं हुआ" -> Optional.of(PhraseTable.OUT);
            case "waiting", "wl", "on hold", "प्रतीक्षारत", "प्रतीक्षा सूची" -> Optional.of(PhraseTable.WAITLISTED);
            case "चयनित" -> Optional.of(PhraseTable.CHOSEN);
            default -> reader.news(words);
        };
    }
}
