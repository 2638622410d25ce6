package org.crier.dispatcher.reminders;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.crier.dispatcher.drives.DriveRepository;
import org.crier.dispatcher.drives.NoticeRepository;
import org.crier.dispatcher.ledger.FanOut;
import org.crier.dispatcher.ledger.FanOutRepository;
import org.crier.model.Companies;
import org.crier.model.drive.Drive;
import org.crier.model.drive.Posting;
import org.crier.model.message.About;
import org.crier.model.message.Audience;
import org.crier.model.message.Button;
import org.crier.model.message.FormattedNotice;
import org.crier.model.notice.Category;
import org.crier.model.notice.DriveChange;
import org.jspecify.annotations.Nullable;

/** Keeps each posting's reminders at the deadline that its drive has. */
@Singleton
public class ReminderSchedule {
    private final DeadlineRepository deadlines;
    private final DriveRepository drives;
    private final NoticeRepository notices;
    private final FanOutRepository fanOuts;

    public ReminderSchedule(
            DeadlineRepository deadlines, DriveRepository drives, NoticeRepository notices, FanOutRepository fanOuts) {
        this.deadlines = deadlines;
        this.drives = drives;
        this.notices = notices;
        this.fanOuts = fanOuts;
    }

    /** A reminder whose time had passed when its deadline was announced is left out. */
    public void follow(FormattedNotice message, Instant announcedAt) {
        About about = message.about();
        if (about == null || !(message.audience() instanceof Audience.Subscribers)) {
            return;
        }
        if (notices.known(about.noticeId())) {
            drives.outline(Drive.idOf(about.driveId(), about.threadId()))
                    .ifPresent(drive -> follow(drive, announcedAt));
        } else {
            followOtherSender(message, about, announcedAt);
        }
    }

    /** Empty where the posting has no deadline. */
    Optional<Deadline> ofPosting(String threadId, Instant now) {
        return drives.postedIn(threadId)
                .map(drive -> follow(drive, now))
                .orElseGet(() -> deadlines.ofThread(threadId).filter(this::ofOtherSender));
    }

    /** Those with a reminder due. A recall or a move changes a drive without a message, so each is read again. */
    List<Deadline> due(Instant now) {
        return Stream.concat(
                        drives.closingAfter(now).stream().flatMap(drive -> follow(drive, now).stream()),
                        deadlines.after(now).stream()
                                .filter(deadline -> deadline.due(now).isPresent() && ofOtherSender(deadline)))
                .filter(deadline -> deadline.due(now).isPresent())
                .toList();
    }

    void reminded(Deadline deadline, Instant time) {
        deadlines.markReminded(deadline, time);
    }

    /** A posting that was never sent is reminded of only for those who ask. */
    private Optional<Deadline> follow(Drive drive, Instant now) {
        Posting posting = drive.posting();
        if (posting == null || posting.noticeId() == null) {
            return Optional.empty();
        }
        String first = posting.threadIds().get(posting.threadIds().size() - 1);
        Optional<Deadline> known = deadlines.findByIdOptional(first);
        if (posting.deadline() == null) {
            known.ifPresent(old -> stop(old, "the deadline no longer stands"));
            return Optional.empty();
        }
        return Optional.of(store(
                known,
                new Deadline(
                        first,
                        posting.threadIds(),
                        nameOf(drive.company(), drive.role(), first),
                        posting.noticeId(),
                        "",
                        drive.name(),
                        drive.company(),
                        posting.sent() ? posting.eligibility() : null,
                        posting.deadline(),
                        doneUntil(known, posting.deadline(), now),
                        posting.deadlineIsDay(),
                        drive.halt() == null ? null : drive.halt().change())));
    }

    /** A message that another service has written has no drive, so its own facts are all that there is to go by. */
    private void followOtherSender(FormattedNotice message, About about, Instant now) {
        String name = nameOf(about.company(), about.role(), about.threadId());
        boolean posts = about.category() == Category.JOB_POSTING;
        Optional<Deadline> known = deadlines
                .ofThread(about.threadId())
                .or(() -> posts || about.category() == Category.UPDATE ? deadlines.ofDrive(name) : Optional.empty())
                .filter(this::ofOtherSender);
        DriveChange change = about.change();
        Instant at = about.deadline();
        boolean offersReminders = message.buttons().stream()
                .flatMap(List::stream)
                .anyMatch(button -> Objects.toString(button.action(), "").startsWith(Button.REMIND_ME + ":"));
        if (change != null && (at == null || !change.amendsPosting())) {
            known.ifPresent(old -> store(known, old.halted(change.haltAfter(old.halt(), at != null))));
        } else if (at != null && (known.isPresent() || posts || offersReminders)) {
            store(
                    known,
                    new Deadline(
                            known.map(Deadline::id).orElse(about.threadId()),
                            Stream.concat(
                                            known.stream().flatMap(old -> old.threads().stream()),
                                            Stream.of(about.threadId()))
                                    .distinct()
                                    .toList(),
                            name,
                            known.filter(old -> !posts).map(Deadline::noticeId).orElse(about.noticeId()),
                            message.id(),
                            about.company() == null
                                    ? FanOut.titleOf(message)
                                    : about.company() + (about.role() == null ? "" : ", " + about.role()),
                            about.company(),
                            about.eligibility() != null
                                    ? about.eligibility()
                                    : known.map(Deadline::eligibility).orElse(null),
                            at,
                            doneUntil(known, at, now),
                            about.deadlineIsDay(),
                            null));
        }
    }

    private boolean ofOtherSender(Deadline deadline) {
        return !notices.known(deadline.noticeId())
                && fanOuts.cached(deadline.messageId()).map(FanOut::recalledAt).isEmpty();
    }

    private Deadline store(Optional<Deadline> known, Deadline deadline) {
        if (!known.equals(Optional.of(deadline))) {
            known.filter(old -> deadline.halt() != null || !old.at().equals(deadline.at()))
                    .ifPresent(old -> stop(
                            old,
                            deadline.halt() == null
                                    ? "the deadline moved"
                                    : "the drive was " + deadline.halt().wireName()));
            deadlines.persistOrUpdate(deadline);
        }
        return deadline;
    }

    private void stop(Deadline deadline, String why) {
        deadline.times().forEach(time -> fanOuts.stop(deadline.reminderId(time), why));
    }

    private static Instant doneUntil(Optional<Deadline> known, Instant deadline, Instant now) {
        return known.filter(old -> old.at().equals(deadline))
                .map(Deadline::doneUntil)
                .orElse(now);
    }

    private static String nameOf(@Nullable String company, @Nullable String role, String threadId) {
        return company == null || role == null ? threadId : Companies.key(company) + "/" + Companies.key(role);
    }
}
