package org.crier.dispatcher.audience;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Map;
import java.util.Set;
import org.crier.dispatcher.drives.DriveRepository;
import org.crier.dispatcher.drives.NoticeRepository;
import org.crier.dispatcher.held.HeldDeliveryService;
import org.crier.dispatcher.ledger.FanOut;
import org.crier.dispatcher.ledger.FanOutRepository;
import org.crier.dispatcher.ledger.LedgerRepository;
import org.crier.dispatcher.ledger.OmissionRepository;
import org.crier.dispatcher.reminders.ReminderSchedule;
import org.crier.kit.topics.Publisher;
import org.crier.model.message.Audience;
import org.crier.model.message.ChannelId;
import org.crier.model.message.FormattedNotice;
import org.crier.model.message.Revision;
import org.jboss.logging.Logger;

/** Turns a message into its deliveries. A replay makes the same ones, and the ledger then drops the repeats. */
@Singleton
public class FanOutService {
    private static final Logger LOG = Logger.getLogger(FanOutService.class);

    private final FanOutRepository fanOuts;
    private final AudienceReader recipients;
    private final ReminderSchedule schedule;
    private final HeldDeliveryService heldDeliveries;
    private final LedgerRepository ledger;
    private final OmissionRepository omissions;
    private final DriveRepository drives;
    private final JobMarkRepository marks;
    private final NoticeRepository notices;
    private final Publisher publisher;
    private final Clock clock;

    public FanOutService(
            FanOutRepository fanOuts,
            AudienceReader recipients,
            ReminderSchedule schedule,
            HeldDeliveryService heldDeliveries,
            LedgerRepository ledger,
            OmissionRepository omissions,
            DriveRepository drives,
            JobMarkRepository marks,
            NoticeRepository notices,
            Publisher publisher,
            Clock clock) {
        this.drives = drives;
        this.marks = marks;
        this.notices = notices;
        this.omissions = omissions;
        this.fanOuts = fanOuts;
        this.recipients = recipients;
        this.schedule = schedule;
        this.heldDeliveries = heldDeliveries;
        this.ledger = ledger;
        this.publisher = publisher;
        this.clock = clock;
    }

    public void fanOut(FormattedNotice message) {
        FanOut record = fanOuts.open(message);
        if (record.finishedAt() != null) {
            return;
        }
        if (stopIfRecalled(record)) {
            fanOuts.finish(record.id(), Map.of());
            return;
        }
        long began = clock.millis();
        schedule.follow(message, record.cutoff());
        DeliveryBatcher batcher = new DeliveryBatcher(message, publisher, heldDeliveries, ledger, record.cutoff());
        recipients.walk(message, chooser(message, record), record.cutoff(), batcher);
        batcher.recordLeftOut(omissions);
        fanOuts.finish(message.id(), batcher.totals());
        LOG.infof(
                "Chose %d recipients on Telegram and %d by Web Push in %d ms",
                batcher.total(ChannelId.TELEGRAM), batcher.total(ChannelId.WEB_PUSH), clock.millis() - began);
    }

    /** Only those whom the message lists. {@link #fanOut} must follow. */
    public void fanOutToListed(FormattedNotice message) {
        FanOut record = fanOuts.open(message);
        if (record.finishedAt() == null
                && message.audience() instanceof Audience.Subscribers
                && !stopIfRecalled(record)) {
            recipients.walkListed(
                    message,
                    chooser(message, record),
                    record.cutoff(),
                    new DeliveryBatcher(message, publisher, heldDeliveries, ledger, record.cutoff()));
        }
    }

    /**
     * A recall marks the notice and then looks for its messages, and here the message is recorded before the mark is
     * looked for. So whichever comes second sees the other.
     *
     * @return whether the message or its notice is recalled
     */
    private boolean stopIfRecalled(FanOut record) {
        if (record.recalledAt() == null && record.noticeId() != null && notices.recalled(record.noticeId())) {
            fanOuts.recall(record.id());
            return true;
        }
        return record.recalledAt() != null;
    }

    private RecipientChooser chooser(FormattedNotice message, FanOut record) {
        return new RecipientChooser(
                message,
                formerlyListed(message),
                () -> DriveStakes.of(message, drives, marks),
                record.cutoff().atZone(clock.getZone()));
    }

    private Set<Long> formerlyListed(FormattedNotice message) {
        Revision revision = message.revision();
        if (revision == null || message.personal() == null) {
            return Set.of();
        }
        return ledger.listedChats(revision.previousId());
    }
}
