package org.crier.formatter.pipeline;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.crier.formatter.archive.Archive;
import org.crier.formatter.drives.Drive;
import org.crier.formatter.drives.Situated;
import org.crier.formatter.markup.Line;
import org.crier.formatter.messages.Composer;
import org.crier.formatter.messages.Composer.Mark;
import org.crier.formatter.reading.FactSheet;
import org.crier.formatter.reading.Form;
import org.crier.formatter.reading.Reading;
import org.crier.formatter.revisions.Comparison;
import org.crier.formatter.revisions.Difference;
import org.crier.formatter.revisions.Gist;
import org.crier.formatter.revisions.NoticeThread;
import org.crier.formatter.revisions.NoticeThread.Announced;
import org.crier.formatter.revisions.ThreadKey;
import org.crier.formatter.revisions.Threads;
import org.crier.model.Times;
import org.crier.model.message.FormattedNotice;
import org.crier.model.notice.Notice;
import org.crier.model.notice.RawNotice;
import org.jspecify.annotations.Nullable;

/**
 * Decides what a new version of a notice does to its thread, and what subscribers are told. It changes nothing itself.
 *
 * @param edited the version that this one replaces under the same id
 */
record Planner(
        Archive archive,
        Times times,
        RawNotice raw,
        Situated situated,
        Gist gist,
        @Nullable CurrentVersion edited) {
    private static final int LONGEST_POSTING_KEPT = 100;

    /** Stores the notice without a message, and leaves its thread as it is. */
    Decision aside(String threadId, Fate outcome) {
        Notice notice = draft(situated.completed(), threadId, Mark.NONE).notice(true, earlierMessageId());
        return decision(outcome, null, List.of(notice), List.of(), false);
    }

    Decision in(@Nullable NoticeThread thread) {
        if (thread == null) {
            return next(new NoticeThread(raw.key(), List.of(), publishedAt(), gist, null, null));
        }
        if (edited == null && publishedAt().isBefore(thread.publishedAt())) {
            return raw.silent() ? aside(thread.id(), Fate.SILENT) : late();
        }
        boolean correctsHistory = edited != null
                && !thread.current().contains(raw.key())
                && (raw.silent()
                        || Comparison.between(edited.gist(), gist, situated.stated(), times)
                                instanceof Difference.None);
        return correctsHistory ? aside(thread.id(), Fate.OUTDATED) : next(thread);
    }

    /** An original that arrives after its re-post is still sent, but must not turn the thread's deadline back. */
    private Decision late() {
        Draft draft = draft(situated.completed(), raw.key(), Mark.NONE);
        FormattedNotice message = draft.outdatedMessage(Decision.idOf(raw));
        return decision(Fate.SENT, message, List.of(draft.notice(true, message.id())), List.of(), false);
    }

    private Decision next(NoticeThread thread) {
        Instant deadline = gist.facts().deadline();
        boolean movesDeadline = gist.form() == Form.NEW_DEADLINE && deadline != null && thread.posting() != null;
        Reading posting = movesDeadline ? moved(Objects.requireNonNull(thread.posting()), deadline) : postingToKeep();
        Gist says = movesDeadline ? thread.latest().withDeadline(deadline) : gist;
        Announced before = thread.announced();
        Telling telling = new Telling(before, says, situated.stated(), edited != null, times);

        Draft own = draft(situated.completed(), thread.id(), telling.mark());
        // Whoever missed the posting needs all of it, and reminders follow postings.
        Draft told = movesDeadline && posting != null ? draft(retold(posting), thread.id(), telling.mark()) : own;
        FormattedNotice message =
                raw.silent() ? null : told.message(Decision.idOf(raw), telling.revision(), telling.affected());

        List<Notice> notices = new ArrayList<>();
        List<String> current = new ArrayList<>(List.of(raw.key()));
        for (Notice earlier : thread.current().stream()
                .filter(id -> !id.equals(raw.key()))
                .flatMap(id -> archive.get(Notice.class, id).stream())
                .toList()) {
            if (movesDeadline
                    && posting != null
                    && earlier.id().equals(posting.origin().id())) {
                notices.add(draft(posting, thread.id(), Mark.NONE).notice(false, earlier.messageId()));
                current.add(earlier.id());
            } else if (gist.students().isEmpty() && !earlier.students().isEmpty() && gist.form() == Form.FREE_TEXT) {
                // A re-post that says "list as announced" leaves that list standing.
                current.add(earlier.id());
            } else {
                notices.add(superseded(earlier));
            }
        }
        notices.add(own.notice(false, message == null ? earlierMessageId() : message.id()));
        Announced announced =
                message == null ? before : new Announced(message.id(), raw.version(), publishedAt(), says);
        Instant newest = publishedAt().isAfter(thread.publishedAt()) ? publishedAt() : thread.publishedAt();
        NoticeThread after = new NoticeThread(thread.id(), current, newest, says, posting, announced);
        return decision(message == null ? Fate.SILENT : telling.outcome(), message, notices, List.of(after), true);
    }

    private @Nullable Reading postingToKeep() {
        Reading reading = situated.completed();
        return reading.form() == Form.POSTING && reading.body().size() <= LONGEST_POSTING_KEPT ? reading : null;
    }

    private static Reading moved(Reading posting, @Nullable Instant deadline) {
        FactSheet sheet = new FactSheet(posting.facts());
        sheet.deadline = deadline;
        return posting.with(sheet.facts());
    }

    private Reading retold(Reading posting) {
        Reading own = situated.completed();
        List<Line> body =
                Stream.concat(own.body().stream(), posting.body().stream()).toList();
        return new Reading(
                own.origin(),
                posting.form(),
                posting.category(),
                posting.facts(),
                body,
                List.of(),
                own.reader(),
                own.terms());
    }

    private Draft draft(Reading reading, String threadId, Mark mark) {
        Drive drive = situated.drive();
        return new Draft(
                reading,
                threadId,
                drive == null ? null : drive.id(),
                situated.concerned(),
                new Composer(reading, mark, times));
    }

    private Decision decision(
            Fate outcome,
            @Nullable FormattedNotice message,
            List<Notice> notices,
            List<NoticeThread> threads,
            boolean movesDrive) {
        Instant writtenAt = FactSheet.either(CurrentVersion.timeOf(raw), edited == null ? null : edited.writtenAt());
        List<ThreadKey> keys = threads.stream()
                .flatMap(thread -> new Threads(archive).keys(situated.stated(), raw.version(), thread.id()).stream())
                .toList();
        List<Drive> drives = movesDrive ? Stream.ofNullable(situated.drive()).toList() : List.of();
        return new Decision(
                Decision.idOf(raw),
                outcome,
                situated.stated().reader(),
                message,
                new Decision.Writes(
                        notices, List.of(new CurrentVersion(raw.key(), writtenAt, gist)), threads, keys, drives));
    }

    private @Nullable String earlierMessageId() {
        return archive.get(Notice.class, raw.key()).map(Notice::messageId).orElse(null);
    }

    private Instant publishedAt() {
        return situated.stated().origin().publishedAt();
    }

    private static Notice superseded(Notice old) {
        return new Notice(
                old.id(),
                old.source(),
                old.sourceId(),
                old.threadId(),
                old.driveId(),
                true,
                old.title(),
                old.author(),
                old.publishedAt(),
                old.category(),
                old.facts(),
                old.students(),
                old.headline(),
                old.message(),
                old.fullText(),
                old.publicText(),
                old.messageId());
    }
}
