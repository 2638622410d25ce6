package org.crier.formatter.gemini;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.crier.formatter.dates.DateMention;
import org.crier.formatter.markup.NoticeLine;
import org.crier.formatter.reading.CategoryClassifier;
import org.crier.formatter.reading.FactsBuilder;
import org.crier.formatter.reading.MailTerms;
import org.crier.formatter.reading.NoticeReading;
import org.crier.formatter.reading.ReadingMethod;
import org.crier.model.Times;
import org.crier.model.notice.Category;
import org.crier.model.placement.Offer;

/** Adds to the rules' reading what the model found and the notice supports. Where both have a value, the rules' stands. */
record ExtractionMerger(NoticeReading rules, GeminiExtraction answer, ExtractionVerifier evidence, Times times) {
    private static final Set<Category> WITH_LISTS = Set.of(
            Category.SHORTLISTING,
            Category.UPDATE,
            Category.REMINDER,
            Category.INTERNSHIP_NOC,
            Category.PLACEMENT_OFFER);

    /** @param categoryGiven the notice's publisher has named its category */
    NoticeReading reading(boolean categoryGiven) {
        Category category = categoryGiven ? rules.category() : category();
        FactsBuilder builder = new FactsBuilder(rules.facts());
        // The rules only guess a company from the title's first words.
        builder.company = FactsBuilder.either(evidence.quote(answer.company()), builder.company);
        builder.role = FactsBuilder.either(builder.role, evidence.quote(answer.role()));
        builder.stage = FactsBuilder.either(builder.stage, evidence.quote(answer.stage()));
        builder.venue = FactsBuilder.either(builder.venue, evidence.quote(answer.venue()));
        builder.location = FactsBuilder.either(builder.location, evidence.quote(answer.location()));
        builder.pay = FactsBuilder.either(builder.pay, evidence.pay(answer.pay()));
        builder.link = FactsBuilder.either(builder.link, evidence.link(answer.link()));
        builder.deadline = FactsBuilder.either(
                builder.deadline,
                evidence.moment(answer.deadline())
                        .flatMap(DateMention::asDeadline)
                        .orElse(null));
        if (builder.startsAt == null) {
            schedule(builder);
        }
        if (rules.facts().details().stream().noneMatch(detail -> detail.label().equals("Rounds"))) {
            builder.hiringFlow = quotes(answer.hiringFlow());
        }
        builder.detail("Topic", evidence.quote(answer.topic()));
        builder.detail("Speaker", evidence.quote(answer.speaker()));
        builder.detail("Theme", evidence.quote(answer.theme()));
        builder.detail("Dates", evidence.quote(answer.dates()));
        builder.detail("Team size", evidence.quote(answer.teamSize()));
        builder.detail("Prizes", evidence.quote(answer.prizes()));
        builder.detail(FactsBuilder.CRITERIA, evidence.quote(answer.eligibility()));
        return new NoticeReading(
                rules.origin(),
                rules.form(),
                category,
                builder.facts(),
                rules.body(),
                rules.students(),
                ReadingMethod.GEMINI,
                terms());
    }

    /** An offer or a policy is not sent as an ordinary message, so the model's word alone is not enough for either. */
    private Category category() {
        Category proposed = Category.named(answer.category()).orElse(rules.category());
        boolean credible = switch (proposed) {
            case PLACEMENT_OFFER ->
                !rules.students().isEmpty()
                        && CategoryClassifier.mayBeOffer(rules.origin().title(), NoticeLine.text(rules.body()));
            case POLICY ->
                rules.origin().title().matches("(?i).*\\b(polic(y|ies)|guidelines|rules)\\b.*")
                        && rules.students().isEmpty();
            default -> rules.students().isEmpty() || WITH_LISTS.contains(proposed);
        };
        return credible && !evidence.instructed() ? proposed : rules.category();
    }

    private void schedule(FactsBuilder builder) {
        evidence.moment(answer.startsAt())
                .flatMap(DateMention::instant)
                .filter(start -> !start.equals(builder.deadline)
                        && start.isAfter(rules.origin().publishedAt()))
                .ifPresent(start -> {
                    builder.startsAt = start;
                    builder.endsAt = evidence.moment(answer.endsAt())
                            .flatMap(DateMention::instant)
                            .filter(start::isBefore)
                            .orElse(null);
                });
    }

    private MailTerms terms() {
        List<Offer.Position> roles = new ArrayList<>();
        for (GeminiExtraction.OfferedRole offered : answer.offeredRoles()) {
            String role = evidence.quote(offered.role());
            if (role != null) {
                roles.add(new Offer.Position(role, evidence.lpa(offered.lpa()), evidence.quote(offered.payDetails())));
            }
        }
        Integer year = answer.batchYear();
        return new MailTerms(
                roles,
                quotes(answer.offerLocations()),
                evidence.moment(answer.joiningDate())
                        .map(DateMention::day)
                        .map(LocalDate::toString)
                        .orElse(null),
                year != null && evidence.quote(year.toString()) != null ? year : null);
    }

    private List<String> quotes(List<String> values) {
        return values.stream()
                .limit(20)
                .map(evidence::quote)
                .filter(Objects::nonNull)
                .toList();
    }
}
