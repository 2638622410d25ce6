package org.crier.formatter.pipeline;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.formatter.archive.Archive;
import org.crier.formatter.archive.Filing;
import org.crier.formatter.archive.ReadingRecord;
import org.crier.formatter.drives.DriveAudience;
import org.crier.formatter.drives.MatchedNotice;
import org.crier.formatter.messages.MessageComposer;
import org.crier.formatter.messages.MessageComposer.Mark;
import org.crier.formatter.reading.FactsBuilder;
import org.crier.formatter.reading.NoticeOrigin;
import org.crier.formatter.reading.NoticeReading;
import org.crier.formatter.reading.PortalTemplate;
import org.crier.formatter.reading.ReadingMethod;
import org.crier.formatter.revisions.NoticeThread;
import org.crier.formatter.revisions.NoticeThread.Announced;
import org.crier.formatter.revisions.ThreadFinder;
import org.crier.formatter.revisions.VersionComparator;
import org.crier.formatter.revisions.VersionDifference;
import org.crier.formatter.revisions.VersionSummary;
import org.crier.model.Times;
import org.crier.model.drive.Drive;
import org.crier.model.drive.Posting;
import org.crier.model.message.Audience;
import org.crier.model.message.FormattedNotice;
import org.crier.model.message.Revision;
import org.crier.model.notice.Facts;
import org.crier.model.notice.Notice;
import org.crier.model.notice.Student;
import org.crier.model.notice.StudentOutcome;
import org.jspecify.annotations.Nullable;

/** Decides where a new version of a notice stands, and what subscribers are told. It changes nothing itself. */
final class RevisionPlanner {
    private final Archive archive;
    private final Times times;
    private final NoticeVersion version;
    private final MatchedNotice matched;
    private final NoticeOrigin origin;
    private final VersionSummary summary;

    /** The version that this one replaces under the same id. */
    private final @Nullable ReadingRecord edited;

    private final Optional<Notice> stored;

    RevisionPlanner(
            Archive archive,
            Times times,
            NoticeVersion version,
            MatchedNotice matched,
            @Nullable ReadingRecord edited) {
        this.archive = archive;
        this.times = times;
        this.version = version;
        this.matched = matched;
        this.origin = matched.stated().origin();
        this.summary = VersionSummary.of(matched.stated(), times.zone());
        this.edited = edited;
        this.stored = archive.get(Notice.class, origin.id());
    }

    /** Stores the notice without a message, and leaves its thread as it is. */
    NoticeDecision storeOnly(String threadId, Filing.Use use, NoticeOutcome outcome) {
        Instant rankedAt =
                edited == null ? origin.publishedAt() : edited.filing().rankedAt();
        return decision(outcome, compose(threadId, use, rankedAt, false), Mark.NONE, null, List.of());
    }

    /** For a version from the notice's source. */
    NoticeDecision addToThread() {
        NoticeThread thread = Optional.ofNullable(edited)
                .flatMap(own -> archive.get(NoticeThread.class, own.threadId()))
                .or(() -> new ThreadFinder(archive).continuedBy(matched.stated(), summary, matched.driveId()))
                .orElseGet(() -> newThread(edited == null ? origin.id() : edited.threadId()));
        if (edited == null && origin.publishedAt().isBefore(thread.publishedAt())) {
            // An original that arrives after its re-post is still sent, and takes its own place in the thread.
            return announce(thread, origin.publishedAt(), null, false, false);
        }
        boolean correctsHistory = edited != null
                && edited.filing().use() != Filing.Use.HANDED_OVER
                && stored.filter(Notice::superseded).isPresent()
                && (version.silent() || onlySpellingDiffers(edited));
        if (edited != null && correctsHistory) {
            return storeOnly(edited.threadId(), edited.filing().use(), NoticeOutcome.OUTDATED);
        }
        boolean keepsPlace = edited != null && stored.filter(Notice::superseded).isEmpty();
        return announce(
                thread,
                edited != null && keepsPlace ? edited.filing().rankedAt() : afterAllOf(thread.id()),
                thread.announced(),
                true,
                false);
    }

    /**
     * @param was what the notice said before an admin corrected it
     * @param inPlace the sent message is edited, and only students who are new on its list get another
     */
    NoticeDecision correct(ReadingRecord own, VersionSummary was, boolean inPlace) {
        NoticeThread thread =
                archive.get(NoticeThread.class, own.threadId()).orElseGet(() -> newThread(own.threadId()));
        Announced last = thread.announced();
        // An offer mail went out as its summary, whose place it now takes.
        Announced before =
                archive
                        .where(Notice.class, "threadId", thread.id(), "students", "message", "fullText", "publicText")
                        .stream()
                        .filter(notice -> notice.messageId() != null
                                && (notice.id().equals(origin.id()) || notice.summarisesMail()))
                        .min(Comparator.comparing(Notice::summarisesMail))
                        .map(notice -> new Announced(
                                last == null ? Objects.requireNonNull(notice.messageId()) : last.messageId(),
                                "",
                                notice.publishedAt(),
                                was))
                        .orElse(null);
        Instant end = afterAllOf(thread.id());
        Instant rankedAt = own.filing().use() == Filing.Use.HANDED_OVER
                ? end
                : own.filing().rankedAt();
        return announce(thread, rankedAt, before, !rankedAt.isBefore(end), inPlace);
    }

