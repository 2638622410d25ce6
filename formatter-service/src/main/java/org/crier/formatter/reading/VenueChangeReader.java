package org.crier.formatter.reading;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.crier.formatter.dates.DateMentionFinder;
import org.crier.formatter.markup.Sentences;
import org.crier.formatter.markup.WordMatcher;

/** Reads the new venue from a sentence that moves a round, such as "The test has been shifted from Hall 2 to the Main Library". */
final class VenueChangeReader {
    private static final Pattern MOVES = Pattern.compile(
            "(?i)\\b(?:changed|shifted|moved|relocated|re-?scheduled|now (?:be held|be conducted|takes? place)|venue is now)\\b");
    private static final Pattern NOT_THE_DESTINATION = Pattern.compile(
            "(?i)\\bfrom\\b.*?(?=\\bto\\b)|\\b(?:due|owing) to [^,]*?(?=,|\\b(?:is|are|has|have|will)\\b|$)|\\b(?:instead of|and not|not in|same venue)\\b.*");
    private static final Pattern DESTINATION = Pattern.compile(
            "\\b(?:to|in|at|now) (?:the )?(\\p{Lu}[\\w&/-]*(?:,? (?:\\p{Lu}[\\w&/-]*|No\\. ?\\d+|\\d+\\p{L}?\\b(?![:.]\\d| ?[aApP]\\.?[mM])))*)");
    private static final Pattern PLACE = Pattern.compile(
            "(?i)\\b(?:hall|room|lab|laboratory|block|auditorium|library|annexe?|building|cabin|theatre|centre|center|(?:lt|cl)-?\\d+)\\b");

    private VenueChangeReader() {}

    /** Where the sentence does not say "venue", the name must be that of a place. */
    static Optional<String> read(List<String> lines, DateMentionFinder moments) {
        return Sentences.of(lines).stream()
                .filter(sentence -> MOVES.matcher(sentence).find() && DriveChangeReader.asserts(sentence))
                .map(sentence -> NOT_THE_DESTINATION.matcher(sentence).replaceAll(""))
                .flatMap(sentence -> DESTINATION
                        .matcher(sentence)
                        .results()
                        .filter(found -> MOVES.matcher(sentence.substring(0, found.start(1)))
                                .find())
                        .map(found -> found.group(1))
                        .filter(name -> moments.in(name).isEmpty()
                                && (PLACE.matcher(name).find() || WordMatcher.contain(sentence, "venue")))
                        .limit(1))
                .reduce((inTitle, later) -> later);
    }
}
