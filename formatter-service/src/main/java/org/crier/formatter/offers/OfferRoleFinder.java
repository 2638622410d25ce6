package org.crier.formatter.offers;

import java.util.List;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.crier.model.notice.Detail;

/** Finds the roles that a line of an offer mail names. */
final class OfferRoleFinder {
    private static final String LABELS =
            "(?:job |offered )?(?:role|profile|designation|position|job title)(?: offered| \\d)?";
    private static final String END =
            "(?= (?:at|with|by|in|on|for|from|and (?:a|the|will)|having|offering)\\b| [–—|-] |[,;:(|]|\\.(?: |$)| (?:CTC|₹|INR|Rs)|$)";
    private static final Pattern LABEL = Pattern.compile("(?i)" + LABELS);
    private static final String TITLE =
            "(?:engineer|developer|analyst|intern|trainee|consultant|associate|manager|scientist|designer|architect|specialist|executive|programmer|officer|researcher|sde|sdet|swe)s?";
    private static final Pattern TITLE_WORD = Pattern.compile("(?i)\\b" + TITLE + "\\b");
    private static final String CAPITALISED = "\\p{Lu}[\\p{L}\\d/&+-]*(?: (?:& )?[\\p{Lu}\\d][\\p{L}\\d/&+-]*){0,5}";
    private static final List<Pattern> SHAPES = List.of(
            Pattern.compile("(?i)\\b" + LABELS + " *[:–-] *(\\p{L}.{1,80}?)" + END),
            Pattern.compile("(?i)\\b(?:role|position|post|profile|designation) of (?:an? )?(\\p{L}.{1,80}?)" + END),
            Pattern.compile("\\b(?:for|offered|in) (?:the |an? )?(" + CAPITALISED + ") (?i:role|position|profile)"),
            Pattern.compile("\\b[aA]s (?:an? )?(?=(?:[\\w/&-]+ ){0,4}(?i:" + TITLE + ")\\b)(\\p{L}.{1,80}?)" + END),
            Pattern.compile("^\\W*(?:\\d[.)] *)?(?=(?:[\\w/&-]+ ){0,4}(?i:" + TITLE + ")\\b)(" + CAPITALISED
                    + ") *(?:[:(|,–—@-]|$)"));

    /** @param at where in its line it begins */
    record Mention(String role, int at) {}

    private OfferRoleFinder() {}

    static List<Mention> in(String line) {
        return SHAPES.stream()
                .flatMap(shape -> shape.matcher(line).results())
                .map(found -> new Mention(found.group(1).strip(), found.start(1)))
                .collect(Collectors.toMap(Mention::at, mention -> mention, (first, later) -> first, TreeMap::new))
                .values()
                .stream()
                .toList();
    }

    /** A student's own column, known by its heading or, without one, by its words. */
    static boolean isRole(Detail column) {
        return !column.value().isBlank()
                && (LABEL.matcher(column.label()).find()
                        || (column.label().isEmpty()
                                && TITLE_WORD.matcher(column.value()).find()));
    }
}
