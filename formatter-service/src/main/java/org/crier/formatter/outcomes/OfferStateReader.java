package org.crier.formatter.outcomes;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crier.formatter.markup.Sentences;
import org.crier.model.notice.Detail;
import org.crier.model.notice.OfferState;
import org.crier.model.notice.Student;
import org.crier.model.notice.StudentOutcome;

/** Reads how firm a notice's offers are. */
public final class OfferStateReader {
    private static final Pattern PENDING = Wording.words(
            "(?<!not |un)(?:provisional|conditional)(?:ly)?|subject to|contingent|valid only if|tentative offers?|(?:offers?|confirmation|approval) (?:\\w+ ){0,2}(?:pending|awaited)|yet to be confirmed");

    private static final Pattern TAKEN_BACK = Wording.words(
            "withdr[ae]wn?|withdrawal|revoked?|revocation|rescinded|cancell?ed|cancellation|retracted|annulled|taken back|honou?r|रद्द|वापस");
    private static final Pattern OF_AN_OFFER =
            Wording.words("offers?|ppos?|selection|appointments?|lois?|ऑफर|नियुक्ति");

    /** @param words the sentence that says so */
    public record Found(OfferState state, String words) {}

    private OfferStateReader() {}

    /** Of a notice that both makes and withdraws offers, the state of those that it makes. */
    public static Optional<Found> read(List<String> lines, List<Student> students) {
        List<Student> selected = students.stream()
                .filter(student -> student.outcome() == StudentOutcome.SELECTED)
                .toList();
        if (selected.isEmpty()) {
            return students.stream()
                    .filter(OfferStateReader::withdrawn)
                    .findFirst()
                    .map(student -> new Found(OfferState.WITHDRAWN, String.valueOf(student.evidence())));
        }
        return Stream.concat(
                        Sentences.of(lines).stream(),
                        selected.stream()
                                .flatMap(student -> student.columns().stream())
                                .map(Detail::value))
                .filter(OfferStateReader::pending)
                .findFirst()
                .map(words -> new Found(OfferState.PENDING, words))
                .or(() -> Optional.of(new Found(
                        OfferState.CONFIRMED, Objects.toString(selected.get(0).evidence(), ""))));
    }

    /** Whether the words about this student take an offer back, which failing a round does not. */
    public static boolean withdrawn(Student student) {
        return student.outcome() == StudentOutcome.OUT
                && student.evidence() != null
                && withdrawsOffer(student.evidence());
    }

    static boolean withdrawsOffer(String words) {
        return Wording.has(TAKEN_BACK, Wording.normal(words)) && Wording.has(OF_AN_OFFER, Wording.normal(words));
    }

    private static boolean pending(String words) {
        String text = Wording.normal(words);
        return Wording.has(PENDING, text)
                && !text.matches(".*\\b(?:provisional (?:degree|certificate)|subject to change|no longer)\\b.*");
    }
}
