package org.crier.formatter.reading;

import java.time.Instant;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crier.formatter.dates.StatedDeadline;
import org.crier.model.notice.Detail;
import org.crier.model.notice.DriveChange;
import org.crier.model.notice.Eligibility;
import org.crier.model.notice.Evidence;
import org.crier.model.notice.Facts;
import org.crier.model.notice.OfferState;
import org.crier.telegram.text.Html;
import org.jspecify.annotations.Nullable;

/** {@link Facts} while they are being gathered. */
public final class FactsBuilder {

    /** The label of the detail that holds hand-written criteria. */
    public static final String CRITERIA = "Eligibility";

    private static final int LONGEST_FACT = 200;

    public @Nullable String company;
    public @Nullable String role;
    public @Nullable String stage;
    public @Nullable Integer stageNumber;
    public boolean finalRound;
    public @Nullable String venue;
    public @Nullable Instant startsAt;
    public @Nullable Instant endsAt;
    public @Nullable Instant deadline;
    public @Nullable String link;
    public @Nullable String location;
    public @Nullable String pay;
    public @Nullable Eligibility eligibility;
    public List<String> hiringFlow;
    public @Nullable String jobId;
    public boolean deadlineIsDay;
    public @Nullable String deadlineWords;
    public @Nullable DriveChange change;
    public @Nullable OfferState offer;
    private final Map<Evidence.Claim, String> evidence = new EnumMap<>(Evidence.Claim.class);
    private final Map<String, String> details = new LinkedHashMap<>();

    public FactsBuilder(Facts facts) {
        company = facts.company();
        role = facts.role();
        stage = facts.stage();
        stageNumber = facts.stageNumber();
        finalRound = facts.finalRound();
        venue = facts.venue();
        startsAt = facts.startsAt();
        endsAt = facts.endsAt();
        deadline = facts.deadline();
        link = facts.link();
        location = facts.location();
        pay = facts.pay();
        eligibility = facts.eligibility();
        hiringFlow = facts.hiringFlow();
        jobId = facts.jobId();
        deadlineIsDay = facts.deadlineIsDay();
        deadlineWords = facts.deadlineWords();
        change = facts.change();
        offer = facts.offer();
        facts.details().forEach(detail -> detail(detail.label(), detail.value()));
    }

    public FactsBuilder(NoticeReading reading) {
        this(reading.facts());
        reading.evidence().forEach(each -> evidence.put(each.claim(), each.words()));
    }

    public static <T> @Nullable T either(@Nullable T known, @Nullable T otherwise) {
        return known == null ? otherwise : known;
    }

    /** The first value given for a label stands. */
    public void detail(String label, @Nullable String value) {
        String tidy = tidy(value);
        if (tidy != null) {
            details.putIfAbsent(label, tidy);
        }
    }

    public void clearSchedule() {
        startsAt = null;
        endsAt = null;
        details.remove(Facts.DAY);
    }

    public void deadline(StatedDeadline stated) {
        deadline = stated.at();
        deadlineIsDay = stated.isDay();
        deadlineWords = stated.at() == null ? stated.asWritten() : null;
        restsOn(Evidence.Claim.DEADLINE, stated.sentence());
    }

    /** @param words null to take the claim back */
    public void restsOn(Evidence.Claim claim, @Nullable String words) {
        evidence.compute(claim, (unused, before) -> tidy(words));
    }

    public List<Evidence> evidence() {
        return evidence.entrySet().stream()
                .map(each -> new Evidence(each.getKey(), each.getValue()))
                .toList();
    }

    public Facts facts() {
        return new Facts(
                tidy(company),
                tidy(role),
                tidy(stage),
                stageNumber,
                finalRound,
                tidy(venue),
                startsAt,
                endsAt,
                deadline,
                link,
                tidy(location),
                tidy(pay),
                eligibility,
                hiringFlow,
                details.entrySet().stream()
                        .map(detail -> new Detail(detail.getKey(), detail.getValue()))
                        .toList(),
                jobId,
                deadlineIsDay,
                tidy(deadlineWords),
                change,
                offer);
    }

    private static @Nullable String tidy(@Nullable String value) {
        String tidy = value == null ? "" : value.replaceAll("\\s+", " ").replaceAll("^[ ,]+|[ ,;:]+$", "");
        return tidy.isEmpty() ? null : Html.shorten(tidy, LONGEST_FACT);
    }
}