    /**
     * For a correction that says only what some groups' news is. Their students alone are told, and everyone else keeps the message
     * that they have.
     *
     * @param chatsOf gives the subscribers who have these numbers
     */
    NoticeDecision tellGroups(ReadingRecord own, Function<Set<String>, List<Long>> chatsOf) {
        Notice before = stored.orElseThrow();
        ComposedNotice notice =
                compose(own.threadId(), own.filing().use(), own.filing().rankedAt(), false);
        Map<String, StudentOutcome> was = before.students().stream()
                .collect(Collectors.toMap(Student::key, Student::outcome, (first, again) -> first));
        Set<String> changed = matched.stated().students().stream()
                .filter(student -> student.enrollment() != null && student.outcome() != was.get(student.key()))
                .map(Student::key)
                .collect(Collectors.toSet());
        List<Long> chats = before.messageId() == null || changed.isEmpty() ? List.of() : chatsOf.apply(changed);
        boolean toldBefore = changed.stream().anyMatch(student -> was.get(student) != StudentOutcome.LISTED);
        RevisionMessage first = new RevisionMessage(matched.stated(), toldBefore);
        FormattedNotice message = chats.isEmpty()
                ? null
                : new Announcement(notice, notice.shown(), own.threadId(), List.of())
                        .message(
                                version.id(),
                                new Audience.People(chats),
                                first,
                                new Revision(Objects.requireNonNull(before.messageId()), Revision.Kind.WHOLE, null));
        // A later version is compared with what these students now know.
        List<NoticeThread> threads = archive
                .get(NoticeThread.class, own.threadId())
                .filter(thread -> !own.filing().rankedAt().isBefore(afterAllOf(thread.id())))
                .map(thread -> thread.nowSaying(summary))
                .stream()
                .toList();
        return decision(
                message == null ? NoticeOutcome.SILENT : NoticeOutcome.WHOLE, notice, Mark.NONE, message, threads);
    }

    /**
     * @param before what its recipients have been told so far
     * @param newest no later notice of the thread exists, so the next re-post is compared with this one
     */
    private NoticeDecision announce(
            NoticeThread thread, Instant rankedAt, @Nullable Announced before, boolean newest, boolean inPlace) {
        NoticeReading stated = matched.stated();
        boolean corrected = stated.reader() == ReadingMethod.OFFICE;
        boolean sent = !version.silent() && (!corrected || before != null);
        ComposedNotice notice = compose(thread.id(), Filing.Use.ORDINARY, rankedAt, sent);
        Drive drive = matched.driveId() == null ? null : notice.drive();
        DriveAudience audience = drive == null ? null : new DriveAudience(archive, drive, stated);
        ComposedNotice posting = drive == null ? null : amendedPosting(drive, thread.id());
        boolean movesDeadline = posting != null && stated.form() == PortalTemplate.NEW_DEADLINE;
        VersionSummary says = movesDeadline && !corrected
                ? thread.latest().withDeadline(stated.facts().deadline())
                : summary;
        RevisionMessage revision = inPlace && before != null
                ? new RevisionMessage(before, says)
                : new RevisionMessage(
                        before,
                        says,
                        stated,
                        edited != null,
                        audience != null && before == null && audience.repeatsList(),
                        times);

        List<NoticeThread> threads = new ArrayList<>();
        Revision reply = revision.revision();
        if (posting != null && !movesDeadline && sent && !inPlace) {
            // Those who have the posting get this notice in reply, and whoever has become eligible gets the posting.
            NoticeThread ofPosting =
                    archive.get(NoticeThread.class, posting.threadId()).orElse(null);
            if (ofPosting != null && ofPosting.announced() != null) {
                String own = new MessageComposer(notice.shown(), revision.mark(), times).message();
                reply = new Revision(ofPosting.announced().messageId(), Revision.Kind.CHANGE, own);
                threads.add(ofPosting.continuedBy(version.id()));
            }
        }
        Announcement announcement = posting == null
                ? new Announcement(
                        notice, notice.shown(), thread.id(), audience == null ? List.of() : audience.concerned())
                : new Announcement(notice, retold(posting.shown()), posting.threadId(), List.of());
        if (newest) {
            Instant latestAt = Collections.max(List.of(origin.publishedAt(), thread.publishedAt()));
            Announced told = sent
                    ? new Announced(version.id(), version.wording(), origin.publishedAt(), says)
                    : thread.announced();
            threads.removeIf(other -> other.id().equals(thread.id()));
            threads.add(new NoticeThread(thread.id(), latestAt, says, told));
        } else if (sent && corrected) {
            threads.add(thread.continuedBy(version.id()));
        }
        return decision(
                sent ? revision.outcome() : NoticeOutcome.SILENT,
                notice,
                revision.mark(),
                sent ? announcement.message(version.id(), new Audience.Subscribers(), revision, reply) : null,
                threads);
    }

