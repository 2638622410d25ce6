package org.crier.dispatcher.ledger;

import com.mongodb.client.model.Filters;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.bson.conversions.Bson;
import org.crier.model.delivery.LedgerRow;
import org.crier.model.delivery.Outcome;
import org.crier.runtime.store.Database;
import org.crier.runtime.store.Store;

/** The writer of {@code Deliveries}. It is read and written in batches. */
@Singleton
public class Ledger {
    private final Store<LedgerRow> store;
    private final MeterRegistry metrics;

    public Ledger(Database database, MeterRegistry metrics) {
        this.store = database.deliveries().indexed("messageId", "outcome").indexed("chatId");
        this.metrics = metrics;
    }

    public Map<String, LedgerRow> rows(Collection<String> ids) {
        return store.getAll(ids).stream().collect(Collectors.toMap(LedgerRow::id, row -> row));
    }

    public void record(List<LedgerRow> rows) {
        store.putAll(rows);
        rows.forEach(row -> metrics.counter(
                        "crier.deliveries",
                        "channel",
                        row.channel().wireName(),
                        "outcome",
                        row.outcome().wireName())
                .increment());
    }

    public Store<LedgerRow> store() {
        return store;
    }

    public static Bson of(String messageId, Outcome outcome) {
        return Filters.and(Filters.eq("messageId", messageId), Filters.eq("outcome", outcome.wireName()));
    }

    /** Keeps a person's rows as counts only, so that reports still add up. */
    public long erase(long chatId) {
        Bson theirs = Filters.eq("chatId", chatId);
        store.putAll(store.find(theirs).stream().map(Rows::anonymous).toList());
        return store.deleteAll(theirs);
    }
}
