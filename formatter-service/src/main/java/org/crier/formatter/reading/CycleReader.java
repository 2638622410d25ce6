package org.crier.formatter.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crier.formatter.markup.WordMatcher;
import org.crier.kit.text.NoticeLine;
import org.crier.model.notice.Eligibility;
import org.crier.model.people.Programme;

/** Reads whom the portal's notice of a placement cycle is for. */
final class CycleReader {
    private static final Pattern PROGRAMME =
            Pattern.compile("(?i)(.{1,60}?)(?: - .{1,120}?)?(?: \\((20\\d\\d) Pass ?out Batch\\))?");

    private CycleReader() {}

    /** Sets the eligibility only if every programme is understood, and gives the lines that are still worth showing. */
    static List<NoticeLine> read(List<NoticeLine> lines, FactsBuilder builder) {
        int heading = lines.stream()
                .map(line -> WordMatcher.key(line.text()).replace("programmes", "programs"))
                .toList()
                .indexOf("applicable programs");
        List<NoticeLine> items = heading < 0
                ? List.of()
                : lines.stream()
                        .skip(heading + 1L)
                        .takeWhile(line -> line.depth() > 0 || programme(line).isPresent())
                        .toList();
        List<Matcher> programmes =
                items.stream().flatMap(line -> programme(line).stream()).toList();
        List<NoticeLine> rest = new ArrayList<>(lines);
        if (!items.isEmpty() && programmes.size() == items.size()) {
            // A programme without a batch may be open to every batch.
            boolean dated = programmes.stream().allMatch(each -> each.group(2) != null);
            List<Integer> batches = !dated
                    ? List.of()
                    : programmes.stream()
                            .map(each -> Integer.valueOf(each.group(2)))
                            .distinct()
                            .sorted()
                            .toList();
            builder.eligibility = new Eligibility(
                    programmes.stream()
                            .map(each -> new Eligibility.Course(each.group(1), Eligibility.Course.ANY))
                            .distinct()
                            .toList(),
                    List.of(),
                    batches,
                    false,
                    true);
            if (batches.size() == 1) {
                rest.subList(heading, heading + 1 + items.size()).clear();
            }
        }
        rest.removeIf(line -> line.text().matches("(?i)Placement cycle .* is now open for registrations\\."));
        return rest;
    }

    /** A line names a programme if it ends in a batch, or if it is a known name and holds no year. */
    private static Optional<Matcher> programme(NoticeLine line) {
        return Optional.of(PROGRAMME.matcher(line.text()))
                .filter(Matcher::matches)
                .filter(match -> match.group(2) != null
                        || (Programme.named(match.group(1)).isPresent()
                                && !line.text().matches(".*20\\d\\d.*")));
    }
}
