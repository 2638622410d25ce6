package org.crier.formatter.llm;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.crier.formatter.dates.DateMention;
import org.crier.formatter.dates.DateMentionFinder;
import org.crier.formatter.dates.DeadlineReader;
import org.crier.formatter.dates.HindiDates;
import org.crier.formatter.dates.StatedDeadline;
import org.crier.formatter.markup.WordMatcher;
import org.crier.formatter.reading.CategoryClassifier;
import org.crier.formatter.reading.CompanyNames;
import org.crier.formatter.reading.CriteriaReader;
import org.crier.formatter.reading.DriveChangeReader;
import org.crier.formatter.reading.FactsBuilder;
import org.crier.formatter.reading.MailTerms;
import org.crier.formatter.reading.NoticeReading;
import org.crier.model.Times;
import org.crier.model.notice.Category;
import org.crier.model.notice.DriveChange;
import org.crier.model.notice.Eligibility;
import org.crier.model.notice.Evidence;
import org.crier.model.notice.Facts;
import org.crier.model.notice.StudentOutcome;
import org.crier.model.placement.Offer;
import org.crier.model.placement.Pay;
import org.jspecify.annotations.Nullable;

/**
 * Adds the model's claims about a notice's facts to the rules' reading, where the outline supports them. The model decides the
 * category, the company, the change and which date is which. For the other facts a labelled line comes first.
 */
record FactClaimChecker(NumberedOutline outline, NoticeClaims claims, Times times) {
    private static final Set<Category> WITH_LISTS = Set.of(
            Category.SHORTLISTING, Category.UPDATE, Category.REMINDER, Category.INTERNSHIP_NOC, Category.ANNOUNCEMENT);

    /** @param given the category that the notice's publisher has named, if any */
    NoticeReading addTo(NoticeReading reading, @Nullable Category given) {
        FactsBuilder facts = new FactsBuilder(reading);
        claims.quotes().stream()
                .filter(quote -> quote.kind() == NoticeClaims.Fact.COMPANY)
                .findFirst()
                .ifPresent(quote -> words(quote).filter(CompanyNames::plausible).ifPresent(company -> {
                    facts.company = company;
                    facts.restsOn(
                            Evidence.Claim.COMPANY,
                            outline.sentence(quote.sentenceId())
                                    .map(reading.privacy()::clean)
                                    .orElse(null));
                }));
        change(facts, reading);
        Category category = given == null ? category(reading, facts.change) : given;
        facts.role = FactsBuilder.either(facts.role, first(NoticeClaims.Fact.ROLE));
        facts.stage = FactsBuilder.either(facts.stage, first(NoticeClaims.Fact.STAGE));
        facts.venue = FactsBuilder.either(facts.venue, first(NoticeClaims.Fact.VENUE));
        facts.location = FactsBuilder.either(facts.location, first(NoticeClaims.Fact.LOCATION));
        facts.link =
                FactsBuilder.either(facts.link, outline.link(claims.linkId()).orElse(null));
        List<Pay> pay = claims.pay().stream()
                .flatMap(claim -> outline.amount(claim.amountId()).stream())
                .distinct()
                .toList();
        facts.pay = FactsBuilder.either(facts.pay, pay.size() == 1 ? pay.get(0).display() : null);
        if (reading.facts().detail("Rounds") == null) {
            facts.hiringFlow = all(NoticeClaims.Fact.HIRING_ROUND);
        }
        facts.detail(FactsBuilder.CRITERIA, first(NoticeClaims.Fact.ELIGIBILITY));
        facts.detail("Topic", first(NoticeClaims.Fact.TOPIC));
        facts.detail("Speaker", first(NoticeClaims.Fact.SPEAKER));
        facts.detail("Theme", first(NoticeClaims.Fact.THEME));
        facts.detail("Team size", first(NoticeClaims.Fact.TEAM_SIZE));
        facts.detail("Prizes", first(NoticeClaims.Fact.PRIZES));
        moment(NoticeClaims.Moment.DEADLINE)
                .filter(due -> facts.deadline == null || mayReplaceDeadline(due, reading))
                .ifPresent(due -> deadline(due, facts, reading));
        schedule(facts, category, reading.origin().written());
        if (category == Category.JOB_POSTING && facts.eligibility == null && claims.criteria() != null) {
            criteria(claims.criteria(), facts, reading);
        }
        return reading.with(facts).as(category).withTerms(terms(reading));
    }

