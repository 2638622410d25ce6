package org.crier.importer;

import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.crier.formatter.offers.OfferService;
import org.crier.model.Ids;
import org.crier.model.ingest.ImportedSenders;
import org.crier.model.placement.Policy;
import org.crier.runtime.settings.Installation;
import org.crier.runtime.store.Database;
import org.crier.runtime.store.FormatVersion;
import org.crier.runtime.store.UnfinishedRestore;

/** Writes the old data into Crier's database. It publishes nothing, and a second run changes nothing. */
record Importer(Database database, Installation installation, Clock clock, ImportReport report) {
    void run(OldData data) {
        new UnfinishedRestore(database).requireNone();
        FormatVersion.checkAndRaise(database);
        OldUsers users = new OldUsers(database, installation.adminChats(), clock.instant());
        OfferService offers = new DriverArchive(database).offers();
        OldNotices notices = new OldNotices(database, installation.times(), clock);
        report.each(OldCollection.USERS, OldUsers.latestFirst(data.of(OldCollection.USERS)), users::take);
        // Jobs go before notices, which are matched to them.
        each(
                data,
                OldCollection.JOBS,
                Comparator.comparing(OldJobs::saved).reversed(),
                old -> database.jobs().insert(OldJobs.read(old)));
        each(
                data,
                OldCollection.OFFERS,
                Comparator.comparing(OldOffers::announced),
                old -> offers.merge(OldOffers.read(old)));
        each(
                data,
                OldCollection.POLICIES,
                Comparator.comparing(OldPolicies::updated).reversed(),
                old -> keepIfNewer(OldPolicies.read(old)));
        report.each(
                OldCollection.OFFICIAL,
                data.of(OldCollection.OFFICIAL),
                old -> database.officialSnapshots().insert(OldSnapshots.read(old)));
        each(data, OldCollection.NOTICES, Comparator.comparing(OldNotices::published), notices::take);
        if (users.subscribeDefaultChats() > 0) {
            report.say("\nThe default chat (TELEGRAM_CHAT_ID) is now a subscriber.");
        }
        if (notices.neverSent() > 0) {
            report.say("\nNotices that the Python bot had not sent: " + notices.neverSent()
                    + ". They are stored, and Crier does not send them either.");
        }
        proposeSenders(OldSenders.in(data));
    }

    private void each(
            OldData data, OldCollection collection, Comparator<OldDocument> order, Predicate<OldDocument> importer) {
        report.each(collection, data.of(collection).stream().sorted(order).toList(), importer);
    }

    private boolean keepIfNewer(Policy policy) {
        boolean newer = database.policies()
                .get(policy.id())
                .map(known -> policy.updatedAt().isAfter(known.updatedAt()))
                .orElse(true);
        if (newer) {
            database.policies().put(policy);
        }
        return newer;
    }

    private void proposeSenders(List<Map.Entry<String, Long>> senders) {
        if (senders.isEmpty()) {
            return;
        }
        List<String> addresses = senders.stream().map(Map.Entry::getKey).toList();
        database.store(ImportedSenders.COLLECTION, ImportedSenders.class)
                .insert(new ImportedSenders(Ids.of(new TreeSet<>(addresses).toString()), addresses, false));
        report.say("\nCrier publishes mail from trusted senders only. The history has mail from:");
        senders.forEach(sender -> report.say("  %5d  %s".formatted(sender.getValue(), sender.getKey())));
        report.say(
                "While Crier runs, the admins get a Trust button for each. Or name those you trust in MAIL_ALLOWED_SENDERS.");
    }
}
