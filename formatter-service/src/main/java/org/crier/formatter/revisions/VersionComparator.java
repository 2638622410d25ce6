package org.crier.formatter.revisions;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.crier.formatter.markup.WordMatcher;
import org.crier.formatter.messages.FactLines;
import org.crier.formatter.reading.FactsBuilder;
import org.crier.formatter.reading.NoticeReading;
import org.crier.formatter.reading.ReadingMethod;
import org.crier.formatter.revisions.VersionDifference.Change;
import org.crier.model.Times;
import org.crier.model.notice.Detail;
import org.crier.model.notice.DriveChange;
import org.crier.model.notice.Facts;
import org.crier.telegram.text.Html;
import org.jspecify.annotations.Nullable;

/** Compares two versions of a notice. */
public final class VersionComparator {
    private final VersionSummary before;
    private final VersionSummary after;
    private final NoticeReading reading;
    private final Times times;
    private final List<Change> changes = new ArrayList<>();
    private boolean withdrawn;

    private VersionComparator(VersionSummary before, VersionSummary after, NoticeReading reading, Times times) {
        this.before = before;
        this.after = after;
        this.reading = reading;
        this.times = times;
    }

    /** @param reading of the later version */
    public static VersionDifference between(
            VersionSummary before, VersionSummary after, NoticeReading reading, Times times) {
        return new VersionComparator(before, after, reading, times).difference();
    }

    private VersionDifference difference() {
        boolean sameWords = WordingComparator.same(before.words(), after.words());
        boolean reworded = !sameWords && !WordingComparator.sameBesideFacts(before.residue(), after.residue());
        Optional<Change> sentences =
                reworded ? SentenceChanges.between(before.sentences(), after.sentences()) : Optional.empty();
        DriveChange change = after.facts().change();
        if (before.form() != after.form()
                || (reworded && (sentences.isEmpty() || (change != null && change.callsOff())))) {
            return new VersionDifference.Other();
        }
        // Equal words hold equal facts, even if the language model read one version and the rules the other.
        boolean byOffice = reading.reader() == ReadingMethod.OFFICE;
        if (byOffice) {
            value("🏢", "Company", before.facts().company(), after.facts().company());
        }
        if (!reading.freeText() || !sameWords || byOffice) {
            schedule(before.facts(), after.facts());
        } else if (before.facts().venue() != null && after.facts().venue() != null) {
            value("📍", "Venue", before.facts().venue(), after.facts().venue());
        }
        if (!reading.freeText()) {
            terms(before.facts(), after.facts());
        } else if (!sameWords) {
            value(
                    "🎓",
                    FactsBuilder.CRITERIA,
                    before.facts().detail(FactsBuilder.CRITERIA),
                    after.facts().detail(FactsBuilder.CRITERIA));
        }
        withdrawn |= before.students().isEmpty() != after.students().isEmpty();
        after.listChangesSince(before).change().ifPresent(changes::add);
        sentences.ifPresent(changes::add);
        if (withdrawn || (changes.isEmpty() && !sameWords)) {
            return new VersionDifference.Other();
        }
        if (reworded) {
            return new VersionDifference.Sentences(List.copyOf(changes));
        }
        return changes.isEmpty() ? new VersionDifference.None() : new VersionDifference.Values(List.copyOf(changes));
    }

    private void schedule(Facts old, Facts now) {
        Instant was = old.deadline();
        Instant is = now.deadline();
        if (was != null
                && is != null
                && (!was.equals(is)
                        || (reading.reader() == ReadingMethod.OFFICE && old.deadlineIsDay() != now.deadlineIsDay()))) {
            changes.add(new Change(
                    "⏰",
                    reading.reader() == ReadingMethod.OFFICE
                            ? "Deadline corrected"
                            : is.isAfter(was) ? "Deadline extended" : "Deadline brought forward",
                    "Deadline",
                    nowAndBefore(times.deadline(is, now.deadlineIsDay()), times.deadline(was, old.deadlineIsDay()))));
        } else if ((was == null) != (is == null)) {
            value(
                    "⏰",
                    "Deadline",
                    was == null ? null : "",
                    is == null ? null : times.deadline(is, now.deadlineIsDay()));
        }
        value("🗓", now.startsAt() == null ? "Date" : "Time", period(old), period(now));
        value("📍", "Venue", old.venue(), now.venue());
    }

    private void terms(Facts old, Facts now) {
        if (old.eligibility() != null && now.eligibility() != null) {
            CriteriaChanges.between(old.eligibility(), now.eligibility()).ifPresent(changes::add);
        }
        withdrawn |= (old.eligibility() == null) != (now.eligibility() == null);
        value("🪜", "Rounds", flow(old), flow(now));
        value("📍", "Location", old.location(), now.location());
        Map<String, String> oldDetails = old.details().stream().collect(Collectors.toMap(Detail::label, Detail::value));
        now.details().forEach(detail -> value("📌", detail.label(), oldDetails.get(detail.label()), detail.value()));
        withdrawn |= old.details().size() > now.details().size();
    }

    private void value(String icon, String label, @Nullable String was, @Nullable String is) {
        if (WordMatcher.key(was).equals(WordMatcher.key(is)) && (was == null) == (is == null)) {
            return;
        }
        if (is == null) {
            withdrawn = true;
        } else {
            changes.add(new Change(
                    icon,
                    label + (was == null ? " announced" : " changed"),
                    label,
                    was == null ? "now " + Html.bold(is) : nowAndBefore(is, was)));
        }
    }

    static String nowAndBefore(String is, String was) {
        return "now " + Html.bold(is) + " (was " + Html.escape(was) + ")";
    }

    private @Nullable String period(Facts facts) {
        return facts.startsAt() == null
                ? facts.detail(Facts.DAY)
                : new FactLines(times).period(facts.startsAt(), facts.endsAt());
    }

    private static @Nullable String flow(Facts facts) {
        return facts.hiringFlow().isEmpty() ? null : String.join(" → ", facts.hiringFlow());
    }
}
