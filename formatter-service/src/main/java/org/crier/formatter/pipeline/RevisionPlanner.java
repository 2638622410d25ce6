package org.crier.formatter.pipeline;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.crier.formatter.archive.Archive;
import org.crier.formatter.drives.Drive;
import org.crier.formatter.drives.MatchedNotice;
import org.crier.formatter.markup.NoticeLine;
import org.crier.formatter.messages.MessageComposer;
import org.crier.formatter.messages.MessageComposer.Mark;
import org.crier.formatter.reading.FactsBuilder;
import org.crier.formatter.reading.NoticeReading;
import org.crier.formatter.reading.PortalTemplate;
import org.crier.formatter.revisions.NoticeThread;
import org.crier.formatter.revisions.NoticeThread.Announced;
import org.crier.formatter.revisions.ThreadFinder;
import org.crier.formatter.revisions.ThreadKey;
import org.crier.formatter.revisions.VersionComparator;
import org.crier.formatter.revisions.VersionDifference;
import org.crier.formatter.revisions.VersionSummary;
import org.crier.model.Times;
import org.crier.model.message.FormattedNotice;
import org.crier.model.notice.Category;
import org.crier.model.notice.Notice;
import org.crier.model.notice.RawNotice;
import org.jspecify.annotations.Nullable;

/**
 * Decides what a new version of a notice does to its thread, and what subscribers are told. It changes nothing itself.
 *
 * @param edited the version that this one replaces under the same id
 */
record RevisionPlanner(
        Archive archive,
        Times times,
        RawNotice raw,
        MatchedNotice matched,
        VersionSummary gist,
        @Nullable CurrentVersion edited) {
    private static final int LONGEST_POSTING_KEPT = 100;

    /** Stores the notice without a message, and leaves its thread as it is. */
    NoticeDecision aside(String threadId, NoticeOutcome outcome) {
        Notice notice = draft(matched.completed(), threadId, Mark.NONE).notice(true, earlierMessageId());
        return decision(outcome, null, List.of(notice), List.of(), false);
    }

    NoticeDecision in(@Nullable NoticeThread thread) {
        if (thread == null) {
            return next(new NoticeThread(raw.key(), List.of(), publishedAt(), gist, null, null));
        }
        if (edited == null && publishedAt().isBefore(thread.publishedAt())) {
            return raw.silent() ? aside(thread.id(), NoticeOutcome.SILENT) : late();
        }
        boolean correctsHistory = edited != null
                && !thread.current().contains(raw.key())
                && (raw.silent()
                        || VersionComparator.between(edited.gist(), gist, matched.stated(), times)
                                instanceof VersionDifference.None);
        return correctsHistory ? aside(thread.id(), NoticeOutcome.OUTDATED) : next(thread);
    }

    /** An original that arrives after its re-post is still sent, but must not turn the thread's deadline back. */
    private NoticeDecision late() {
        ComposedNotice draft = draft(matched.completed(), raw.key(), Mark.NONE);
        FormattedNotice message = draft.outdatedMessage(NoticeDecision.idOf(raw), PurposeReader.ofFirst(matched));
        return decision(NoticeOutcome.SENT, message, List.of(draft.notice(true, message.id())), List.of(), false);
    }

    private NoticeDecision next(NoticeThread thread) {
        Instant deadline = gist.facts().deadline();
        boolean movesDeadline =
                gist.form() == PortalTemplate.NEW_DEADLINE && deadline != null && thread.posting() != null;
        NoticeReading posting =
                movesDeadline ? moved(Objects.requireNonNull(thread.posting()), deadline) : postingToKeep();
        VersionSummary says = movesDeadline ? thread.latest().withDeadline(deadline) : gist;
        Announced before = thread.announced();
        RevisionMessage revisionMessage = new RevisionMessage(before, says, matched, edited != null, times);

        ComposedNotice own = draft(matched.completed(), thread.id(), revisionMessage.mark());
        // Whoever missed the posting needs all of it, and reminders follow postings.
        ComposedNotice told =
                movesDeadline && posting != null ? draft(retold(posting), thread.id(), revisionMessage.mark()) : own;
        FormattedNotice message = raw.silent() ? null : told.message(NoticeDecision.idOf(raw), revisionMessage);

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
            } else if (gist.students().isEmpty()
                    && !earlier.students().isEmpty()
                    && gist.form() == PortalTemplate.FREE_TEXT) {
                // A re-post that says "list as announced" leaves that list standing.
                current.add(earlier.id());
            } else if (earlier.category() == Category.JOB_POSTING
                    && gist.category() != Category.JOB_POSTING
                    && gist.facts().change() != null) {
                // A correction alters the posting, and does not take its place.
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
        return decision(
                message == null ? NoticeOutcome.SILENT : revisionMessage.outcome(),
                message,
                notices,
                List.of(after),
                true);
    }

    private @Nullable NoticeReading postingToKeep() {
        NoticeReading reading = matched.completed();
        return reading.form() == PortalTemplate.POSTING && reading.body().size() <= LONGEST_POSTING_KEPT
                ? reading
                : null;
    }

    private static NoticeReading moved(NoticeReading posting, @Nullable Instant deadline) {
        FactsBuilder builder = new FactsBuilder(posting);
        builder.deadline = deadline;
        return posting.with(builder);
    }

    private NoticeReading retold(NoticeReading posting) {
        NoticeReading own = matched.completed();
        List<NoticeLine> body =
                Stream.concat(own.body().stream(), posting.body().stream()).toList();
        return new NoticeReading(
                own.origin(),
                posting.form(),
                posting.category(),
                posting.facts(),
                body,
                List.of(),
                own.reader(),
                own.terms(),
                own.evidence(),
                false);
    }

    private ComposedNotice draft(NoticeReading reading, String threadId, Mark mark) {
        Drive drive = matched.drive();
        return new ComposedNotice(
                reading,
                threadId,
                drive == null ? null : drive.id(),
                matched.concerned(),
                new MessageComposer(reading, mark, times));
    }

    private NoticeDecision decision(
            NoticeOutcome outcome,
            @Nullable FormattedNotice message,
            List<Notice> notices,
            List<NoticeThread> threads,
            boolean movesDrive) {
        Instant writtenAt = FactsBuilder.either(CurrentVersion.timeOf(raw), edited == null ? null : edited.writtenAt());
        List<ThreadKey> keys = threads.stream()
                .flatMap(
                        thread -> new ThreadFinder(archive).keys(matched.stated(), raw.version(), thread.id()).stream())
                .toList();
        List<Drive> drives = movesDrive ? Stream.ofNullable(matched.drive()).toList() : List.of();
        return new NoticeDecision(
                NoticeDecision.idOf(raw),
                outcome,
                matched.stated().reader(),
                message,
                new NoticeDecision.Writes(
                        notices, List.of(new CurrentVersion(raw.key(), writtenAt, gist)), threads, keys, drives));
    }

    private @Nullable String earlierMessageId() {
        return archive.get(Notice.class, raw.key()).map(Notice::messageId).orElse(null);
    }

    private Instant publishedAt() {
        return matched.stated().origin().publishedAt();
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
                old.messageId(),
                old.evidence(),
                old.files());
    }
}
