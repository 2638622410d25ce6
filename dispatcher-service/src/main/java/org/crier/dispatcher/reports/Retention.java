package org.crier.dispatcher.reports;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Sorts;
import com.mongodb.client.model.Updates;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import org.bson.conversions.Bson;
import org.crier.dispatcher.ledger.FanOut;
import org.crier.dispatcher.ledger.FanOuts;
import org.crier.dispatcher.ledger.Ledger;
import org.crier.runtime.settings.Env;
import org.crier.runtime.settings.NumberSetting;

/** Removes the ledger rows and the words of old messages. Their fan-out records and final counts stay for good. */
@Singleton
public class Retention {
    private static final int BATCH = 20;

    private final FanOuts fanOuts;
    private final Ledger ledger;
    private final Reports reports;
    private final Duration kept;
    private final Clock clock;

    public Retention(FanOuts fanOuts, Ledger ledger, Reports reports, Env env, Clock clock) {
        this.fanOuts = fanOuts;
        this.ledger = ledger;
        this.reports = reports;
        this.kept = Duration.ofDays(NumberSetting.CRIER_LEDGER_RETENTION_DAYS.in(env));
        this.clock = clock;
    }

    /** @return whether more may be due */
    public boolean trim() {
        Bson old = Filters.and(
                Filters.lt("cutoff", clock.instant().minus(kept)),
                Filters.exists("finishedAt"),
                Filters.ne("trimmed", true));
        List<FanOut> records = fanOuts.store().find(old, Sorts.ascending("cutoff"), 0, BATCH);
        for (FanOut record : records) {
            fanOuts.archive(record.id(), reports.of(record).tallies());
            ledger.store().deleteAll(Filters.eq("messageId", record.id()));
            fanOuts.store().update(record.id(), Updates.set("trimmed", true));
        }
        return records.size() == BATCH;
    }
}
