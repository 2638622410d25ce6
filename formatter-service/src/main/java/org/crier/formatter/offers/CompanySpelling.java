package org.crier.formatter.offers;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.crier.model.Companies;

/**
 * A company's name, ready to be compared more widely than {@link Companies#key} does: with a trade word more or less,
 * as initials, or with one letter mistyped. A merge cannot be undone, so this is stricter than the matching of jobs.
 *
 * @param stem the key without trade words
 * @param capitals it is written as an abbreviation would be
 */
record CompanySpelling(String key, String stem, String initials, boolean capitals) {
    private static final Pattern TRADE = Pattern.compile(
            "(technologies|technology|solutions|services|systems|software|labs|group|global|international)+$");
    private static final int SHORTEST = 3;
    private static final int SHORTEST_WITH_A_SLIP = 9;
    private static final LevenshteinDistance ONE_SLIP = new LevenshteinDistance(1);

    static CompanySpelling of(String company) {
        String key = Companies.key(company);
        String initials = Arrays.stream(company.toLowerCase(Locale.ROOT)
                        .replaceAll("\\(.*|\\b(pvt|private|ltd|limited|inc|and|of|the)\\b", " ")
                        .split("[^\\p{L}]+", -1))
                .filter(word -> !word.isEmpty())
                .map(word -> word.substring(0, 1))
                .collect(Collectors.joining());
        return new CompanySpelling(
                key, TRADE.matcher(key).replaceFirst(""), initials, company.startsWith(key.toUpperCase(Locale.ROOT)));
    }

    boolean sameCompany(CompanySpelling other) {
        return key.equals(other.key) || shortens(other) || other.shortens(this) || slipOf(other);
    }

    /** "Quillon" is "Quillon Systems", but "Quillon Systems" need not be "Quillon Labs". */
    private boolean shortens(CompanySpelling full) {
        return key.length() >= SHORTEST
                && ((stem.equals(full.stem) && full.key.startsWith(key)) || (capitals && key.equals(full.initials)));
    }

    private boolean slipOf(CompanySpelling other) {
        return Math.min(stem.length(), other.stem.length()) >= SHORTEST_WITH_A_SLIP
                && stem.charAt(0) == other.stem.charAt(0)
                && (stem + other.stem).chars().allMatch(Character::isLetter)
                && ONE_SLIP.apply(stem, other.stem) == 1;
    }
}
