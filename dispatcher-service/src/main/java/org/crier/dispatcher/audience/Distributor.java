package org.crier.dispatcher.audience;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Set;
import org.crier.dispatcher.holding.Holding;
import org.crier.dispatcher.ledger.FanOut;
import org.crier.dispatcher.ledger.FanOuts;
import org.crier.dispatcher.ledger.Ledger;
import org.crier.dispatcher.reminders.Deadlines;
import org.crier.kit.topics.Publisher;
import org.crier.model.message.ChannelId;
import org.crier.model.message.FormattedNotice;
import org.crier.model.message.Revision;
import org.jboss.logging.Logger;

/** Turns a message into its deliveries. A replay makes the same ones, and the ledger then drops the repeats. */
@Singleton
public class Distributor {
    private static final Logger LOG = Logger.getLogger(Distributor.class);

    private final FanOuts fanOuts;
    private final Recipients recipients;
    private final Deadlines deadlines;
    private final Holding holding;
    private final Ledger ledger;
    private final Publisher publisher;
    private final Clock clock;

    public Distributor(
            FanOuts fanOuts,
            Recipients recipients,
            Deadlines deadlines,
            Holding holding,
            Ledger ledger,
            Publisher publisher,
            Clock clock) {
        this.fanOuts = fanOuts;
        this.recipients = recipients;
        this.deadlines = deadlines;
        this.holding = holding;
        this.ledger = ledger;
        this.publisher = publisher;
        this.clock = clock;
    }

    public void distribute(FormattedNotice message) {
        FanOut record = fanOuts.open(message);
        if (record.finishedAt() != null) {
            return;
        }
        long began = clock.millis();
        deadlines.note(message, record.cutoff());
        Spread spread = new Spread(message, publisher, holding, ledger, record.cutoff());
        Chooser chooser =
                new Chooser(message, formerlyListed(message), record.cutoff().atZone(clock.getZone()));
        recipients.walk(message, chooser, record.cutoff(), spread);
        fanOuts.finish(message.id(), spread.totals());
        LOG.infof(
                "Chose %d recipients on Telegram and %d by Web Push in %d ms",
                spread.total(ChannelId.TELEGRAM), spread.total(ChannelId.WEB_PUSH), clock.millis() - began);
    }

    private Set<Long> formerlyListed(FormattedNotice message) {
        Revision revision = message.revision();
        if (revision == null || message.personal() == null) {
            return Set.of();
        }
        return ledger.listedChats(revision.previousId());
    }
}
