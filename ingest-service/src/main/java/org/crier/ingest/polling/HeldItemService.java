package org.crier.ingest.polling;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.crier.ingest.remote.RemoteFailure;
import org.crier.kit.Outages;
import org.crier.kit.topics.Publisher;
import org.crier.model.Ids;
import org.crier.model.InvalidInput;
import org.crier.model.ingest.IngestApi;
import org.crier.telegram.text.Html;
import org.jboss.logging.Logger;

/** Keeps one item that fails from stopping its source: it is noted, the admins are told once, and the rest go on. */
@Singleton
public class HeldItemService {
    private static final Logger LOG = Logger.getLogger(HeldItemService.class);
    private static final Duration LISTED_FOR = Duration.ofDays(7);
    private static final int MOST_LISTED = 10;

    private final HeldItemRepository held;
    private final Publisher publisher;
    private final Clock clock;

    public HeldItemService(HeldItemRepository held, Publisher publisher, Clock clock) {
        this.held = held;
        this.publisher = publisher;
        this.clock = clock;
    }

    /** The cause, if the work fails for a reason of its own. An outage is no fault of one item, and is thrown. */
    public static Optional<String> failureOf(Runnable work) {
        try {
            work.run();
            return Optional.empty();
        } catch (InvalidInput invalid) {
            return Optional.of(invalid.reason());
        } catch (RuntimeException | StackOverflowError failure) {
            if (failure instanceof RuntimeException other
                    && (Outages.causedBy(other) || other instanceof CancellationException)) {
                throw other;
            }
            LOG.warn("An item of a source failed", failure);
            return Optional.of(RemoteFailure.rootCause(failure));
        }
    }

    /** @return whether the work was done */
    public boolean attempt(String source, String id, String subject, PollTally tally, Runnable work) {
        Optional<String> cause = failureOf(work);
        cause.ifPresentOrElse(why -> hold(source, id, subject, why, tally), () -> held.deleteById(Ids.of(source, id)));
        return cause.isEmpty();
    }

    public void hold(String source, String id, String subject, String cause, PollTally tally) {
        IngestApi.HeldItem item = new IngestApi.HeldItem(source, Html.shorten(subject, 150), Html.shorten(cause, 200));
        String key = Ids.of(source, id);
        if (held.findByIdOptional(key).isEmpty()) {
            publisher.alert(
                    "held " + key,
                    "⚠️ " + Html.bold("Held from " + source + ": " + item.subject()) + "\n" + Html.escape(item.cause())
                            + "\nThe rest goes on, and Crier keeps trying this one. See /sources");
            tally.held();
        }
        held.persistOrUpdate(new HeldItemRepository.Entry(key, item, clock.instant()));
    }

    List<IngestApi.HeldItem> recent() {
        return held.triedSince(clock.instant().minus(LISTED_FOR), MOST_LISTED).stream()
                .map(HeldItemRepository.Entry::item)
                .toList();
    }
}
