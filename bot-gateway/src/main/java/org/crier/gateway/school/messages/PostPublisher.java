package org.crier.gateway.school.messages;

import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import org.crier.gateway.delivery.SenderReportService;
import org.crier.gateway.people.Access;
import org.crier.gateway.people.PermissionService;
import org.crier.kit.Outages;
import org.crier.kit.topics.Publisher;
import org.crier.model.message.FormattedNotice;
import org.crier.telegram.text.Html;
import org.jboss.logging.Logger;

/** Hands stored posts to the broker: at once, or as soon as it is back. */
@Singleton
public class PostPublisher {
    private static final Logger LOG = Logger.getLogger(PostPublisher.class);

    private final PostRepository posts;
    private final AddresseeResolver families;
    private final Publisher publisher;
    private final SenderReportService watches;
    private final PermissionService permissions;
    private final Clock clock;

    public PostPublisher(
            PostRepository posts,
            AddresseeResolver families,
            Publisher publisher,
            SenderReportService watches,
            PermissionService permissions,
            Clock clock) {
        this.permissions = permissions;
        this.clock = clock;
        this.posts = posts;
        this.families = families;
        this.publisher = publisher;
        this.watches = watches;
    }

    /** @return false if the broker is away, in which case the post goes later */
    public boolean send(Post post) {
        FormattedNotice message = PostMessages.toParents(post);
        if (!Outages.attempt(() -> publisher.send(message))) {
            LOG.warnf("Message %s waits for the broker", post.id());
            return false;
        }
        watches.watch(post.id(), SenderReportService.Kind.POST, post.id(), post.senderChat());
        posts.move(post, Post.State.PUBLISHED, post.addressees());
        return true;
    }

    /** The parents are looked up afresh, since a link may have been revoked during the wait. */
    @Scheduled(every = "15s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    public void sendWaiting() {
        Outages.attempt(() -> posts.idsDueBy(clock.instant())
                .forEach(id -> posts.get(id, Post.State.SCHEDULED).ifPresent(this::release)));
        for (String id :
                Outages.attemptToGet(() -> posts.idsIn(Post.State.QUEUED)).orElse(List.of())) {
            posts.get(id, Post.State.QUEUED)
                    .flatMap(waiting -> posts.move(
                            waiting,
                            Post.State.QUEUED,
                            families.addressees(waiting.addressees().childIds())))
                    .ifPresent(this::send);
        }
    }

    /** Nothing goes in the name of somebody who has left the staff meanwhile. */
    private void release(Post due) {
        boolean onStaff = permissions.standing(due.senderChat()).may(Access.STAFF);
        if (!onStaff) {
            publisher.alert(
                    "unsent-" + due.id(),
                    "A scheduled message was not sent, since " + Html.escape(due.signature())
                            + " is no longer on the staff.\n" + Html.escape(due.title()));
        }
        posts.move(due, onStaff ? Post.State.QUEUED : Post.State.WITHDRAWN, due.addressees());
    }
}
