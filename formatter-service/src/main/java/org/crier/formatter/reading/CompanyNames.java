package org.crier.formatter.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.crier.formatter.markup.Vocabulary;
import org.crier.formatter.markup.WordMatcher;

/** Tells a company's name from ordinary words. */
public final class CompanyNames {
    private static final Pattern WORD =
            Pattern.compile("(?:Pvt|Co|PVT|Dr|St)\\.|[\\p{L}\\p{N}&](?:[\\p{L}\\p{N}&+]|[.-](?=\\p{L}))*+");
    /** Ordinary words that continue a name, though they cannot be one. */
    private static final Pattern TRADE = Pattern.compile(
            "(?i)(?:pvt|co)\\.?|private|ltd|limited|inc|llp|india|group|labs?|works|systems?|solutions?|technolog(?:y|ies)|tech|soft|software|services|networks?|data|cloud|ai|consulting|consultants|engineering|electronics"
                    + "|electricals|chemicals|biotech|research|holdings|advisory|communications|instruments|investments|components|castings|trading|industries|associates|products|corporation|foundation|entertainment"
                    + "|finance|payments|projects|parts|aerospace|automobiles?|formulations|forgings|bearings|innovations|constructions?");

    private static final int LONGEST = 6;

    /** A run of words that may be a name, between {@code start} and {@code end} of its text. */
    record Name(String text, int start, int end) {}

    private CompanyNames() {}

    /** Whether it has a word that is not ordinary, and is no part of a sentence. */
    public static boolean plausible(String name) {
        List<String> words = WordMatcher.of(name.replaceAll("\\(.*?\\)", ""));
        return words.size() <= LONGEST + 2
                && words.stream().anyMatch(word -> !Vocabulary.ordinary(word) && !word.matches("\\d+"))
                && (words.size() > 1 || !name.matches("(?i)\\p{L}{4,}(?:ed|tion|sion|ment)s?"))
                && words.stream()
                        .noneMatch(word ->
                                word.matches("is|are|has|have|will|from|for|to|by|batch|hiring|students?|tba|tbd"));
    }

    static List<Name> in(String text) {
        List<MatchResult> words = WORD.matcher(text).results().toList();
        List<Name> names = new ArrayList<>();
        for (int first = 0; first < words.size(); first++) {
            boolean beforeTrade = first + 1 < words.size()
                    && joined(text, words, first + 1)
                    && TRADE.matcher(words.get(first + 1).group()).matches()
                    && capitalised(words.get(first + 1).group());
            String word = words.get(first).group();
            if (!nameWord(word)
                    && !(beforeTrade && capitalised(word) && !Vocabulary.ordinary(word) && !word.matches("(?i).*ed"))) {
                continue;
            }
            int last = first;
            while (last + 1 < words.size() && joined(text, words, last + 1) && continues(text, words, last + 1)) {
                last++;
            }
            if (last - first < LONGEST) {
                int start = words.get(first).start();
                String name =
                        withoutStrayEnd(text.substring(start, words.get(last).end()));
                names.add(new Name(name, start, start + name.length()));
            }
            first = last;
        }
        return names;
    }

    /** In "Quillon-Pre Placement Offers" the hyphen parts the name from an ordinary word. */
    private static String withoutStrayEnd(String name) {
        int hyphen = name.lastIndexOf('-');
        String end = name.substring(hyphen + 1);
        return hyphen > 1 && Vocabulary.ordinary(end) && !TRADE.matcher(end).matches()
                ? withoutStrayEnd(name.substring(0, hyphen))
                : name;
    }

    private static boolean joined(String text, List<MatchResult> words, int at) {
        return text.substring(words.get(at - 1).end(), words.get(at).start()).equals(" ");
    }

    private static boolean continues(String text, List<MatchResult> words, int at) {
        String word = words.get(at).group();
        return nameWord(word)
                || (capitalised(word) && TRADE.matcher(word).matches())
                || ((word.matches("[&x]")
                                || (capitalised(word) && word.matches("\\p{Lu}\\p{Ll}+") && !Vocabulary.ordinary(word)))
                        && at + 1 < words.size()
                        && joined(text, words, at + 1)
                        && nameWord(words.get(at + 1).group()));
    }

    private static boolean nameWord(String word) {
        return word.length() > 1
                && capitalised(word)
                && word.matches("[\\p{IsLatin}\\d&+.-]+")
                && !word.matches(".*\\d{3}.*")
                && WordMatcher.of(word).stream()
                        .anyMatch(part -> part.length() > 1
                                && !Vocabulary.looksOrdinary(part.replaceFirst("\\d+$", ""))
                                && !part.matches("\\d+(?:st|nd|rd|th)?"))
                && !word.matches("(?i)(?:pvt|co)\\.?|ltd");
    }

    private static boolean capitalised(String word) {
        return word.matches("(?:\\p{Lu}|\\p{Ll}\\p{Lu}|\\d+\\p{Lu}).*");
    }
}