    /** An offer or a policy is not sent as an ordinary message, so the model's word alone is not enough for either. */
    private Category category(NoticeReading reading, @Nullable DriveChange change) {
        Category claimed = NoticeClaims.named(Category.values(), claims.category())
                .filter(any -> outline.whole())
                .orElse(reading.category());
        boolean credible = switch (claimed) {
            case PLACEMENT_OFFER ->
                reading.students().stream().anyMatch(student -> student.outcome() == StudentOutcome.SELECTED);
            case POLICY ->
                reading.origin().title().matches("(?i).*\\b(polic(y|ies)|guidelines|rules)\\b.*")
                        && reading.students().isEmpty();
            default ->
                reading.students().isEmpty()
                        || (WITH_LISTS.contains(claimed)
                                && reading.students().stream()
                                        .allMatch(student -> student.outcome() == StudentOutcome.LISTED));
        };
        Category category = credible ? claimed : reading.category();
        return change == null ? category : CategoryClassifier.ofChange(category, change);
    }

    private void change(FactsBuilder facts, NoticeReading reading) {
        NoticeClaims.ChangeClaim claim = claims.change();
        if (claim != null && claim.kind() == NoticeClaims.Change.NONE && outline.whole()) {
            facts.change = null;
            facts.restsOn(Evidence.Claim.CHANGE, null);
        } else if (claim != null) {
            NoticeClaims.named(DriveChange.values(), claim.kind())
                    .ifPresent(change -> outline.sentence(claim.sentenceId())
                            .filter(DriveChangeReader::asserts)
                            .ifPresent(sentence -> {
                                facts.change = change;
                                facts.restsOn(
                                        Evidence.Claim.CHANGE, reading.privacy().clean(sentence));
                            }));
        }
    }

    /** A labelled last date gives way only to a sentence that states a deadline too, or that changes the drive. */
    private boolean mayReplaceDeadline(NumberedOutline.Dated due, NoticeReading reading) {
        boolean labelled = reading.evidenceFor(Evidence.Claim.DEADLINE).matches("[^:·]{3,40}[:·] .*");
        NoticeClaims.ChangeClaim change = claims.change();
        boolean ofChange = change != null
                && NoticeClaims.named(DriveChange.values(), change.kind()).isPresent();
        return outline.whole()
                && (!labelled
                        || ofChange
                        || reading.evidenceFor(Evidence.Claim.DEADLINE).contains(due.sentence())
                        || new DeadlineReader(new DateMentionFinder(
                                        reading.origin().written().atZone(times.zone())))
                                .find(List.of(due.sentence()))
                                .isPresent());
    }

    /** A day whose sentence hints at an hour that cannot be read is shown in the notice's words. */
    private void deadline(NumberedOutline.Dated due, FactsBuilder facts, NoticeReading reading) {
        DateMention moment = due.mention();
        boolean isDay = moment.time() == null;
        if (isDay
                && facts.deadline != null
                && LocalDate.ofInstant(facts.deadline, times.zone()).equals(moment.day())) {
            return;
        }
        String english = HindiDates.inEnglish(due.sentence());
        String sentence = reading.privacy().clean(due.sentence());
        boolean vague = isDay
                && DeadlineReader.hintsAtHour(
                        new DateMentionFinder(reading.origin().written().atZone(times.zone())).without(english));
        facts.deadline(new StatedDeadline(vague ? null : moment.asDeadline().orElse(null), isDay, sentence, sentence));
    }

    private void schedule(FactsBuilder facts, Category category, Instant written) {
        Optional<DateMention> start = moment(NoticeClaims.Moment.START)
                .map(NumberedOutline.Dated::mention)
                .filter(moment -> moment.asDeadline()
                        .filter(at -> at.isAfter(written) && !at.equals(facts.deadline))
                        .isPresent());
        if (facts.change != null ? facts.change.callsOff() : category == Category.JOB_POSTING) {
            facts.clearSchedule();
        } else if (start.isPresent() && (start.get().time() != null || facts.startsAt == null)) {
            facts.clearSchedule();
            facts.startsAt = start.get().instant().orElse(null);
            facts.endsAt = start.get()
                    .ending()
                    .or(() -> moment(NoticeClaims.Moment.END)
                            .flatMap(end -> end.mention().instant()))
                    .filter(end -> facts.startsAt != null && end.isAfter(facts.startsAt))
                    .orElse(null);
            facts.detail(
                    Facts.DAY,
                    facts.startsAt == null
                            ? start.get().asDeadline().map(times::day).orElse(null)
                            : null);
        }
    }

