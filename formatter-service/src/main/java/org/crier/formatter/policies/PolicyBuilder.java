package org.crier.formatter.policies;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crier.model.placement.Policy;

/** Builds the document of a batch's policy. */
public final class PolicyBuilder {
    private static final Pattern HEADING = Pattern.compile("(#{2,3}) +(.*\\S)");

    private PolicyBuilder() {}

    public static Policy of(
            int year, String title, String markdown, List<String> updatedDates, Instant createdAt, Instant updatedAt) {
        return new Policy(
                year,
                slug(title) + "-" + year,
                title,
                title.toUpperCase(Locale.ROOT) + " " + year,
                markdown,
                contents(markdown),
                updatedDates,
                createdAt,
                updatedAt);
    }

    /** New content under the old title. */
    static Policy revised(Policy known, String markdown, LocalDate day, Instant at) {
        List<String> dates = Stream.concat(known.updatedDates().stream(), Stream.of(day.toString()))
                .distinct()
                .toList();
        return of(known.id(), known.title(), markdown, dates, known.createdAt(), at);
    }

    private static List<Policy.Heading> contents(String markdown) {
        List<Policy.Heading> headings = new ArrayList<>();
        Map<String, Integer> uses = new HashMap<>();
        boolean fenced = false;
        for (String line : markdown.lines().map(String::strip).toList()) {
            fenced ^= line.startsWith("```") || line.startsWith("~~~");
            Matcher heading = HEADING.matcher(line);
            if (!fenced && heading.matches()) {
                String text = heading.group(2).replaceAll("\\\\(.)|\\*", "$1");
                int repeat = uses.merge(slug(text), 1, Integer::sum) - 1;
                headings.add(new Policy.Heading(
                        slug(text) + (repeat == 0 ? "" : "-" + repeat),
                        text,
                        heading.group(1).length()));
            }
        }
        return headings;
    }

    private static String slug(String text) {
        return text.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{M}\\p{N}\\s-]", "")
                .strip()
                .replaceAll("[\\s-]+", "-");
    }
}
