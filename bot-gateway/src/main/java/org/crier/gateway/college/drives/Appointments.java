package org.crier.gateway.college.drives;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crier.model.notice.Facts;
import org.crier.model.notice.StudentOutcome;

/** Works out which tests and interviews still stand. */
final class Appointments {
    private static final List<Pattern> KINDS_OF_ROUND = Stream.of(
                    "interviews?|hr|pis?",
                    "tests?|assessments?|exams?|aptitude|coding",
                    "ppt|talk",
                    "gds?|discussions?")
            .map(words -> Pattern.compile("(?i)\\b(?:" + words + ")\\b"))
            .toList();

    private Appointments() {}

    /**
     * Of two notices about one time or one named stage, the later counts.
     *
     * @param theirs oldest first
     * @return earliest first
     */
    static List<DriveNotice> of(List<DriveNotice> theirs) {
        List<DriveNotice> kept = new ArrayList<>();
        for (DriveNotice notice : theirs) {
            Facts facts = notice.facts();
            if (notice.voidsTime()) {
                kept.removeAll(voidedBy(notice, kept));
            }
            if (facts.startsAt() != null
                    && notice.outcome() != StudentOutcome.OUT
                    && notice.outcome() != StudentOutcome.WAITLISTED) {
                kept.removeIf(earlier -> notice.sameThreadAs(earlier)
                        || facts.startsAt().equals(earlier.facts().startsAt())
                        || (facts.stage() != null
                                && facts.stage()
                                        .equalsIgnoreCase(earlier.facts().stage())));
                kept.add(notice);
            }
        }
        kept.sort(Comparator.comparing(
                notice -> Objects.requireNonNull(notice.facts().startsAt())));
        return kept;
    }

    /** A change to one round voids an appointment only if it can be no other. */
    private static List<DriveNotice> voidedBy(DriveNotice change, List<DriveNotice> kept) {
        // A round is sometimes called off after it should have begun.
        Instant since = change.summary().publishedAt().minus(Duration.ofHours(12));
        List<DriveNotice> coming = kept.stream()
                .filter(notice ->
                        Objects.requireNonNull(notice.facts().startsAt()).isAfter(since))
                .toList();
        if (change.haltsDrive()) {
            return coming;
        }
        List<DriveNotice> named = coming.stream()
                .filter(notice -> change.facts().stage() != null
                        && change.facts()
                                .stage()
                                .equalsIgnoreCase(notice.facts().stage()))
                .toList();
        List<DriveNotice> possible = coming.stream()
                .filter(notice -> kinds(change).isEmpty()
                        || kinds(notice).isEmpty()
                        || !Collections.disjoint(kinds(change), kinds(notice)))
                .toList();
        return named.isEmpty() && possible.size() == 1 ? possible : named;
    }

    private static List<Pattern> kinds(DriveNotice notice) {
        String words = Objects.requireNonNullElse(
                notice.facts().stage(), notice.summary().title());
        return KINDS_OF_ROUND.stream()
                .filter(kind -> kind.matcher(words).find())
                .toList();
    }
}
