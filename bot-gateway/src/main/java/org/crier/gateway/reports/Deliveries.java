package org.crier.gateway.reports;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.crier.kit.peers.Peers;
import org.crier.model.delivery.DeliveryReport;
import org.crier.model.delivery.DispatcherApi;
import org.crier.runtime.settings.Service;
import org.jspecify.annotations.Nullable;

/** Asks the dispatcher about messages, and has it mend them. */
@Singleton
public class Deliveries {
    /** Begins the id of a message that only serves another: a report, a request for approval, a relayed reply. */
    public static final String ASIDE = "aside-";

    private static final int LOOKED_AT = 60;

    private final Peers peers;

    public Deliveries(Peers peers) {
        this.peers = peers;
    }

    /** Empty until the dispatcher has the message. */
    public Optional<DeliveryReport> report(String id) {
        return peers.find(
                Service.DISPATCHER, DispatcherApi.REPORT, new DispatcherApi.MessageRef(id), DeliveryReport.class);
    }

    /** Newest first, without alerts and asides. */
    List<DeliveryReport> latest(@Nullable String search) {
        return peers
                .ask(
                        Service.DISPATCHER,
                        DispatcherApi.REPORTS,
                        new DispatcherApi.Listing(search, 0, LOOKED_AT),
                        DispatcherApi.Reports.class)
                .reports()
                .stream()
                .filter(report -> !report.messageId().startsWith(ASIDE)
                        && !report.messageId().startsWith("alert-"))
                .toList();
    }

    long retry(String id) {
        return peers.ask(
                        Service.DISPATCHER,
                        DispatcherApi.RETRY,
                        new DispatcherApi.MessageRef(id),
                        DispatcherApi.Count.class)
                .count();
    }

    DispatcherApi.Recalled recall(String id) {
        return peers.ask(
                Service.DISPATCHER,
                DispatcherApi.RECALL,
                new DispatcherApi.MessageRef(id),
                DispatcherApi.Recalled.class);
    }
}
