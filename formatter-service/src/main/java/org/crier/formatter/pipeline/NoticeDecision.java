package org.crier.formatter.pipeline;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.quarkus.mongodb.panache.common.MongoEntity;
import java.util.List;
import java.util.stream.Stream;
import org.crier.formatter.archive.Archive;
import org.crier.formatter.archive.ReadingRecord;
import org.crier.formatter.reading.ReadingMethod;
import org.crier.formatter.revisions.NoticeThread;
import org.crier.formatter.revisions.ThreadKey;
import org.crier.kit.store.StoredAsText;
import org.crier.kit.topics.Publisher;
import org.crier.model.Ids;
import org.crier.model.Times;
import org.crier.model.message.FormattedNotice;
import org.crier.model.notice.Notice;
import org.crier.model.notice.RawNotice;
import org.jspecify.annotations.Nullable;

/**
 * A document of {@code NoticeVersions}: all that one version of a notice leads to. It is stored in one write before
 * anything else changes, so whatever a crash interrupts is finished in the same way, without a transaction.
 *
 * @param questions ask the admins which drive the notice is about, and what its list means
 * @param pending null once they are carried out
 */
@MongoEntity(collection = "NoticeVersions")
public record NoticeDecision(
        String id,
        NoticeOutcome outcome,
        ReadingMethod reader,
        @StoredAsText @Nullable FormattedNotice message,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<FormattedNotice> questions,
        @StoredAsText @Nullable Writes pending) {

    /** @param leftDrives those that an earlier version counted for */
    record Writes(
            List<Notice> notices,
            List<ReadingRecord> readings,
            List<NoticeThread> threads,
            List<ThreadKey> keys,
            List<String> leftDrives) {

        void carryOut(Archive archive, Times times) {
            archive.put(Notice.class, notices);
            archive.put(ReadingRecord.class, readings);
            archive.put(NoticeThread.class, threads);
            archive.put(ThreadKey.class, keys);
            DerivedRecords derived = new DerivedRecords(archive, times);
            readings.forEach(derived::refreshAround);
            leftDrives.forEach(derived::refreshDrive);
        }
    }

    /** For a version that changes nothing. */
    static NoticeDecision ignoring(RawNotice raw, NoticeOutcome outcome) {
        return new NoticeDecision(idOf(raw), outcome, ReadingMethod.RULES, null, List.of(), null);
    }

    static String idOf(RawNotice raw) {
        return Ids.of(raw.key(), raw.version());
    }

    NoticeDecision done(NoticeOutcome as) {
        return new NoticeDecision(id, as, reader, message, questions, null);
    }

    /** Stores this, then what it leads to, then that it is done. */
    NoticeDecision carryOut(Archive archive, Times times) {
        if (pending != null) {
            archive.put(NoticeDecision.class, List.of(this));
            pending.carryOut(archive, times);
        }
        archive.put(NoticeDecision.class, List.of(done(outcome)));
        return done(outcome);
    }

    void publish(Publisher publisher) {
        Stream.concat(Stream.ofNullable(message), questions.stream()).forEach(publisher::send);
    }
}
