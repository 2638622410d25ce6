package org.crier.formatter.files;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.crier.formatter.reading.FactsBuilder;
import org.crier.formatter.reading.NoticeOrigin;
import org.crier.formatter.reading.NoticeReader;
import org.crier.formatter.reading.NoticeReading;
import org.crier.model.Times;
import org.crier.model.notice.Category;
import org.crier.model.notice.Evidence;
import org.crier.model.notice.Facts;
import org.crier.model.notice.RawNotice;
import org.jspecify.annotations.Nullable;

/**
 * What attached documents add to a notice's facts. Each is read as if it stood below the notice, and a fact counts only where
 * they agree, since each may describe another role.
 *
 * @param documents as HTML
 */
record DocumentFacts(RawNotice raw, List<String> documents, Times times) {
    /** Facts are looked for only in a notice's first lines. */
    private static final int LONGEST_READ = 60_000;

    private static final Duration ANOTHER_DAY = Duration.ofDays(8);

    NoticeReading addTo(NoticeReading notice) {
        if (documents.isEmpty()
                || !notice.freeText()
                || notice.category() == Category.POLICY
                || notice.facts().change() != null) {
            return notice;
        }
        NoticeOrigin origin = notice.origin();
        String hint = notice.category() == Category.ANNOUNCEMENT
                ? raw.category()
                : notice.category().wireName();
        List<NoticeReading> readings = readings(origin, hint);
        FactsBuilder builder = new FactsBuilder(notice);
        if (builder.deadline == null && builder.deadlineWords == null) {
            // A document's own date is unknown, so "tomorrow" in it says nothing.
            List<NoticeReading> earlier =
                    readings(origin.writtenOn(origin.written().minus(ANOTHER_DAY)), hint);
            agreed(readings, Facts::deadline)
                    .filter(read ->
                            Objects.requireNonNull(read.facts().deadline()).isAfter(origin.written())
                                    && earlier.stream()
                                            .anyMatch(other -> Objects.equals(
                                                    other.facts().deadline(),
                                                    read.facts().deadline())))
                    .ifPresent(read -> {
                        builder.deadline = read.facts().deadline();
                        builder.deadlineIsDay = read.facts().deadlineIsDay();
                        builder.restsOn(Evidence.Claim.DEADLINE, read.evidenceFor(Evidence.Claim.DEADLINE));
                    });
        }
        List<NoticeReading> postings = readings.stream()
                .filter(read -> read.category() == Category.JOB_POSTING)
                .toList();
        if (postings.isEmpty()
                || (notice.category() == Category.ANNOUNCEMENT
                        && postings.get(0).facts().company() == null)) {
            return notice.with(builder);
        }
        addTerms(postings, builder);
        return notice.with(builder).as(Category.JOB_POSTING);
    }

    private static void addTerms(List<NoticeReading> postings, FactsBuilder builder) {
        if (builder.company == null) {
            agreed(postings, Facts::company).ifPresent(read -> {
                builder.company = read.facts().company();
                builder.restsOn(Evidence.Claim.COMPANY, read.evidenceFor(Evidence.Claim.COMPANY));
            });
        }
        agreed(postings, Facts::role)
                .ifPresent(read -> builder.role =
                        FactsBuilder.either(builder.role, read.facts().role()));
        if (postings.stream()
                        .map(read -> read.facts().role())
                        .filter(Objects::nonNull)
                        .distinct()
                        .count()
                > 1) {
            return;
        }
        agreed(postings, Facts::pay)
                .ifPresent(read -> builder.pay =
                        FactsBuilder.either(builder.pay, read.facts().pay()));
        agreed(postings, Facts::location)
                .ifPresent(read -> builder.location =
                        FactsBuilder.either(builder.location, read.facts().location()));
        agreed(postings, Facts::eligibility).ifPresent(read -> {
            builder.eligibility = read.facts().eligibility();
            builder.restsOn(Evidence.Claim.CRITERIA, read.evidenceFor(Evidence.Claim.CRITERIA));
        });
    }

    private List<NoticeReading> readings(NoticeOrigin origin, @Nullable String category) {
        return documents.stream()
                .map(html -> new RawNotice(
                        raw.id(),
                        raw.source(),
                        raw.title(),
                        "<div>" + start(raw.content()) + "</div>" + start(html),
                        null,
                        null,
                        null,
                        category,
                        true))
                .map(both -> new NoticeReader(times).read(both, origin))
                .toList();
    }

    /** As much of a text as facts are looked for in. */
    static String start(String html) {
        return html.length() <= LONGEST_READ
                ? html
                : html.substring(0, Math.max(0, html.lastIndexOf('<', LONGEST_READ)));
    }

    /** One of the readings that state the fact, if all of those state the same. */
    private static Optional<NoticeReading> agreed(
            List<NoticeReading> readings, Function<Facts, @Nullable Object> fact) {
        List<NoticeReading> stating = readings.stream()
                .filter(read -> fact.apply(read.facts()) != null)
                .toList();
        return stating.stream().map(read -> fact.apply(read.facts())).distinct().count() == 1
                ? Optional.of(stating.get(0))
                : Optional.empty();
    }
}
