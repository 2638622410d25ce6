package org.crier.formatter.pipeline;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.crier.formatter.archive.Archive;
import org.crier.formatter.archive.Filing;
import org.crier.formatter.archive.ReadingRecord;
import org.crier.formatter.corrections.DeadlineRewriter;
import org.crier.formatter.drives.DriveHistory;
import org.crier.formatter.drives.DriveNoticeReader;
import org.crier.formatter.messages.HeadlineWriter;
import org.crier.formatter.messages.MessageComposer;
import org.crier.formatter.messages.MessageComposer.Mark;
import org.crier.formatter.reading.FactsBuilder;
import org.crier.formatter.reading.NoticeOrigin;
import org.crier.formatter.reading.NoticeReading;
import org.crier.kit.text.NoticeText;
import org.crier.model.Times;
import org.crier.model.drive.Drive;
import org.crier.model.drive.DriveNotice;
import org.crier.model.drive.LaterNews;
import org.crier.model.notice.Category;
import org.crier.model.notice.Facts;
import org.crier.model.notice.Notice;
import org.jspecify.annotations.Nullable;

/**
 * One version of a notice in its place, from which its two documents are made.
 *
 * @param stated what it says itself
 * @param facts those, with its job's
 * @param drive as it stands with this version
 */
public record ComposedNotice(
        NoticeReading stated,
        Facts facts,
        String threadId,
        Filing filing,
        @Nullable DriveNotice forDrive,
        @Nullable Drive drive,
        Times times) {

    ComposedNotice(ReadingRecord stored, Notice notice, @Nullable Drive drive, Times times) {
        this(stored.whole(notice), notice.facts(), stored.threadId(), stored.filing(), stored.forDrive(), drive, times);
    }

    /** @param sent subscribers are told of this version, or were told of an earlier one */
    public static ComposedNotice of(
            NoticeReading stated, Facts facts, String threadId, Filing filing, boolean sent, Times times) {
        DriveNotice forDrive = filing.use() == Filing.Use.REPEAT || filing.use() == Filing.Use.SUMMARY
                ? null
                : new DriveNoticeReader(stated.withFacts(facts), times.zone()).read(threadId, filing, sent);
        return new ComposedNotice(stated, facts, threadId, filing, forDrive, null, times);
    }

    ComposedNotice inItsDrive(Archive archive) {
        Optional<Drive> with =
                new DriveHistory(archive, driveKey()).replacing(stated.origin().id(), forDrive);
        return new ComposedNotice(stated, facts, threadId, filing, forDrive, with.orElse(null), times);
    }

    String driveKey() {
        return Drive.idOf(filing.driveId(), threadId);
    }

    /** What its texts say. A posting has the terms that stand now, and a list the time that its round was given before. */
    NoticeReading shown() {
        NoticeReading own = stated.withFacts(facts);
        Facts now = new LaterNews(own.origin().id(), own.category(), facts, drive).facts();
        if (own.category() == Category.JOB_POSTING) {
            return new DeadlineRewriter(times).rewrite(own, now).withFacts(now);
        }
        if (own.category() != Category.SHORTLISTING) {
            return own;
        }
        FactsBuilder builder = new FactsBuilder(facts);
        builder.hiringFlow = now.hiringFlow();
        Instant end = FactsBuilder.either(now.endsAt(), now.startsAt());
        if (facts.startsAt() == null && end != null && end.isAfter(own.origin().publishedAt())) {
            builder.venue = now.venue();
            builder.startsAt = now.startsAt();
            builder.endsAt = now.endsAt();
        }
        return own.withFacts(builder.facts());
    }

    public Notice notice(Mark mark, boolean superseded, @Nullable String messageId) {
        NoticeOrigin origin = stated.origin();
        NoticeReading shown = shown();
        MessageComposer composer = new MessageComposer(shown, mark, times);
        return new Notice(
                origin.id(),
                origin.source(),
                origin.sourceId(),
                threadId,
                filing.driveId(),
                superseded,
                origin.title(),
                origin.author(),
                origin.publishedAt(),
                stated.category(),
                facts,
                stated.students(),
                HeadlineWriter.forAnyone(shown),
                composer.message(),
                composer.fullText(),
                composer.publicText(),
                messageId,
                stated.evidence(),
                origin.files(),
                stated.groups(),
                origin.heldParts());
    }

    /** Writes its texts anew, with no message. */
    void storeIn(Archive archive, Notice stored) {
        archive.put(Notice.class, List.of(notice(Mark.NONE, stored.superseded(), stored.messageId())));
        archive.put(ReadingRecord.class, List.of(reading()));
    }

    public ReadingRecord reading() {
        return reading(new MessageComposer(shown(), Mark.NONE, times).pageText());
    }

    public ReadingRecord reading(NoticeText text) {
        return new ReadingRecord(
                stated.origin().id(),
                threadId,
                driveKey(),
                filing,
                !stated.students().isEmpty(),
                stated.withList(List.of(), List.of()),
                text,
                forDrive);
    }
}
