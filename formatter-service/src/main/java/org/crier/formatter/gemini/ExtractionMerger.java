package org.crier.formatter.gemini;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.crier.formatter.dates.DateMention;
import org.crier.formatter.reading.CompanyNames;
import org.crier.formatter.reading.FactsBuilder;
import org.crier.formatter.reading.FreeTextReader;
import org.crier.formatter.reading.MailTerms;
import org.crier.formatter.reading.NoticeReading;
import org.crier.formatter.reading.ReadingMethod;
import org.crier.model.Times;
import org.crier.model.notice.Category;
import org.crier.model.notice.Evidence;
import org.crier.model.notice.Student;
import org.crier.model.notice.StudentOutcome;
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
        ClaimMerger claims = new ClaimMerger(rules, answer, evidence);
        List<Student> students = claims.students();
        Category category = categoryGiven ? rules.category() : category(students);
        FactsBuilder builder = new FactsBuilder(rules);
        String company = evidence.quote(answer.company());
        if (company != null && CompanyNames.plausible(company)) {
            builder.company = company;
            builder.restsOn(Evidence.Claim.COMPANY, evidence.sentenceOf(company));
        }
        claims.state(builder);
        if (category == Category.JOB_POSTING) {
            claims.criteria(builder);
        }
        if (!students.equals(rules.students())) {
            FreeTextReader.offers(rules.privacy().clean(rules.wording()).lines().toList(), students, builder);
        }
        builder.role = FactsBuilder.either(builder.role, evidence.quote(answer.role()));
        builder.stage = FactsBuilder.either(builder.stage, evidence.quote(answer.stage()));
        builder.venue = FactsBuilder.either(builder.venue, evidence.quote(answer.venue()));
        builder.location = FactsBuilder.either(builder.location, evidence.quote(answer.location()));
        builder.pay = FactsBuilder.either(builder.pay, evidence.pay(answer.pay()));
        builder.link = FactsBuilder.either(builder.link, evidence.link(answer.link()));
        // What the rules found written but doubtful stays in the notice's words.
        if (builder.deadline == null && builder.deadlineWords == null) {
            evidence.deadline(answer.deadline()).ifPresent(builder::deadline);
        }
        if (builder.change != null && builder.change.callsOff()) {
            builder.clearSchedule();
        } else if (builder.startsAt == null) {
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
                students,
                ReadingMethod.GEMINI,
                terms(),
                builder.evidence(),
                rules.concernsOthers() || !students.equals(rules.students()));
    }

    /** An offer or a policy is not sent as an ordinary message, so the model's word alone is not enough for either. */
    private Category category(List<Student> students) {
        Category proposed = Category.named(answer.category()).orElse(rules.category());
        boolean credible = switch (proposed) {
            case PLACEMENT_OFFER -> students.stream().anyMatch(student -> student.outcome() == StudentOutcome.SELECTED);
            case POLICY ->
                rules.origin().title().matches("(?i).*\\b(polic(y|ies)|guidelines|rules)\\b.*")
                        && rules.students().isEmpty();
            default -> rules.students().isEmpty() || WITH_LISTS.contains(proposed);
        };
        // A change that the rules found must still reach its drive.
        return credible && !evidence.instructed() && rules.facts().change() == null ? proposed : rules.category();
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
