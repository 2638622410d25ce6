package org.crier.ingest.mail;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Sorts;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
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
        store().inBatches(Filters.eq("backlog", true), 20, reader);
    }

    List<HeldMail> ofSender(String address) {
        return list(Filters.eq("mail.sender", address), Sorts.ascending("mail.sentAt"));
    }

    /** Some of them, if there are many. */
    List<HeldMail> before(Instant time) {
        return listRange(Filters.lt("heldAt", time), Sorts.ascending("heldAt"), 0, 20);
    }
}
