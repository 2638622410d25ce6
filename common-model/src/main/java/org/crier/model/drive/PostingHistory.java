package org.crier.model.drive;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crier.model.notice.DriveChange;
import org.crier.model.notice.Eligibility;
import org.crier.model.notice.Facts;
import org.crier.model.placement.Job;
import org.jspecify.annotations.Nullable;

/** Follows a drive's terms, and whether it is halted, through its notices. */
final class PostingHistory {
    private final List<String> threadIds = new ArrayList<>();
    private final Set<Instant> deadlines = new LinkedHashSet<>();
    private final @Nullable Job job;
    private @Nullable DriveNotice latest;
    private boolean sent;
    private @Nullable Interruption halt;
    private List<String> hiringFlow = List.of();

    private @Nullable DriveNotice deadlineSetter;

    /** The notice that last changed the criteria after they were posted. */
    private @Nullable DriveNotice criteriaChange;

    private @Nullable Eligibility eligibility;
    private boolean postedNoBacklogs;
    private @Nullable Eligibility formerEligibility;
    private @Nullable String pay;
    private @Nullable String location;
    private @Nullable String link;

    /** @param notices oldest first */
    PostingHistory(List<DriveNotice> notices, @Nullable Job job) {
        this.job = job;
        this.eligibility = job == null ? null : job.eligibility();
        notices.forEach(this::follow);
        List<DriveNotice> ofTerms = notices.stream()
                .filter(notice -> notice.posts() || notice.amendsPosting())
                .toList();
        ofTerms.forEach(this::takePayAndPlace);
        changes(ofTerms, DriveNotice::deadlineAt, Facts::deadline).forEach(this::takeDeadline);
        changes(ofTerms, DriveNotice::criteriaAt, Facts::eligibility).forEach(this::takeCriteria);
    }

    @Nullable
    Interruption halt() {
        return halt;
    }

    /** The portal adds stages as a drive goes on, so its job knows better than the posting did. */
    List<String> hiringFlow() {
        return job == null || job.hiringFlow().isEmpty()
                ? hiringFlow
                : job.hiringFlow().stream().map(String::strip).toList();
    }

    @Nullable
    Posting posting() {
        if (latest == null && job == null) {
            return null;
        }
        Facts stated = deadlineSetter == null ? Facts.NONE : deadlineSetter.facts();
        Instant deadline = job != null
                        && job.deadline() != null
                        && (deadlineSetter == null || portalKnowsBetter(deadlineSetter, deadlineSetter.deadlineAt()))
                ? job.deadline()
                : stated.deadline();
        return new Posting(
                latest == null ? null : latest.id(),
                List.copyOf(threadIds),
                job == null ? null : job.id(),
                latest != null ? latest.publishedAt() : job == null ? null : job.createdAt(),
                sent,
                deadline,
                stated.deadlineIsDay() && deadline != null && deadline.equals(stated.deadline()),
                deadline == null ? stated.deadlineWords() : null,
                Stream.concat(deadlines.stream(), Stream.ofNullable(deadline))
                        .distinct()
                        .toList(),
                job != null && criteriaChange != null && portalKnowsBetter(criteriaChange, criteriaChange.criteriaAt())
                        ? portalCriteria(job)
                        : eligibility,
                formerEligibility,
                pay == null && job != null && job.pay() != null ? job.pay().display() : pay,
                location == null && job != null ? job.location() : location,
                link);
    }

    /** The portal's job says nothing of backlogs, so it is not known whether the posting's rule about them still holds. */
    private @Nullable Eligibility portalCriteria(Job source) {
        Eligibility given = source.eligibility();
        return given == null || !postedNoBacklogs
                ? given
                : new Eligibility(given.courses(), given.minimums(), given.batches(), given.noBacklogs(), true);
    }

    private boolean portalKnowsBetter(DriveNotice notice, Instant statedAt) {
        return job != null && !notice.overrulesPortal() && job.readAt().isAfter(statedAt);
    }

    private void follow(DriveNotice notice) {
        Facts facts = notice.facts();
        hiringFlow = facts.hiringFlow().isEmpty() ? hiringFlow : facts.hiringFlow();
        if (notice.posts()) {
            latest = notice;
            sent |= notice.sent();
            threadIds.remove(notice.threadId());
            threadIds.add(0, notice.threadId());
        }
        DriveChange change = facts.change();
        if (change != null) {
            DriveChange after = change.haltAfter(halt == null ? null : halt.change(), facts.deadline() != null);
            halt = after == null
                    ? null
                    : after == change ? new Interruption(change, null, notice.id(), notice.publishedAt()) : halt;
        } else if (notice.posts() || notice.advances() || facts.startsAt() != null) {
            halt = null;
        }
    }

    /** In the order in which they stated this term. A re-post that only repeats its posting does not undo the office's addendum. */
    private static List<DriveNotice> changes(
            List<DriveNotice> notices,
            Function<DriveNotice, Instant> statedAt,
            Function<Facts, @Nullable Object> term) {
        List<DriveNotice> changes = new ArrayList<>();
        DriveNotice posting = null;
        for (DriveNotice notice :
                notices.stream().sorted(Comparator.comparing(statedAt)).toList()) {
            boolean repeats = notice.posts()
                    && posting != null
                    && Objects.equals(term.apply(notice.facts()), term.apply(posting.facts()));
            if (!repeats || !changes.get(changes.size() - 1).overrulesPortal()) {
                changes.add(notice);
            }
            posting = notice.posts() ? notice : posting;
        }
        return changes;
    }

    private void takeDeadline(DriveNotice notice) {
        Facts facts = notice.facts();
        if (facts.deadline() != null || facts.deadlineWords() != null || (notice.posts() && notice.overrulesPortal())) {
            deadlineSetter = notice;
            Stream.ofNullable(facts.deadline()).forEach(deadlines::add);
        }
    }

    private void takeCriteria(DriveNotice notice) {
        Eligibility stated = notice.facts().eligibility();
        if (stated != null) {
            Eligibility after = notice.posts() ? stated : amended(eligibility, stated);
            formerEligibility = after.equals(eligibility) ? formerEligibility : eligibility;
            eligibility = after;
            postedNoBacklogs = notice.posts() ? stated.noBacklogs() : postedNoBacklogs;
            criteriaChange = notice.posts() ? null : notice;
        }
    }

    private void takePayAndPlace(DriveNotice notice) {
        Facts facts = notice.facts();
        pay = facts.pay() == null ? pay : facts.pay();
        location = facts.location() == null ? location : facts.location();
        link = facts.link() == null ? link : facts.link();
    }

    /** A change that was read whole replaces the same marks, adds its branches and leaves the rest. After any other, nothing is known. */
    private static Eligibility amended(@Nullable Eligibility before, Eligibility change) {
        if (before == null || change.incomplete()) {
            return new Eligibility(List.of(), change.minimums(), List.of(), false, true);
        }
        Stream<Eligibility.Minimum> kept = before.minimums().stream()
                .filter(old -> change.minimums().stream().noneMatch(mark -> mark.level() == old.level()));
        Stream<Eligibility.Course> added = before.courses().stream()
                .flatMap(old -> change.courses().stream()
                        .map(course -> new Eligibility.Course(old.programme(), course.branch())));
        return new Eligibility(
                Stream.concat(before.courses().stream(), added).distinct().toList(),
                Stream.concat(kept, change.minimums().stream()).toList(),
                before.batches(),
                before.noBacklogs(),
                before.incomplete());
    }
}
