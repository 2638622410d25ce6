package org.crier.system.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.bson.Document;
import org.crier.model.Topics;
import org.crier.model.delivery.DeliveryReport;
import org.crier.model.delivery.DispatcherApi;
import org.crier.model.message.Channel;
import org.crier.runtime.settings.Service;
import org.crier.sandbox.api.Rates;
import org.crier.sandbox.rig.Crowd;
import org.crier.sandbox.rig.Rig;
import org.crier.system.harness.LongRun;
import org.crier.system.harness.OutsideStores;
import org.crier.system.harness.Stack;
import org.crier.testing.programs.Mongod;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A broadcast on a real replica set of three members, whose primary is killed halfway. */
@LongRun("a replica set whose primary is killed")
class ReplicaSetIT {
    private static final int SUBSCRIBERS = 1000;
    private static final int RATE = 200;

    private final List<Mongod> members = new ArrayList<>();
    private final Arrivals arrivals = new Arrivals();

    @AfterEach
    void stop() throws IOException {
        for (Mongod member : members) {
            member.close();
        }
    }

    @Test
    void nobodyIsMissedWhenThePrimaryDies() throws IOException {
        String url = startReplicaSet();
        try (Stack crier = new Stack(Rates.overall(RATE));
                MongoClient client = MongoClients.create(url)) {
            crier.telegram().keepHistory(0);
            crier.telegram().onMessage(arrivals);
            crier.with(OutsideStores.MONGO, url)
                    .with("TELEGRAM_RATE_PER_SECOND", RATE)
                    .start();
            crier.database().users().putAll(Crowd.subscribers(crier.telegram(), SUBSCRIBERS));
            String first = primary(client);

            String notice = crier.publish(Arrivals.notice(1)).key();
            await().pollInterval(Duration.ofMillis(10)).until(() -> arrivals.reached(1) >= SUBSCRIBERS / 4);
            members.stream().filter(member -> member.address().equals(first)).forEach(Mongod::kill);
            int atTheKill = arrivals.reached(1);
            crier.kafka().send(Topics.RAW_NOTICES, Arrivals.notice(2));

            await().atMost(Duration.ofMinutes(2)).until(() -> arrivals.total() == 2 * SUBSCRIBERS);
            System.out.printf(
                    "Primary killed after %d of %d: none lost, %d repeated%n",
                    atTheKill, SUBSCRIBERS, arrivals.repeated().size());
            assertThat(atTheKill).isLessThan(SUBSCRIBERS);
            assertThat(primary(client)).isNotEqualTo(first);
            assertThat(arrivals.repeated()).hasSizeLessThanOrEqualTo(RATE);
            assertThat(crier.inside(Service.DISPATCHER)
                            .post(DispatcherApi.REPORT, new DispatcherApi.MessageRef(notice))
                            .as(DeliveryReport.class)
                            .tally(Channel.TELEGRAM)
                            .sent())
                    .isEqualTo(SUBSCRIBERS);
            assertThat(Topics.ALL)
                    .allSatisfy(topic ->
                            assertThat(crier.kafka().deadLetterReasons(topic)).isEmpty());
        }
    }

    private String startReplicaSet() {
        List<Document> described = new ArrayList<>();
        for (int id = 0; id < 3; id++) {
            members.add(new Mongod(Rig.freePort(), "--replSet=crier", "--oplogSize=64"));
            described.add(new Document("_id", id).append("host", members.get(id).address()));
        }
        try (MongoClient first = MongoClients.create(members.get(0).url() + "/?directConnection=true")) {
            first.getDatabase("admin")
                    .runCommand(new Document(
                            "replSetInitiate",
                            new Document("_id", "crier")
                                    .append("members", described)
                                    .append("settings", new Document("electionTimeoutMillis", 6000))));
        }
        return members.stream()
                .map(Mongod::address)
                .collect(Collectors.joining(",", "mongodb://", "/?replicaSet=crier"));
    }

    private static String primary(MongoClient client) {
        return client.getDatabase("admin").runCommand(new Document("hello", 1)).getString("me");
    }
}
