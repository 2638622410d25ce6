package org.crier.dispatcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.crier.testing.quarkus.ServiceTestBeans.bean;

import io.quarkus.test.Mock;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.crier.dispatcher.audience.FanOutService;
import org.crier.dispatcher.corrections.ErasureService;
import org.crier.dispatcher.ledger.FanOutRepository;
import org.crier.dispatcher.reports.ReportService;
import org.crier.dispatcher.sending.ChannelWorker;
import org.crier.dispatcher.sending.DeliveryChannel;
import org.crier.dispatcher.sending.DeliveryLane;
import org.crier.dispatcher.sending.OutcomeRecorder;
import org.crier.dispatcher.sending.ParkedDeliveryRepository;
import org.crier.dispatcher.sending.QueuedDelivery;
import org.crier.dispatcher.sending.RecipientText;
import org.crier.dispatcher.sending.SendPlanner;
import org.crier.dispatcher.sending.SendResult;
import org.crier.dispatcher.sending.SendTask;
import org.crier.kit.topics.Publisher;
import org.crier.model.Json;
import org.crier.model.delivery.Delivery;
import org.crier.model.message.Channel;
import org.crier.model.message.ChannelId;
import org.crier.model.message.FormattedNotice;
import org.crier.model.people.Preferences;
import org.crier.model.people.Profile;
import org.crier.model.people.User;
import org.crier.testing.TestDatabase;
import org.junit.jupiter.api.Test;

/** A channel is one class. This one exists only here, and the service's own beans find it. */
@QuarkusTest
class NewChannelTest {
    private static final ChannelId PAGER = new ChannelId("pager");

    @Singleton
    static class PagerChannel implements DeliveryChannel {
        final Set<Long> owners = ConcurrentHashMap.newKeySet();
        final List<String> paged = new CopyOnWriteArrayList<>();

        @Override
        public ChannelId id() {
            return PAGER;
        }

        @Override
        public Reach reach(FormattedNotice message) {
            return batch -> recipient -> owners.contains(recipient.chatId());
        }

        @Override
        public int capacity() {
            return 10;
        }

        @Override
        public CompletableFuture<SendResult> send(SendTask task) {
            paged.add(task.address() + ": " + RecipientText.of(task).html());
            return CompletableFuture.completedFuture(new SendResult.Sent(List.of(), 1, null, true));
        }

        @Override
        public long erase(long chatId) {
            return owners.remove(chatId) ? 1 : 0;
        }
    }

    @Mock
    @Singleton
    static class RecordingPublisher implements Publisher {
        final List<Delivery> deliveries = new ArrayList<>();

        @Override
        public void publish(String topic, String key, Object value) {
            deliveries.add(Json.read(Json.bytes(value), Delivery.class));
        }
    }

    @Inject
    PagerChannel pager;

    @Inject
    FanOutService fanOutService;

    @Inject
    SendPlanner planner;

    @Inject
    OutcomeRecorder recorder;

    @Inject
    ParkedDeliveryRepository parkedDeliveries;

    @Inject
    RecordingPublisher broker;

    @Test
    void getsItsOwnDeliveriesTotalAndErasure() {
        Instant before = Instant.EPOCH;
        TestDatabase.ofService()
                .users()
                .putAll(Stream.of(1L, 2L, 3L)
                        .map(id -> new User(
                                id,
                                "",
                                null,
                                true,
                                before,
                                before,
                                before,
                                Set.of(),
                                Profile.EMPTY,
                                Preferences.DEFAULT))
                        .toList());
        pager.owners.addAll(List.of(1L, 3L));

        fanOutService.fanOut(Examples.broadcast("all", "Library closed"));
        fanOutService.fanOut(Examples.broadcast("one", "Only in the chat").on(Set.of(Channel.TELEGRAM)));

        assertThat(tallies()).containsExactly("telegram: 0 of 3", "web_push: 0 of 0", "pager: 0 of 2");
        try (ChannelWorker worker = new ChannelWorker(pager, planner, recorder, parkedDeliveries, Clock.systemUTC())) {
            worker.add(broker.deliveries.stream()
                    .filter(delivery -> delivery.channelId().equals(PAGER))
                    .map(delivery -> new QueuedDelivery(delivery, DeliveryLane.GENERAL, 0))
                    .toList());
            await().until(() -> tallies().contains("pager: 2 of 2"));
        }
        assertThat(pager.paged).containsExactlyInAnyOrder("1: Library closed", "3: Library closed");

        bean(ErasureService.class).forget(3);
        assertThat(pager.owners).containsExactly(1L);
    }

    private List<String> tallies() {
        return bean(ReportService.class)
                .of(bean(FanOutRepository.class).findMessage("all").orElseThrow())
                .tallies()
                .stream()
                .map(tally -> "%s: %d of %d".formatted(tally.channelId().wireName(), tally.sent(), tally.total()))
                .toList();
    }
}
