package org.crier.formatter.legacy;

import com.mongodb.MongoException;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Updates;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.TreeSet;
import org.crier.kit.Outages;
import org.crier.kit.peers.Peers;
import org.crier.model.Ids;
import org.crier.model.ingest.IngestApi;
import org.crier.runtime.settings.Service;
import org.crier.runtime.store.Database;
import org.crier.runtime.store.Store;
import org.jboss.logging.Logger;

/** Has the admins asked about the mail senders that an import found. It may have run while the services did not. */
@Singleton
class SenderProposals {
    record Proposal(String id, List<String> addresses, boolean made) {}

    private static final String COLLECTION = "ImportedSenders";
    private static final Logger LOG = Logger.getLogger(SenderProposals.class);

    private final Store<Proposal> proposals;
    private final Peers peers;

    SenderProposals(Database database, Peers peers) {
        this.proposals = database.store(COLLECTION, Proposal.class);
        this.peers = peers;
    }

    static void leave(Database database, List<String> addresses) {
        database.store(COLLECTION, Proposal.class)
                .insert(new Proposal(Ids.of(new TreeSet<>(addresses).toString()), addresses, false));
    }

    @Scheduled(every = "10s", delayed = "5s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void propose() {
        try {
            for (Proposal proposal : proposals.find(Filters.eq("made", false))) {
                peers.ask(
                        Service.INGEST,
                        IngestApi.PROPOSE_SENDERS,
                        new IngestApi.Senders(proposal.addresses()),
                        IngestApi.Senders.class);
                proposals.update(proposal.id(), Updates.set("made", true));
            }
        } catch (Outages.Unavailable | MongoException away) {
            LOG.debugf("Senders will be proposed later: %s", away.toString());
        }
    }
}
