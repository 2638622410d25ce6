package org.crier.formatter.pipeline;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crier.formatter.archive.Archive;
import org.crier.formatter.corrections.ReadingCorrector;
import org.crier.formatter.corrections.RewordingReader;
import org.crier.formatter.corrections.StoredCorrection;
import org.crier.formatter.corrections.StoredReading;
import org.crier.formatter.drives.Drive;
import org.crier.formatter.drives.MatchedNotice;
import org.crier.formatter.messages.MessageComposer;
import org.crier.formatter.reading.NoticeReading;
import org.crier.formatter.reading.PortalTemplate;
import org.crier.formatter.reading.ReadingMethod;
import org.crier.formatter.revisions.NoticeThread;
import org.crier.formatter.revisions.VersionSummary;
import org.crier.model.Ids;
import org.crier.model.InvalidInput;
import org.crier.model.Json;
import org.crier.model.Times;
import org.crier.model.message.FormattedNotice;
import org.crier.model.notice.Correction;
import org.crier.model.notice.FormatterApi;
import org.crier.model.notice.Notice;
import org.jspecify.annotations.Nullable;

/** Decides what an admin's correction does to a stored notice, and what its recipients are told. It changes nothing itself. */
record CorrectionPlanner(Archive archive, Times times, Notice notice, FormatterApi.CorrectionWish wish) {
    static String idOf(FormatterApi.CorrectionWish wish) {
        return Ids.of("correction", wish.noticeId(), wish.id(), Json.text(wish.correction()));
    }

    static NoticeReading stored(Archive archive, Notice notice) {
        return StoredReading.of(
                notice,
                archive.get(CurrentVersion.class, notice.id())
                        .map(version -> version.gist().form())
                        .orElse(PortalTemplate.FREE_TEXT));
    }

    NoticeDecision decide() {
        InvalidInput.unless(!notice.superseded(), "Another notice stands in the place of this one. Correct that.");
        NoticeReading stored = stored(archive, notice);
        FormatterApi.Rewording rewording = wish.rewording();
        RewordingReader.Versions versions = rewording == null
                ? new RewordingReader.Versions(stored, stored)
                : new RewordingReader(times).read(stored, rewording);
        ReadingCorrector corrector = new ReadingCorrector(wish.correction(), times.zone());
        NoticeReading after = corrector.apply(versions.after());
        VersionSummary was = VersionSummary.of(versions.before(), times.zone());
        VersionSummary says = VersionSummary.of(after, times.zone());
        InvalidInput.unless(!was.equals(says) || !after.evidence().equals(stored.evidence()), "That changes nothing.");

        MatchedNotice matched = corrector.match(after, archive);
        Optional<NoticeThread> thread = archive.get(NoticeThread.class, notice.threadId());
        String previousId = thread.map(NoticeThread::announced)
                .map(NoticeThread.Announced::messageId)
                .orElse(notice.messageId());
        RevisionMessage revision = new RevisionMessage(
                previousId == null ? null : new NoticeThread.Announced(previousId, "", notice.publishedAt(), was),
                says,
                new MatchedNotice(after, after, null, List.of(), false),
                true,
                times);
        Drive drive = matched.drive();
        ComposedNotice composed = new ComposedNotice(
                matched.completed(),
                notice.threadId(),
                drive == null ? null : drive.id(),
                matched.concerned(),
                new MessageComposer(matched.completed(), revision.mark(), times));
        FormattedNotice message = notice.messageId() == null ? null : composed.message(idOf(wish), revision);

        Optional<CurrentVersion> current = archive.get(CurrentVersion.class, notice.id());
        VersionSummary gist = current.map(CurrentVersion::gist)
                .map(own -> own.corrected(says, rewording != null))
                .orElse(says);
        return new NoticeDecision(
                idOf(wish),
                message == null ? NoticeOutcome.SILENT : revision.outcome(),
                ReadingMethod.OFFICE,
                message,
                new NoticeDecision.Writes(
                        List.of(composed.notice(false, message == null ? null : message.id())),
                        List.of(new CurrentVersion(
                                notice.id(),
                                current.map(CurrentVersion::writtenAt).orElse(null),
                                gist)),
                        thread.stream()
                                .map(before -> continued(before, gist, matched.completed(), message))
                                .toList(),
                        List.of(),
                        // A later notice of the drive may have moved it on.
                        Stream.ofNullable(drive)
                                .filter(its -> !its.id().equals(notice.driveId())
                                        || !its.activeAt().isAfter(notice.publishedAt()))
                                .toList()));
    }

    /** All that has been corrected so far, with what the source itself said. */
    StoredCorrection toKeep() {
        Optional<StoredCorrection> earlier = archive.get(StoredCorrection.class, notice.id());
        Correction before = earlier.map(StoredCorrection::correction).orElse(Correction.NONE);
        return new StoredCorrection(
                notice.id(),
                wish.correction().over(before),
                before.setsDeadline()
                        ? earlier.orElseThrow().deadline()
                        : archive.get(CurrentVersion.class, notice.id())
                                .map(version -> version.gist().facts())
                                .orElse(notice.facts())
                                .deadline(),
                before.listMeans() == null
                        ? StoredCorrection.outcomesOf(notice.students())
                        : earlier.orElseThrow().outcomes());
    }

    private NoticeThread continued(
            NoticeThread thread, VersionSummary gist, NoticeReading reading, @Nullable FormattedNotice message) {
        VersionSummary latest = thread.current().indexOf(notice.id()) == 0 ? gist : thread.latest();
        NoticeReading posting = thread.posting();
        NoticeThread.Announced last = thread.announced();
        return new NoticeThread(
                thread.id(),
                thread.current(),
                thread.publishedAt(),
                latest,
                posting != null && posting.origin().id().equals(notice.id()) ? reading : posting,
                message == null || last == null
                        ? last
                        : new NoticeThread.Announced(message.id(), last.version(), last.publishedAt(), latest));
    }
}
