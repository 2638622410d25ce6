package org.crier.ingest.mail;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Projections;
import com.mongodb.client.model.Sorts;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.bson.conversions.Bson;
import org.crier.kit.store.RecordRepository;

@Singleton
public class HeldMailRepository implements RecordRepository<HeldMail, String> {
    @Override
    public void ensureIndexes() {
        store().indexed("heldAt").indexed("mail.sender");
    }

    /** Without the backlog, like {@link #countNew}. */
    List<HeldMail> newest(int limit) {
        return listRange(Filters.eq("backlog", false), Sorts.descending("heldAt"), 0, limit);
    }

    long countNew() {
        return count(Filters.eq("backlog", false));
    }

    void forBacklog(Consumer<List<HeldMail>> reader) {
        store().inBatches(Filters.eq("backlog", true), 5, reader);
    }

    /** The chosen mail, and those of the sender's that are genuine and were read whole. Oldest first. */
    List<String> idsToRelease(String sender, String chosenId) {
        Bson sound = Filters.and(Filters.eq("mail.genuine", true), Filters.exists("mail.fault", false));
        return store().collection()
                .find(Filters.and(Filters.eq("mail.sender", sender), Filters.or(Filters.eq("_id", chosenId), sound)))
                .projection(Projections.include("_id"))
                .sort(Sorts.ascending("mail.sentAt"))
                .map(found -> found.getString("_id"))
                .into(new ArrayList<>());
    }

    /** Some of them, if there are many. */
    List<HeldMail> before(Instant time) {
        return listRange(Filters.lt("heldAt", time), Sorts.ascending("heldAt"), 0, 20);
    }
}
