package org.crier.formatter.holding;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crier.formatter.markup.HtmlReader;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** How many rows and columns of a table its writer has hidden. */
public record HiddenCells(long rows, long columns) {
    public static final HiddenCells NONE = new HiddenCells(0, 0);

    static HiddenCells in(String html) {
        if (Stream.of("hidden", "none", "NONE").noneMatch(html::contains)) {
            return NONE;
        }
        List<Element> hidden = Jsoup.parseBodyFragment(html).select(HtmlReader.HIDDEN).stream()
                .filter(Element::hasText)
                .toList();
        return new HiddenCells(
                hidden.stream().filter(element -> element.nameIs("tr")).count(),
                hidden.stream()
                        .filter(element -> element.is("td, th"))
                        .map(Element::elementSiblingIndex)
                        .distinct()
                        .count());
    }

    /** Such as "2 hidden rows and 1 struck row". Empty if there is nothing to say. */
    public Optional<String> words(long struckRows) {
        return Stream.of(
                        counted(rows, "hidden row"),
                        counted(columns, "hidden column"),
                        counted(struckRows, "struck row"))
                .flatMap(Optional::stream)
                .reduce((one, next) -> one + " and " + next);
    }

    private static Optional<String> counted(long count, String noun) {
        return count == 0 ? Optional.empty() : Optional.of(count + " " + noun + (count == 1 ? "" : "s"));
    }
}
