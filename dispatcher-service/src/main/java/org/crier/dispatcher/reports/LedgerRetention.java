package org.crier.dispatcher.reports;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import org.crier.dispatcher.held.SentDigestRepository;
import org.crier.dispatcher.ledger.FanOut;
import org.crier.dispatcher.ledger.FanOutRepository;
import org.crier.dispatcher.ledger.LedgerRepository;
import org.crier.dispatcher.ledger.OmissionRepository;
import org.crier.dispatcher.ledger.SilentMessageRepository;
import org.crier.runtime.settings.Env;
import org.crier.runtime.settings.NumberSetting;

/** Removes the ledger rows and the words of old messages. Their fan-out records and final counts stay for good. */
@Singleton
public class LedgerRetention {
    private static final int BATCH = 20;

    private final FanOutRepository fanOuts;
    private final LedgerRepository ledger;
    private final ReportService reports;
    private final OmissionRepository omissions;
    private final SilentMessageRepository silentMessages;
    private final SentDigestRepository sentDigests;
    private final Duration kept;
    private final Clock clock;

    public LedgerRetention(
            FanOutRepository fanOuts,
            LedgerRepository ledger,
            ReportService reports,
            OmissionRepository omissions,
            SilentMessageRepository silentMessages,
            SentDigestRepository sentDigests,
            Env env,
            Clock clock) {
        this.silentMessages = silentMessages;
        this.sentDigests = sentDigests;
        this.omissions = omissions;
        this.fanOuts = fanOuts;
        this.ledger = ledger;
        this.reports = reports;
        this.kept = Duration.ofDays(NumberSetting.CRIER_LEDGER_RETENTION_DAYS.in(env));
        this.clock = clock;
    }

    /** @return whether more may be due */
    public boolean trim() {
        silentMessages.removeOld();
        sentDigests.removeOld();
        List<FanOut> records = fanOuts.untrimmedBefore(clock.instant().minus(kept), BATCH);
        for (FanOut record : records) {
            fanOuts.archive(record.id(), reports.of(record).tallies());
            ledger.deleteRowsOf(record.id());
            omissions.trim(record.id());
            fanOuts.markTrimmed(record.id());
        }
        return records.size() == BATCH;
    }
}
