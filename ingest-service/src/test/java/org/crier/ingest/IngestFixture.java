package org.crier.ingest;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.crier.ingest.polling.HeldItemRepository;
import org.crier.ingest.polling.HeldItemService;
import org.crier.ingest.polling.LockoutRepository;
import org.crier.ingest.polling.LoginGuard;
import org.crier.ingest.polling.PollTally;
import org.crier.ingest.polling.RawNoticePublisher;
import org.crier.ingest.polling.Source;
import org.crier.kit.Outages;
import org.crier.kit.topics.Publisher;
import org.crier.model.ingest.IngestApi;
import org.crier.model.message.FormattedNotice;
import org.crier.model.notice.RawNotice;
import org.crier.runtime.access.MasterSecret;
import org.crier.runtime.store.Database;
import org.crier.runtime.store.FileStore;
import org.crier.telegram.text.Html;
import org.crier.testing.TestClock;
import org.crier.testing.TestDatabase;

/** What a source works with: a database, a clock, and a broker that keeps what it is given and can be away. */
public final class IngestFixture implements Publisher {
    private static final java.util.logging.Logger LOG = java.util.logging.Logger.getLogger("org.crier.ingest");

    static {
        LOG.setLevel(java.util.logging.Level.SEVERE);
    }

    public final TestClock clock = new TestClock("2026-02-10T04:30:00Z");
    public final Database database = TestDatabase.ofService();
    public final MasterSecret secret = new MasterSecret("s".repeat(32));
    public final RawNoticePublisher noticePublisher = new RawNoticePublisher(this);
    public final LoginGuard lockouts = new LoginGuard(new LockoutRepository(), this, secret, clock);
    public final FileStore files = new FileStore(database, clock);
    public final HeldItemService held = new HeldItemService(new HeldItemRepository(), this, clock);
    public final List<RawNotice> notices = new CopyOnWriteArrayList<>();
    public final List<FormattedNotice> messages = new CopyOnWriteArrayList<>();
    private volatile int accepted = Integer.MAX_VALUE;

    @Override
    public synchronized void publish(String topic, String key, Object value) {
        if (notices.size() + messages.size() >= accepted) {
            throw new Outages.Unavailable("Kafka is away", null);
        }
        if (value instanceof RawNotice notice) {
            notices.add(notice);
        } else {
            messages.add((FormattedNotice) value);
        }
    }

    public void brokerFailsAfter(int records) {
        accepted = notices.size() + messages.size() + records;
    }

    public void brokerReturns() {
        accepted = Integer.MAX_VALUE;
    }

    /** The titles of the notices that are not silent. */
    public List<String> sent() {
        return notices.stream()
                .filter(notice -> !notice.silent())
                .map(RawNotice::title)
                .toList();
    }

    public List<String> texts() {
        return messages.stream().map(message -> Html.visible(message.text())).toList();
    }

    public IngestApi.PollResult poll(Source source) {
        PollTally tally = new PollTally();
        source.poll(tally);
        return tally.result(source.name());
    }

    /** A minute later than the last time. */
    public Instant later() {
        clock.advance(Duration.ofMinutes(1));
        return clock.instant();
    }
}
