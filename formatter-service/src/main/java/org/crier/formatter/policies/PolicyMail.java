package org.crier.formatter.policies;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A mail that is the whole placement policy of one batch. One that only mentions the policy, amends a clause or
 * points to an attachment must not replace the document, and stays an ordinary notice.
 */
record PolicyMail(int year, String title, String markdown) {
    private static final int SHORTEST = 60;
    private static final int LONGEST_COVER_NOTE = 400;
    private static final Pattern POLICY = Pattern.compile(
            "(?i)\\b(placements?|recruitment|internships?|campus|t&p|batch|20\\d\\d)\\b.*\\bpolic(y|ies)\\b|\\bpolic(y|ies)\\b.*\\b(placements?|batch|20\\d\\d)\\b");
    private static final Pattern ONLY_ABOUT = Pattern.compile(
            "(?i)\\b(remind\\w*|violat\\w*|debarr?\\w*|breach|session|briefing|meeting|webinar|orientation|clarif\\w*|amendments?|addendum|corrigendum|acknowledg\\w*|undertaking|sign|submit|deadline|as per|analyst|intern|hiring|shortlist\\w*)\\b");
    private static final Pattern ELSEWHERE = Pattern.compile("(?i)attach|\\bpfa\\b|https?://");
    /** Of a span such as 2023-27 the last year is the one of graduation. */
    private static final String YEAR = "(?:20\\d\\d\\s*[-–/]\\s*(?:20)?|20)([23]\\d|40)\\b";

    private static final String BATCH = "(?:batch|graduat\\w+|pass(?:ing)?[ -]?outs?|class of)";
    private static final List<Pattern> YEAR_BESIDE = Stream.of(BATCH, "polic(?:y|ies)")
            .map(word -> Pattern.compile(
                    "(?i)" + word + "[^\\d\\n.]{0,15}" + YEAR + "|\\b" + YEAR + "[^\\d\\n.]{0,15}" + word))
            .toList();

    /** @param labelled its sender or the model has called it a policy */
    static Optional<PolicyMail> read(String subject, String html, boolean labelled, @Nullable Integer modelsYear) {
        if (!(labelled || POLICY.matcher(subject).find())
                || ONLY_ABOUT.matcher(subject).find()) {
            return Optional.empty();
        }
        String markdown = MarkdownConverter.of(html);
        if (markdown.length() < SHORTEST
                || (markdown.length() < LONGEST_COVER_NOTE
                        && ELSEWHERE.matcher(markdown).find())) {
            return Optional.empty();
        }
        return year(subject)
                .or(() -> Optional.ofNullable(modelsYear).filter(year -> year >= 2020 && year <= 2040))
                .or(() -> year(markdown))
                .map(year -> new PolicyMail(year, title(subject), markdown));
    }

    private static Optional<Integer> year(String text) {
        return YEAR_BESIDE.stream()
                .flatMap(pattern -> pattern.matcher(text).results())
                .map(found -> 2000 + Integer.parseInt(found.group(found.group(1) == null ? 2 : 1)))
                .findFirst();
    }

    /** The subject without its year, which the slug and the badge add. */
    private static String title(String subject) {
        String title = subject.replaceAll(
                        "(?i)\\b(fwd?|re):|\\b(for|of)( the)?(?= (" + BATCH + "|20\\d\\d))|\\b" + BATCH + "( of)?|"
                                + YEAR,
                        " ")
                .replaceAll("\\(\\s*\\)", "")
                .replaceAll("^[\\s\\p{Punct}–—]+|[\\s|:,–—-]+$", "")
                .replaceAll("\\s+", " ");
        return title.isEmpty() ? "Placement Policy" : title;
    }
}
