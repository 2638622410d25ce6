package org.crier.gateway.reports;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.crier.gateway.posts.Post;
import org.crier.gateway.posts.Posts;
import org.crier.kit.peers.Peers;
import org.crier.model.InvalidInput;
import org.crier.model.delivery.DeliveryReport;
import org.crier.model.delivery.DispatcherApi;
import org.crier.model.delivery.Outcome;
import org.crier.runtime.settings.Service;
import org.jspecify.annotations.Nullable;

/** Asks the dispatcher about messages, and has it mend them. */
@Singleton
public class Deliveries {
    /** Begins the id of a message that only serves another: a report, a request for approval, a relayed reply. */
    public static final String ASIDE = "aside-";

    private static final int LOOKED_AT = 60;

    private final Peers peers;
    private final Posts posts;
    private final Reports reports;

    public Deliveries(Peers peers, Posts posts, Reports reports) {
        this.posts = posts;
        this.reports = reports;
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

    /** @return how many failed deliveries are sent again */
    public long retry(String id) {
        posts.get(id).ifPresent(this::requireSameParents);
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

    /** The dispatcher knows chats, not families, and would resend to an account whose link has been revoked since. */
    private void requireSameParents(Post post) {
        List<Long> parents = posts.addressees(post.addressees().childIds()).chats();
        InvalidInput.unless(
                reports.misses(post.id()).stream()
                        .filter(row -> row.outcome() == Outcome.FAILED)
                        .allMatch(row -> parents.contains(row.chatId())),
                "Somebody who missed it is no longer a registered parent of these children, so it was not sent again. Please use /sendmsg.");
    }
}
