package org.crier.importer;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Updates;
import java.time.Clock;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import org.crier.formatter.archive.Archive;
import org.crier.formatter.files.NoticeFiles;
import org.crier.formatter.llm.ModelReader;
import org.crier.formatter.llm.ModelSettings;
import org.crier.formatter.pipeline.NoticeOutcome;
import org.crier.formatter.pipeline.NoticePipeline;
import org.crier.formatter.pipeline.SpecialMailHandler;
import org.crier.model.Times;
import org.crier.model.Topics;
import org.crier.model.ingest.IngestApi;
import org.crier.model.notice.Category;
import org.crier.model.notice.Notice;
import org.crier.model.notice.RawNotice;
import org.crier.runtime.settings.Env;
import org.crier.runtime.store.Database;
import org.crier.runtime.store.Store;

/** Takes old notices through the formatter's own pipeline, silently, so that it knows each when a source brings it again. */
final class OldNotices {
    /** Stands in {@link Notice#messageId()} for a message of the Python bot. */
    private static final String SENT_BEFORE = "imported";

    private final Store<Notice> notices;
    private final NoticePipeline pipeline;
    private int neverSent;

    OldNotices(Database database, Times times, Clock clock) {
        Archive archive = new DriverArchive(database);
        ModelSettings noModel = ModelSettings.from(new Env(Map.of()));
        this.notices = database.notices();
        this.pipeline = new NoticePipeline(
                archive,
                new ModelReader(noModel, noModel::service, archive, outcome -> {}, times, clock),
                SpecialMailHandler.NONE,
                NoticeFiles.Source.NONE,
                times,
                clock);
    }

    static String source(OldDocument old) {
        String source = old.text("source").orElse("").toLowerCase(Locale.ROOT);
        String id = old.text("id").orElse("");
        if (source.startsWith("placement") || id.startsWith("placement_")) {
            return Topics.PLACEMENT_EVENTS;
        }
        if (source.startsWith(IngestApi.EMAIL) || id.startsWith("notice_")) {
            return IngestApi.EMAIL;
        }
        return source.isEmpty() ? IngestApi.SUPERSET : source;
    }

    static Instant published(OldDocument old) {
        return old.timeOrCreation("createdAt", "time_sent", "created_at", "saved_at", "scraped_at");
    }

    boolean take(OldDocument old) {
        RawNotice raw = raw(old);
        boolean fresh = pipeline.handle(raw).outcome() != NoticeOutcome.SEEN;
        if (old.flag("sent_to_telegram", "sent_to_telegram.value").orElse(false)) {
            notices.updateIf(
                    Filters.and(Filters.eq("_id", raw.key()), Filters.eq("messageId", null)),
                    Updates.set("messageId", SENT_BEFORE + "-" + raw.key()));
        } else if (fresh) {
            neverSent++;
        }
        return fresh;
    }

    int neverSent() {
        return neverSent;
    }

    /** A portal notice keeps its content to the letter, since that names its version. */
    private static RawNotice raw(OldDocument old) {
        String source = source(old);
        String content =
                source.equals(IngestApi.SUPERSET) ? old.json().path("content").asText("") : OldMailContent.of(old);
        String category = source.equals(Topics.PLACEMENT_EVENTS)
                ? Category.PLACEMENT_OFFER.wireName()
                : old.textOrNull("category", "type");
        Instant published = published(old);
        return new RawNotice(
                old.required("id"),
                source,
                old.text("title").orElse("Notice"),
                content,
                old.textOrNull("author"),
                published,
                old.time("updatedAt").orElse(published),
                category,
                true);
    }
}
