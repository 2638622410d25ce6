package org.crier.gateway.school.messages;

import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import org.crier.gateway.delivery.SenderReportService;
import org.crier.kit.Outages;
import org.crier.kit.topics.Publisher;
import org.crier.model.message.Audience;
import org.crier.model.message.Channel;
import org.crier.model.message.FormattedNotice;
import org.jboss.logging.Logger;

/** Hands stored posts to the broker: at once, or as soon as it is back. */
@Singleton
public class PostPublisher {
    private static final Logger LOG = Logger.getLogger(PostPublisher.class);

    private final PostRepository posts;
    private final AddresseeResolver families;
    private final Publisher publisher;
    private final SenderReportService watches;

    public PostPublisher(
            PostRepository posts, AddresseeResolver families, Publisher publisher, SenderReportService watches) {
        this.posts = posts;
        this.families = families;
        this.publisher = publisher;
        this.watches = watches;
    }

    /** @return false if the broker is away, in which case the post goes later */
    public boolean send(Post post) {
        FormattedNotice message = FormattedNotice.copying(
                        post.id(), new Audience.People(post.addressees().chats()), post.copies(), "")
                .titled(post.title())
                .on(Set.of(Channel.TELEGRAM));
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
        for (Post waiting :
                Outages.attemptToGet(() -> posts.in(Post.State.QUEUED)).orElse(List.of())) {
            posts.move(
                            waiting,
                            Post.State.QUEUED,
                            families.addressees(waiting.addressees().childIds()))
                    .ifPresent(this::send);
        }
    }
}
