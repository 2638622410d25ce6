package org.crier.formatter.pipeline;

import java.time.Instant;
import java.util.Objects;
import java.util.regex.Pattern;
import org.crier.formatter.markup.WordMatcher;
import org.crier.formatter.reading.NoticeReading;
import org.crier.formatter.revisions.ListChanges;
import org.crier.formatter.revisions.VersionDifference;
import org.crier.model.message.About.Purpose;
import org.crier.model.notice.DriveChange;
import org.crier.model.notice.Facts;
import org.jspecify.annotations.Nullable;

/** What a message is for. It decides only whether a quiet phone rings, never whether a notice that asks something arrives. */
final class PurposeReader {
    private static final Pattern REQUEST = Pattern.compile(
            "(?im)\\b(?:must|should|need to|have to|required|requested|advised|instructed|directed|asked to|mandatory|compulsory|urgent|please (?!find|note|ignore)|kindly (?!find|note)|last date|deadline)"
                    + "|(?:^|[.:!] )(?:register|apply|submit|fill|attend|report|pay|bring|carry|collect|choose|confirm|complete|upload|update|sign|send|join|enrol+|verify|return|meet)\\b");

    private PurposeReader() {}

    static @Nullable Purpose ofFirst(NoticeReading reading) {
        Facts facts = reading.facts();
        if (facts.change() == DriveChange.EXTENDED && facts.eligibility() == null) {
            return Purpose.EXTENDS_DEADLINE;
        }
        boolean asks = facts.deadline() != null
                || facts.deadlineWords() != null
                || facts.startsAt() != null
                || REQUEST.matcher(reading.wording()).find()
                || inAnotherScript(reading.wording());
        return asks ? Purpose.ASKS_ACTION : null;
    }

    static @Nullable Purpose ofRevision(Facts was, Facts is, VersionDifference difference) {
        Instant before = was.deadline();
        Instant deadline = is.deadline();
        boolean later = before != null && deadline != null && deadline.isAfter(before);
        if (!Objects.equals(was.startsAt(), is.startsAt())
                || !WordMatcher.key(was.venue()).equals(WordMatcher.key(is.venue()))
                || (deadline != null && !later && !deadline.equals(before))
                || (is.change() != null && is.change().callsOff())) {
            return Purpose.ASKS_ACTION;
        }
        if (difference instanceof VersionDifference.Values values
                && values.changes().size() == 1) {
            return later
                    ? Purpose.EXTENDS_DEADLINE
                    : values.changes().get(0).icon().equals(ListChanges.ICON) ? Purpose.REPEATS_LIST : null;
        }
        return difference instanceof VersionDifference.None ? Purpose.REPEATS_LIST : null;
    }

    /** What the rules cannot read may well ask for something. */
    private static boolean inAnotherScript(String text) {
        return text.codePoints()
                                .filter(Character::isLetter)
                                .filter(letter -> Character.UnicodeScript.of(letter) != Character.UnicodeScript.LATIN)
                                .count()
                        * 4
                > text.length();
    }
}
