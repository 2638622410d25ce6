package org.crier.dispatcher.reminders;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.crier.dispatcher.ledger.FanOut;
import org.crier.dispatcher.ledger.FanOutRepository;
import org.crier.model.Companies;
import org.crier.model.message.About;
import org.crier.model.message.Audience;
import org.crier.model.message.Button;
import org.crier.model.message.FormattedNotice;
import org.crier.model.notice.Category;
import org.crier.model.notice.DriveChange;
import org.crier.model.notice.Eligibility;
import org.crier.model.notice.Facts;
import org.crier.model.notice.Notice;
import org.jspecify.annotations.Nullable;

/** Follows the deadlines that public notices announce and move. */
@Singleton
public class DeadlineTracker {
    private final DeadlineRepository deadlines;
    private final NoticeRepository notices;
    private final FanOutRepository fanOuts;

    public DeadlineTracker(DeadlineRepository deadlines, NoticeRepository notices, FanOutRepository fanOuts) {
        this.deadlines = deadlines;
        this.notices = notices;
        this.fanOuts = fanOuts;
    }

    public void note(FormattedNotice message, Instant announcedAt) {
        About about = message.about();
        if (about == null || !(message.audience() instanceof Audience.Subscribers)) {
            return;
        }
        DriveChange change = about.change();
        List<Deadline> changed = change == null ? List.of() : ofDrive(about, announcedAt);
        if (change != null) {
            changed.forEach(deadline -> change(deadline, change, about));
        }
        Instant at = about.deadline();
        if (at == null || (change != null && !change.amendsPosting())) {
            return;
        }
        String drive = drive(about.company(), about.role(), about.threadId());
        boolean posting = about.category() == Category.JOB_POSTING;
        // The formatter names the drive and says whether the deadline is the posting's. Other senders need not.
        boolean byName = posting || (about.category() == Category.UPDATE && about.driveId() == null);
        Optional<Deadline> known = changed.stream()
                .findFirst()
                .or(() -> deadlines.ofThread(about.threadId()))
                .or(() -> byName ? deadlines.ofDrive(drive) : Optional.empty());
        boolean remindable = message.buttons().stream()
                .flatMap(List::stream)
                .anyMatch(button -> Objects.toString(button.action(), "").startsWith(Button.REMIND_ME + ":"));
        if (known.isEmpty() && !posting && !remindable) {
            return;
        }
        Optional<Deadline> unmoved = known.filter(old -> old.at().equals(at));
        if (known.isPresent() && unmoved.isEmpty()) {
            stopReminders(known.get(), "the deadline moved");
        }
        deadlines.persistOrUpdate(new Deadline(
                known.map(Deadline::id).orElse(about.threadId()),
                Stream.concat(known.stream().flatMap(old -> old.threads().stream()), Stream.of(about.threadId()))
                        .distinct()
                        .toList(),
                known.filter(old -> !posting).map(Deadline::drive).orElse(drive),
                known.filter(old -> !posting).map(Deadline::noticeId).orElse(about.noticeId()),
                message.id(),
                title(about.company(), about.role(), FanOut.titleOf(message)),
                about.company(),
                Optional.ofNullable(about.eligibility())
                        .or(() -> known.map(Deadline::eligibility))
                        .orElse(null),
                at,
                unmoved.map(Deadline::doneUntil).orElse(announcedAt),
                about.deadlineIsDay(),
                null));
    }

    /** The deadlines of the postings that a change is about, the latest first. */
    private List<Deadline> ofDrive(About about, Instant now) {
        List<String> threads = about.driveId() == null ? List.of() : notices.postingThreads(about.driveId());
        return Stream.of(
                        threads.stream().flatMap(thread -> wishedFor(thread, now).stream()),
                        deadlines.ofThread(about.threadId()).stream(),
                        deadlines.ofDrive(drive(about.company(), about.role(), about.threadId())).stream())
                .flatMap(found -> found)
                .distinct()
                .toList();
    }

    private void change(Deadline deadline, DriveChange change, About about) {
        // A corrected deadline that cannot be read may be earlier than the one that is known.
        boolean unreadable = change == DriveChange.CORRECTED
                && notices.findByIdOptional(about.noticeId())
                        .filter(notice -> notice.facts().deadlineWords() != null)
                        .isPresent();
        DriveChange halt = unreadable ? change : change.haltAfter(deadline.halt(), about.deadline() != null);
        if (halt != null) {
            stopReminders(deadline, "the drive was " + halt.wireName());
        }
        Eligibility criteria = about.eligibility();
        deadlines.persistOrUpdate(
                (change.amendsPosting() && criteria != null ? deadline.needing(criteria) : deadline).halted(halt));
    }

    private void stopReminders(Deadline deadline, String why) {
        deadline.times().forEach(time -> fanOuts.stop(deadline.reminderId(time), why));
    }

    /** A posting that was imported silently is followed from the first wish on, and only for those who ask. */
    Optional<Deadline> wishedFor(String threadId, Instant now) {

        return deadlines
                .ofThread(threadId)
                .or(() -> notices.latestWithDeadline(threadId).map(notice -> adopt(notice, now)));
    }

    private Deadline adopt(Notice notice, Instant now) {
        Facts facts = notice.facts();
        Deadline deadline = new Deadline(
                notice.threadId(),
                List.of(notice.threadId()),
                drive(facts.company(), facts.role(), notice.threadId()),
                notice.id(),
                Objects.toString(notice.messageId(), ""),
                title(facts.company(), facts.role(), notice.headline()),
                facts.company(),
                null,
                Objects.requireNonNull(facts.deadline()),
                now,
                facts.deadlineIsDay(),
                null);
        deadlines.insertIfAbsent(deadline);
        return deadline;
    }

    private static String drive(@Nullable String company, @Nullable String role, String threadId) {
        return company == null || role == null ? threadId : Companies.key(company) + "/" + Companies.key(role);
    }

    private static String title(@Nullable String company, @Nullable String role, String otherwise) {
        return company == null ? otherwise : company + (role == null ? "" : ", " + role);
    }

    /** Those with a reminder due, unless their posting was recalled. */
    List<Deadline> due(Instant now) {
        return deadlines.after(now).stream()
                .filter(deadline -> deadline.due(now).isPresent()
                        && !notices.recalled(deadline.noticeId())
                        && fanOuts.cached(deadline.messageId())
                                .map(FanOut::recalledAt)
                                .isEmpty())
                .toList();
    }

    void reminded(Deadline deadline, Instant time) {
        deadlines.markReminded(deadline, time);
    }
}
