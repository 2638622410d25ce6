package org.crier.formatter.drives;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.crier.formatter.markup.WordMatcher;

/** Whether two names mean one role. Every word must be accounted for: an "Associate" or a "II" makes another job, with other pay. */
final class RoleNameMatcher {
    private static final Map<String, String> SPELLED_OUT = Map.ofEntries(
            Map.entry("sde", "software development engineer"),
            Map.entry("swe", "software engineer"),
            Map.entry("ml", "machine learning"),
            Map.entry("ai", "artificial intelligence"),
            Map.entry("qa", "quality assurance"),
            Map.entry("get", "graduate engineer trainee"),
            Map.entry("sr", "senior"),
            Map.entry("jr", "junior"),
            Map.entry("assoc", "associate"),
            Map.entry("mgmt", "management"),
            Map.entry("sw", "software"),
            Map.entry("fullstack", "full stack"),
            Map.entry("frontend", "front end"),
            Map.entry("backend", "back end"),
            Map.entry("i", "1"),
            Map.entry("ii", "2"),
            Map.entry("iii", "3"));
    private static final Set<String> FILLERS =
            Set.of("role", "roles", "profile", "position", "and", "the", "of", "a", "an");
    private static final Pattern ACRONYM = Pattern.compile("\\((\\p{Lu}{2,5})\\)");

    private RoleNameMatcher() {}

    static boolean same(String one, String other) {
        List<String> some = words(one);
        List<String> others = words(other);
        return !some.isEmpty()
                && ((covered(some, others) && covered(others, some))
                        || abbreviates(one, other)
                        || abbreviates(other, one));
    }

    private static boolean abbreviates(String acronym, String role) {
        String initials = WordMatcher.of(ACRONYM.matcher(role).replaceAll("")).stream()
                .filter(word -> !FILLERS.contains(word))
                .map(word -> word.substring(0, 1))
                .collect(Collectors.joining());
        return acronym.matches("\\p{Lu}{3,5}")
                && (role.contains("(" + acronym + ")") || initials.equalsIgnoreCase(acronym));
    }

    private static boolean covered(List<String> some, List<String> others) {
        return some.stream()
                .allMatch(word -> others.stream()
                        .anyMatch(other ->
                                WordMatcher.alike(word, other, 5) || WordMatcher.alike(stem(word), stem(other), 5)));
    }

    private static List<String> words(String role) {
        return WordMatcher.of(ACRONYM.matcher(role).replaceAll("")).stream()
                .flatMap(word -> WordMatcher.of(SPELLED_OUT.getOrDefault(word, word)).stream())
                .filter(word -> !FILLERS.contains(word))
                .toList();
    }

    private static String stem(String word) {
        return word.replaceFirst("^(engg?|engineer(ing|s)?)$", "engineer")
                .replaceFirst("^dev(elop(ers?|ment))?$", "developer")
                .replaceFirst("^intern(s|ships?)$", "intern");
    }
}