    /** Each value must be in the cited sentences. The model may have passed over others, so the criteria count as incomplete. */
    private void criteria(NoticeClaims.CriteriaClaim claim, FactsBuilder facts, NoticeReading reading) {
        String words = claim.sentenceIds().stream()
                .flatMap(id -> outline.sentence(id).stream())
                .collect(Collectors.joining(" "));
        boolean hasGrade = claim.leastCgpa() > 4 && CriteriaReader.grades(words).equals(Set.of(claim.leastCgpa()));
        List<String> branches = CriteriaReader.branches(words);
        boolean hasBranches = branches.size() == claim.branches().size()
                && claim.branches().stream().allMatch(branch -> WordMatcher.contain(words, branch));
        List<Integer> years = WordMatcher.of(words).stream()
                .filter(word -> word.matches("20\\d\\d"))
                .map(Integer::valueOf)
                .distinct()
                .toList();
        Eligibility criteria = new Eligibility(
                hasBranches
                        ? branches.stream()
                                .map(branch -> new Eligibility.Course(Eligibility.Course.ANY, branch))
                                .toList()
                        : List.of(),
                hasGrade
                        ? List.of(new Eligibility.Minimum(
                                null, Eligibility.Level.UNDERGRADUATE, claim.leastCgpa(), Eligibility.Scale.CGPA))
                        : List.of(),
                claim.batches().containsAll(years) ? years : List.of(),
                false,
                true);
        if (CriteriaReader.firm(words)
                && !criteria.equals(new Eligibility(List.of(), List.of(), List.of(), false, true))) {
            facts.eligibility = criteria;
            facts.restsOn(Evidence.Claim.CRITERIA, reading.privacy().clean(words));
        }
    }

    private MailTerms terms(NoticeReading reading) {
        List<Offer.Position> roles = claims.pay().stream()
                .flatMap(claim -> outline
                        .quote(reading.wording(), claim.role())
                        .flatMap(role -> outline.amount(claim.amountId())
                                .map(pay ->
                                        new Offer.Position(role, pay.rupees() * (pay.monthly() ? 12 : 1) / 1e5, null)))
                        .stream())
                .toList();
        return new MailTerms(
                roles,
                all(NoticeClaims.Fact.LOCATION),
                moment(NoticeClaims.Moment.JOINING)
                        .map(joining -> String.valueOf(joining.mention().day()))
                        .orElse(null),
                claims.batchYear() > 2000 && WordMatcher.contain(reading.wording(), String.valueOf(claims.batchYear()))
                        ? claims.batchYear()
                        : null);
    }

    /** Only one with a day counts. It may take its hour from a time that has no day, or the same day. */
    private Optional<NumberedOutline.Dated> moment(NoticeClaims.Moment kind) {
        return claims.dates().stream()
                .filter(claim -> claim.kind() == kind)
                .findFirst()
                .flatMap(claim -> outline.date(claim.dateId())
                        .filter(dated -> dated.mention().day() != null)
                        .map(dated -> outline.date(claim.timeId())
                                .map(NumberedOutline.Dated::mention)
                                .filter(time -> time.day() == null
                                        || time.day().equals(dated.mention().day()))
                                .map(time -> new NumberedOutline.Dated(
                                        dated.mention().with(time), dated.sentence()))
                                .orElse(dated)));
    }

    private @Nullable String first(NoticeClaims.Fact kind) {
        return all(kind).stream().findFirst().orElse(null);
    }

    private List<String> all(NoticeClaims.Fact kind) {
        return claims.quotes().stream()
                .filter(quote -> quote.kind() == kind)
                .flatMap(quote -> words(quote).stream())
                .limit(20)
                .toList();
    }

    private Optional<String> words(NoticeClaims.Quote quote) {
        return outline.sentence(quote.sentenceId()).flatMap(sentence -> outline.quote(sentence, quote.words()));
    }
}
