package org.crier.gateway.admin.writing;

import com.mongodb.client.FindIterable;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Projections;
import com.mongodb.client.model.Sorts;
import com.mongodb.client.model.Updates;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.bson.conversions.Bson;
import org.crier.kit.store.RecordRepository;
import org.crier.model.Ids;
import org.jspecify.annotations.Nullable;

@Singleton
public class WrittenNoticeRepository implements RecordRepository<WrittenNotice, String> {
    /** What a list needs of a {@link WrittenNotice}. */
    public record Outline(
            String id,
            String title,
            Instant savedAt,
            @Nullable Instant goesAt) {
        String key() {
            return Ids.of(WrittenNotice.SOURCE, id);
        }
    }

    private static final Bson DRAFT = Filters.exists("goesAt", false);

    /** Newest first. */
    public List<Outline> drafts() {
        return outlines(DRAFT).sort(Sorts.descending("savedAt")).limit(50).into(new ArrayList<>());
    }

    List<Outline> sentOrScheduled() {
        return outlines(Filters.exists("goesAt")).into(new ArrayList<>());
    }

    List<Outline> expired(Instant sentBefore, Instant savedBefore) {
        return outlines(Filters.or(
                        Filters.lt("goesAt", sentBefore), Filters.and(DRAFT, Filters.lt("savedAt", savedBefore))))
                .into(new ArrayList<>());
    }

    /**
     * @param seen the draft that was read; null if there was none
     * @return false, having changed nothing, if that is no longer what is stored
     */
    boolean replaceDraft(@Nullable WrittenNotice seen, WrittenNotice next) {
        return seen == null
                ? insertIfAbsent(next)
                : mongoCollection().replaceOne(unchanged(seen), next).getMatchedCount() > 0;
    }

    /** @return false, having changed nothing, if it has been saved, sent or deleted since it was read */
    boolean deleteDraft(WrittenNotice seen) {
        return delete(unchanged(seen)) > 0;
    }

    /** Its 90 days begin anew, since it may have waited for longer than that. */
    void makeDraftAgain(Outline scheduled, Instant now) {
        store().updateIf(
                        Filters.and(Filters.eq("_id", scheduled.id()), Filters.eq("savedAt", scheduled.savedAt())),
                        Updates.combine(Updates.unset("goesAt"), Updates.set("savedAt", now)));
    }

    private static Bson unchanged(WrittenNotice draft) {
        return Filters.and(Filters.eq("_id", draft.id()), Filters.eq("savedAt", draft.savedAt()), DRAFT);
    }

    private FindIterable<Outline> outlines(Bson filter) {
        return mongoCollection()
                .find(filter, Outline.class)
                .projection(Projections.include("title", "savedAt", "goesAt"));
    }
}
