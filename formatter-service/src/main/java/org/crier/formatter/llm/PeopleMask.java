package org.crier.formatter.llm;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crier.formatter.markup.PossibleNames;
import org.crier.formatter.markup.Vocabulary;
import org.crier.formatter.markup.WordMatcher;
import org.jspecify.annotations.Nullable;

/**
 * Puts a placeholder in the place of each person's name in a sentence, and the name back into words that the model quotes. A
 * capitalised word that no list knows is taken for a name, unless it stands where a company, a place or an ordinary word does.
 */
final class PeopleMask {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\[name (\\d{1,5})]");
    private static final String HINDI_WORD = "[\\p{IsDevanagari}&&[\\p{L}\\p{M}]]+";

    /** Devanagari has no capitals, so a name is known by a title before it, a common surname, or a number after it. */
    private static final Pattern HINDI_NAME =
            Pattern.compile("(?<![\\p{L}\\p{M}])(?:(?:श्री|श्रीमती|सुश्री|कुमारी|कु\\.|डॉ\\.?|प्रो\\.?) ?" + HINDI_WORD
                    + "(?: (?!(?:का|की|के|को|से|ने|और|एवं|तथा)(?![\\p{L}\\p{M}]))" + HINDI_WORD + ")?"
                    + "|(?:" + HINDI_WORD
                    + " )?(?:कुमार|कुमारी|सिंह|शर्मा|वर्मा|यादव|गुप्ता|मिश्रा|पांडे|पाण्डेय|तिवारी|जैन|खान|पटेल|सेन|दास|जोशी|चौहान|अग्रवाल|श्रीवास्तव|सर|मैम)"
                    + "|" + HINDI_WORD + "(?: " + HINDI_WORD + ")?(?=[ ,(]+(?:\\[…]|\\[G\\d)))(?![\\p{L}\\p{M}])");

    private static final Pattern BEFORE_A_PERSON = Pattern.compile(
            "(?i).*\\b(?:mr|ms|mrs|miss|dr|prof|shri|smt|km|dear|contact|congrats|congratulations)\\W+");
    private static final Pattern AFTER_A_PERSON = Pattern.compile(
            "(?i) (?:sir|ma.?am|ji|ko|and|is (?!hiring|visiting|recruiting)|was|were|has been|has to|must)\\b.*|['’]s name\\b.*");
    private static final Pattern AFTER_A_SUBJECT = Pattern.compile(
            "\\W?|,.*| (?:will|shall|should|can|has|had|did|from|of|says|said|got|took|left|came|\\w+ed)\\b.*");
    private static final Pattern BEFORE_A_THING = Pattern.compile(
            "(?i).*\\b(?:at|in|m/s|(?:offered|selected|hired|shortlisted) by)\\W+|\\W*(?:\\w+ )?(?:company|organi[sz]ation|role|profile|position|designation|location|venue|platform|skills?|topic|theme|eligibility|branches)\\b[^:·]{0,10}[:·](?:(?-i:(?! \\p{Ll})).)*");
    private static final Pattern AFTER_A_THING = Pattern.compile(
            "(?i)\\.? (?:pvt|private|ltd|limited|inc|llp|labs?|works|systems?|solutions?|technolog\\w+|infotech|software|services|industries|drive|campus|hall|block|engineering|majors|ai|cloud|is (?:hiring|visiting|recruiting))\\b.*");

    private static final Pattern END_OF_A_FIRM = Pattern.compile(
            "(?i).* (?:pvt|ltd|limited|inc|llp|corporation|bank|motors|capital|analytics|technologies|infotech)");

    private final List<String> names = new ArrayList<>();
    private final Set<String> ofThings = new HashSet<>();

    /**
     * What stands as a thing in one sentence is a thing in all.
     *
     * @param things the company and the role, as far as the rules know them
     */
    PeopleMask(String title, List<String> sentences, Stream<@Nullable String> things) {
        sentences.forEach(sentence -> PossibleNames.in(sentence).stream()
                .filter(phrase -> !besidePerson(sentence, phrase) && besideThing(sentence, phrase))
                .forEach(phrase -> ofThings.addAll(WordMatcher.of(phrase.words()))));
        things.filter(Objects::nonNull).forEach(thing -> ofThings.addAll(WordMatcher.of(thing)));
        PossibleNames.in(title).stream()
                .filter(phrase -> !phrase.words().contains(" ")
                        && title.substring(0, phrase.start()).matches("(?i)\\W*(?:(?:fwd?|re): )*")
                        && !besidePerson(title, phrase))
                .forEach(phrase -> ofThings.addAll(WordMatcher.of(phrase.words())));
    }

    String masked(String sentence) {
        StringBuilder masked = new StringBuilder();
        int written = 0;
        for (PossibleNames.Phrase phrase : PossibleNames.in(sentence)) {
            if (namesPerson(sentence, phrase)) {
                masked.append(sentence, written, phrase.start()).append(placeholder(phrase.words()));
                written = phrase.end();
            }
        }
        return HINDI_NAME
                .matcher(masked.append(sentence.substring(written)))
                .replaceAll(name -> placeholder(name.group()));
    }

    String restored(String quoted) {
        return PLACEHOLDER.matcher(quoted).replaceAll(placeholder -> {
            int number = Integer.parseInt(placeholder.group(1));
            return Matcher.quoteReplacement(
                    number >= 1 && number <= names.size() ? names.get(number - 1) : placeholder.group());
        });
    }

    private boolean namesPerson(String sentence, PossibleNames.Phrase phrase) {
        String before = sentence.substring(0, phrase.start());
        List<String> words = WordMatcher.of(phrase.words());
        if (!phrase.words().matches("[\\p{IsLatin}\\p{Punct}’ ]+") || ofThings.containsAll(words)) {
            return false;
        }
        boolean opensSentence = words.size() == 1
                && before.matches("[\\W\\d]*")
                && !AFTER_A_SUBJECT.matcher(sentence.substring(phrase.end())).matches();
        return besidePerson(sentence, phrase)
                || !(opensSentence
                        || phrase.words().matches("\\p{Lu}{2,4}")
                        || words.stream().allMatch(Vocabulary::looksOrdinary)
                        || besideThing(sentence, phrase));
    }

    private static boolean besideThing(String sentence, PossibleNames.Phrase phrase) {
        return BEFORE_A_THING.matcher(sentence.substring(0, phrase.start())).matches()
                || AFTER_A_THING.matcher(sentence.substring(phrase.end())).matches()
                || (!phrase.words().contains(" ")
                        && sentence.substring(phrase.end()).matches("(?i) (?:test|interviews?|panel)\\b.*"))
                || END_OF_A_FIRM.matcher(phrase.words()).matches();
    }

    private static boolean besidePerson(String sentence, PossibleNames.Phrase phrase) {
        return BEFORE_A_PERSON.matcher(sentence.substring(0, phrase.start())).matches()
                || AFTER_A_PERSON.matcher(sentence.substring(phrase.end())).matches();
    }

    private String placeholder(String name) {
        if (!names.contains(name)) {
            names.add(name);
        }
        return "[name " + (names.indexOf(name) + 1) + "]";
    }
}
