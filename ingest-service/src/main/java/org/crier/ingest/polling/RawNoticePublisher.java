package org.crier.ingest.polling;

import jakarta.inject.Singleton;
import org.crier.kit.logs.Trace;
import org.crier.kit.topics.Publisher;
import org.crier.model.notice.RawNotice;
import org.jboss.logging.Logger;

/** Publishes and logs a source's notices. */
@Singleton
public class RawNoticePublisher {
    private static final Logger LOG = Logger.getLogger(RawNoticePublisher.class);

    private final Publisher publisher;

    public RawNoticePublisher(Publisher publisher) {
        this.publisher = publisher;
    }

    public void publish(RawNotice notice) {
        publisher.publish(notice);
        Trace.run(
                notice.key(),
                () -> LOG.infof(
                        "Published %s notice %s%s", notice.source(), notice.id(), notice.silent() ? ", silently" : ""));
    }
}
