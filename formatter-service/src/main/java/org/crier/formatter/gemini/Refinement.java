package org.crier.formatter.gemini;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.crier.formatter.dates.Moment;
import org.crier.formatter.markup.Line;
import org.crier.formatter.reading.Classifier;
import org.crier.formatter.reading.FactSheet;
import org.crier.formatter.reading.MailTerms;
import org.crier.formatter.reading.Reader;
import org.crier.formatter.reading.Reading;
import org.crier.model.Times;
import org.crier.model.notice.Category;
import org.crier.model.placement.Offer;

/** Adds to the rules' reading what the model found and the notice supports. Where both have a value, the rules' stands. */
record Refinement(Reading rules, Extraction answer, Evidence evidence, Times times) {
    private static final Set<Category> WITH_LISTS = Set.of(
            Category.SHORTLISTING,
            Category.UPDATE,
            Category.REMINDER,
            Category.INTERNSHIP_NOC,
            Category.PLACEMENT_OFFER);

    /** @param categoryGiven the notice's publisher has named its category */
    Reading reading(boolean categoryGiven) {
        Category category = categoryGiven ? rules.category() : category();
        FactSheet sheet = new FactSheet(rules.facts());
        // The rules only guess a company from the title's first words.
        sheet.company = FactSheet.either(evidence.quote(answer.company()), sheet.company);
        sheet.role = FactSheet.either(sheet.role, evidence.quote(answer.role()));
        sheet.stage = FactSheet.either(sheet.stage, evidence.quote(answer.stage()));
        sheet.venue = FactSheet.either(sheet.venue, evidence.quote(answer.venue()));
        sheet.location = FactSheet.either(sheet.location, evidence.quote(answer.location()));
        sheet.pay = FactSheet.either(sheet.pay, evidence.pay(answer.pay()));
        sheet.link = FactSheet.either(sheet.link, evidence.link(answer.link()));
        sheet.deadline = FactSheet.either(
                sheet.deadline,
                evidence.moment(answer.deadline()).flatMap(Moment::asDeadline).orElse(null));
        if (sheet.startsAt == null) {
            schedule(sheet);
        }
        if (rules.facts().details().stream().noneMatch(detail -> detail.label().equals("Rounds"))) {
            sheet.hiringFlow = quotes(answer.hiringFlow());
        }
        sheet.detail("Topic", evidence.quote(answer.topic()));
        sheet.detail("Speaker", evidence.quote(answer.speaker()));
        sheet.detail("Theme", evidence.quote(answer.theme()));
        sheet.detail("Dates", evidence.quote(answer.dates()));
        sheet.detail("Team size", evidence.quote(answer.teamSize()));
        sheet.detail("Prizes", evidence.quote(answer.prizes()));
        sheet.detail(FactSheet.CRITERIA, evidence.quote(answer.eligibility()));
        return new Reading(
                rules.origin(),
                rules.form(),
                category,
                sheet.facts(),
                rules.body(),
                rules.students(),
                Reader.GEMINI,
                terms());
    }

    /** An offer or a policy is not sent as an ordinary message, so the model's word alone is not enough for either. */
    private Category category() {
        Category proposed = Category.named(answer.category()).orElse(rules.category());
        boolean credible = switch (proposed) {
            case PLACEMENT_OFFER ->
                !rules.students().isEmpty()
                        && Classifier.mayBeOffer(rules.origin().title(), Line.text(rules.body()));
            case POLICY ->
                rules.origin().title().matches("(?i).*\\b(polic(y|ies)|guidelines|rules)\\b.*")
                        && rules.students().isEmpty();
            default -> rules.students().isEmpty() || WITH_LISTS.contains(proposed);
        };
        return credible && !evidence.instructed() ? proposed : rules.category();
    }

    private void schedule(FactSheet sheet) {
        evidence.moment(answer.startsAt())
                .flatMap(Moment::instant)
                .filter(start -> !start.equals(sheet.deadline)
                        && start.isAfter(rules.origin().publishedAt()))
                .ifPresent(start -> {
                    sheet.startsAt = start;
                    sheet.endsAt = evidence.moment(answer.endsAt())
                            .flatMap(Moment::instant)
                            .filter(start::isBefore)
                            .orElse(null);
                });
    }

    private MailTerms terms() {
        List<Offer.Position> roles = new ArrayList<>();
        for (Extraction.OfferedRole offered : answer.offeredRoles()) {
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
                        .map(Moment::day)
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
