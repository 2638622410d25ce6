package org.crier.formatter.drives;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.formatter.markup.Vocabulary;
import org.crier.formatter.markup.WordMatcher;
import org.crier.model.Companies;

/** How surely two names mean one company. */
final class CompanyNameMatcher {
    /** Best first. */
    enum Match {
        SAME,
        SHORT_FORM,
        MISTYPED,
        NONE
    }

    private static final Pattern OTHER_NAME =
            Pattern.compile("\\((?:(?i:formerly|earlier|aka)(?: known as)? ([^)]+)|(\\p{Lu}{2,6}))\\)");
    private static final Pattern TRADE = Pattern.compile(
            "(technolog(y|ies)|tech|infotech|labs?|solutions?|group|services|systems|software|holdings|networks|consulting|global|international|india|data){1,4}");
    private static final Set<String> NOT_INITIALLED =
            Set.of("pvt", "private", "ltd", "limited", "inc", "llp", "india", "and", "of", "the");

    private CompanyNameMatcher() {}

    static Match compare(String one, String other) {
        String key = Companies.key(one);
        String otherKey = Companies.key(other);
        if (key.isEmpty() || otherKey.isEmpty()) {
            return Match.NONE;
        }
        if (key.equals(otherKey)) {
            return Match.SAME;
        }
        if (shortForm(key, other) || shortForm(otherKey, one)) {
            return Match.SHORT_FORM;
        }
        // In a short name one wrong letter makes another name, while a lost or swapped one is still a slip.
        boolean slip = key.length() != otherKey.length()
                || key.chars().sum() == otherKey.chars().sum();
        return key.charAt(0) == otherKey.charAt(0) && WordMatcher.alike(key, otherKey, slip ? 6 : 7)
                ? Match.MISTYPED
                : Match.NONE;
    }

    /** Whether a title names the company, in full or by the short name that it gives itself. */
    static boolean mentioned(String company, String title) {
        return Stream.concat(
                        Stream.of(company.replaceAll("(?i)\\(.*?\\)|\\b(pvt|private|ltd|limited|inc|llp)\\b", "")),
                        otherNames(company))
                .map(name -> name.replaceAll("^\\W+|\\W+$", ""))
                .anyMatch(name -> name.length() > 2
                        && (title.contains(name) || (name.length() > 5 && !Vocabulary.looksOrdinary(name)))
                        && WordMatcher.contain(title, name));
    }

    private static boolean shortForm(String key, String fullName) {
        String full = Companies.key(fullName);
        String initials = WordMatcher.of(fullName.replaceAll("\\(.*?\\)", "")).stream()
                .filter(word -> !NOT_INITIALLED.contains(word))
                .map(word -> word.substring(0, 1))
                .collect(Collectors.joining());
        return otherNames(fullName).map(Companies::key).anyMatch(name -> name.equals(key) || withoutTrade(key, name))
                || (initials.length() >= 3 && initials.equals(key))
                || withoutTrade(key, full);
    }

    private static boolean withoutTrade(String key, String full) {
        return key.length() >= 3
                && full.startsWith(key)
                && TRADE.matcher(full.substring(key.length())).matches();
    }

    private static Stream<String> otherNames(String company) {
        return OTHER_NAME
                .matcher(company)
                .results()
                .map(match -> match.group(1) == null ? match.group(2) : match.group(1));
    }
}
