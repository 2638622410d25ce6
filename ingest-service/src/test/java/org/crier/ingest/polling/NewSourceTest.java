package org.crier.ingest.polling;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.reactive.messaging.memory.InMemoryConnector;
import jakarta.enterprise.inject.Any;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Instant;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.crier.model.Json;
import org.crier.model.Topics;
import org.crier.model.ingest.IngestApi;
import org.crier.model.notice.RawNotice;
import org.crier.testing.TestDatabase;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.junit.jupiter.api.Test;

/** A source is one class. This one exists only here, and nothing else names it. */
@QuarkusTest
class NewSourceTest {
    @Singleton
    static class NoticeBoard implements Source {
        @Inject
        RawNoticePublisher noticePublisher;

        @Override
        public String name() {
            return "board";
        }

        @Override
        public boolean configured() {
            return true;
        }

        @Override
        public Instant nextRun(Instant last, boolean failed) {
            return last.plusSeconds(60);
        }

        @Override
        public void poll(PollTally tally) {
            RawNotice notice = new RawNotice("1", name(), "Library closed", "", null, null, null, null, false);
            noticePublisher.publish(notice);
            tally.published(notice);
        }
    }

    @Inject
    SourcePoller poller;

    @Inject
    @Any
    InMemoryConnector broker;

    @Test
    void isPolledPublishedAndListedAfterTheOthers() {
        TestDatabase.ofService();

        assertThat(poller.pollNow("board").results())
                .extracting(IngestApi.PollResult::summary)
                .containsExactly("1 new");

        assertThat(broker.<ProducerRecord<byte[], byte[]>>sink("records").received())
                .singleElement()
                .extracting(Message::getPayload)
                .returns(Topics.RAW_NOTICES, ProducerRecord::topic)
                .returns(
                        "Library closed",
                        record -> Json.read(record.value(), RawNotice.class).title());
        assertThat(poller.status().sources())
                .extracting(IngestApi.SourceStatus::source)
                .containsExactly("superset", "email", "official", "board");
        assertThat(poller.status().sources().get(3).lastSuccess()).isNotNull();
    }
}
