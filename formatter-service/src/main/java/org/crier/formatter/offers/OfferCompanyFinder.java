package org.crier.formatter.offers;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the company that an offer mail is about. */
final class OfferCompanyFinder {
    /** Capitalised words. A full stop belongs to the name only inside a word or after an abbreviation. */
    private static final String WORD =
            "(?:Pvt\\.|Co\\.|(?:[\\p{Lu}\\d]|\\p{Ll}\\p{Lu})(?:[\\p{L}\\d&'’+-]|\\.(?=\\p{L}))*)";

    private static final String NAME = "(?:M/[sS]\\.? )?(" + WORD + "(?: (?:& |and |of )?" + WORD + "){0,6})";
    private static final Pattern LABELLED = Pattern.compile(
            "(?im)^\\W*(?:name of (?:the )?)?(?:company|organi[sz]ation|employer|recruiter)(?: name)? *[:–-] *([^\\n|]{2,80})");
    private static final List<Pattern> IN_A_SENTENCE = List.of(
            Pattern.compile(
                    "(?i:(?:offered|offers?|ppos?\\)?|placed|placements?|selected|selections?|selects|hired|recruited) (?:by|from|at|with|in)) "
                            + NAME),
            Pattern.compile(
                    NAME + " ha(?:s|ve) (?:\\w+ )?(?:offered|selected|hired|recruited|extended|released|rolled|made)"),
            Pattern.compile("(?i:offered|selected|placed|hired)[^.\\n]{0,80}? (?:by|at|with) " + NAME));
    private static final Pattern NO_COMPANY = Pattern.compile(
            "(?i)(?:the|our|we|inr|rs|ctc|campus|company|[\\d.]+(?: ?lpa)?)(?: (?:company|campus|drive|ctc|[\\d,.]+))*");
    private static final Pattern SUBJECT_WORDS = Pattern.compile(
            "(?i)\\b(?:fwd?|re|hearty|good|great|news|important|congrat\\w*|finals?|placements?|placed|offers?|offered|ppos?|pre|select\\w*|results?|list|students?|candidates?|batch|20\\d\\d(?:-\\d+)?"
                    + "|(?:on |off )?campus|drive|recruitment|hiring|update[ds]?|additional|more|new|second|revised|announcement|internships?|full[ -]time|job|one|two|three|\\d+)\\b");
    private static final Pattern LOOSE_ENDS = Pattern.compile(
            "(?i)^(?:[^\\p{L}\\d]+|(?:to|the|of|for|from|by|at|in|with|on|and)\\b)++|(?:[\\s,.'’-]|\\b(?:to|the|of|for|from|by|at|in|with|on|and)\\b)++$");

    private OfferCompanyFinder() {}

    static Optional<String> stated(String text) {
        return LABELLED.matcher(text)
                .results()
                .map(found -> found.group(1).strip())
                .findFirst();
    }

    static Optional<String> inSentence(String text) {
        return IN_A_SENTENCE.stream()
                .flatMap(pattern -> pattern.matcher(text).results())
                .map(found -> found.group(1)
                        .replaceFirst("^(?:Congratulations|Dear \\w+) ", "")
                        .replaceFirst("(?: (?:Campus|Drive|Batch|For|20\\d\\d|-))+$", ""))
                .filter(name -> !NO_COMPANY.matcher(name).matches())
                .findFirst();
    }

    /** The first thing left of a subject once the words that every offer mail has are gone. */
    static Optional<String> inSubject(String subject) {
        return Arrays.stream(SUBJECT_WORDS
                        .matcher(subject.replaceAll("\\[[^]]*]", "|"))
                        .replaceAll("|")
                        .split("[|:!()–—]| - ", -1))
                .map(part -> LOOSE_ENDS.matcher(part).replaceAll(""))
                .filter(part -> part.length() >= 2 && part.length() <= 80)
                .findFirst();
    }
}