    /** The posting that is told again with this notice: one whose criteria it changes, or whose deadline the portal moves. */
    private @Nullable ComposedNotice amendedPosting(Drive drive, String threadId) {
        Facts facts = matched.stated().facts();
        boolean changesCriteria = facts.change() != null && facts.eligibility() != null;
        boolean movesDeadline = matched.stated().form() == PortalTemplate.NEW_DEADLINE && facts.deadline() != null;
        return Optional.ofNullable(drive.posting())
                .map(Posting::noticeId)
                .filter(id -> (changesCriteria || movesDeadline) && !id.equals(origin.id()))
                .flatMap(id -> archive.get(Notice.class, id))
                .filter(posting -> changesCriteria
                        ? posting.messageId() != null
                        : posting.threadId().equals(threadId))
                .flatMap(posting -> archive.get(ReadingRecord.class, posting.id())
                        .map(reading -> new ComposedNotice(reading, posting, drive, times)))
                .orElse(null);
    }

    private NoticeReading retold(NoticeReading posting) {
        return posting.withText(
                posting.origin(),
                Stream.concat(matched.stated().body().stream(), posting.body().stream())
                        .toList());
    }

    private boolean onlySpellingDiffers(ReadingRecord earlier) {
        VersionSummary was = VersionSummary.of(earlier.whole(stored.orElseThrow()), times.zone());
        return VersionComparator.between(was, summary, matched.stated(), times) instanceof VersionDifference.None;
    }

    private NoticeThread newThread(String id) {
        return new NoticeThread(id, origin.publishedAt(), summary, null);
    }

    /** The earliest rank that comes after the thread's other notices. */
    private Instant afterAllOf(String threadId) {
        return ReadingRecord.ofThread(archive, threadId).stream()
                .filter(other ->
                        !other.id().equals(origin.id()) && other.filing().use() != Filing.Use.REPEAT)
                .map(other -> other.filing().rankedAt().plusMillis(1))
                .reduce(origin.publishedAt(), BinaryOperator.maxBy(Comparator.naturalOrder()));
    }

    private ComposedNotice compose(String threadId, Filing.Use use, Instant rankedAt, boolean sent) {
        Filing earlier = edited == null ? null : edited.filing();
        Facts was = edited == null ? Facts.NONE : edited.stated().facts();
        Facts is = matched.stated().facts();
        Filing before =
                earlier == null || !earlier.rankedAt().equals(rankedAt) ? Filing.first(null, use, rankedAt) : earlier;
        Filing filing = new Filing(
                matched.driveId(),
                earlier != null && earlier.driveChosen() && Objects.equals(earlier.driveId(), matched.driveId()),
                use,
                rankedAt,
                earlier == null || Objects.equals(was.deadline(), is.deadline())
                        ? before.deadlineAt()
                        : version.readAt(),
                earlier == null || Objects.equals(was.eligibility(), is.eligibility())
                        ? before.criteriaAt()
                        : version.readAt(),
                FactsBuilder.either(version.sourceTime(), earlier == null ? null : earlier.sourceTime()));
        boolean known = sent || stored.map(Notice::messageId).isPresent();
        return ComposedNotice.of(matched.stated(), matched.completed().facts(), threadId, filing, known, times)
                .inItsDrive(archive);
    }

    private NoticeDecision decision(
            NoticeOutcome outcome,
            ComposedNotice composed,
            Mark mark,
            @Nullable FormattedNotice message,
            List<NoticeThread> threads) {
        boolean toEveryone = message != null && message.audience() instanceof Audience.Subscribers;
        Notice notice = composed.notice(
                mark,
                composed.filing().use() != Filing.Use.ORDINARY,
                toEveryone ? version.id() : stored.map(Notice::messageId).orElse(null));
        List<FormattedNotice> questions = new ArrayList<>();
        if (!matched.mayBelongTo().isEmpty() && !version.silent() && outcome != NoticeOutcome.REPEAT) {
            questions.add(OfficeQuestions.whichDrive(notice, matched.mayBelongTo(), times));
        }
        if (toEveryone) {
            OfficeQuestions.whatNews(notice).ifPresent(questions::add);
            OfficeQuestions.whatWasLeftOut(notice).ifPresent(questions::add);
            OfficeQuestions.whoMaySee(notice).ifPresent(questions::add);
        }
        return new NoticeDecision(
                version.id(),
                outcome,
                matched.stated().reader(),
                message,
                questions,
                new NoticeDecision.Writes(
                        List.of(notice),
                        List.of(composed.reading()),
                        threads,
                        threads.isEmpty()
                                ? List.of()
                                : new ThreadFinder(archive)
                                        .keys(matched.stated(), version.wording(), composed.threadId()),
                        Stream.ofNullable(edited)
                                .map(ReadingRecord::driveKey)
                                .filter(left -> !left.equals(composed.driveKey()))
                                .toList()));
    }
}
