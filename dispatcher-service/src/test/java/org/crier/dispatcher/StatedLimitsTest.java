package org.crier.dispatcher;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.crier.dispatcher.sending.DeliveryLane;
import org.crier.model.delivery.DeliveryReport;
import org.crier.model.delivery.DispatcherApi;
import org.crier.model.message.Audience;
import org.crier.model.message.FormattedNotice;
import org.crier.model.people.Preferences;
import org.crier.model.people.Profile;
import org.crier.model.people.User;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each limit that the manual states for deliveries and their reports, at the limit and one past it. */
@QuarkusTest
class StatedLimitsTest extends WithDispatcher {

    @ParameterizedTest
    @CsvSource({"200, URGENT", "201, GENERAL"})
    void aMessageToTwoHundredPeopleOvertakesABroadcast(int people, DeliveryLane lane) {
        List<Long> chats = IntStream.range(0, people)
                .mapToObj(number -> crier.telegram.person("Parent " + number).id())
                .toList();

        crier.deliver(FormattedNotice.of("trip", new Audience.People(chats), "The bus is late"));

        assertThat(crier.queuedDeliveries).hasSize(people).allMatch(queued -> queued.lane() == lane);
    }

    @ParameterizedTest
    @ValueSource(ints = {500, 501})
    void aReportCountsAllWhoWereMissedAndNamesFiveHundred(int people) {
        List<Long> chats = LongStream.rangeClosed(1001, 1000 + people).boxed().toList();
        Instant then = crier.clock.instant().minusSeconds(1);
        chats.forEach(chat -> crier.database
                .users()
                .put(new User(
                        chat, "Gone", null, false, then, then, then, Set.of(), Profile.EMPTY, Preferences.DEFAULT)));

        crier.deliver(FormattedNotice.of("trip", new Audience.People(chats), "The bus is late"));

        DeliveryReport report = crier.report("trip");
        assertThat(report.missed()).hasSize(500);
        assertThat(report.tallies().stream()
                        .mapToInt(DeliveryReport.Tally::failed)
                        .sum())
                .isEqualTo(people);
    }

    @ParameterizedTest
    @ValueSource(ints = {500, 501})
    void aReportCountsAllWhoWereLeftOutAndNamesFiveHundred(int people) {
        Preferences muted = Examples.wishing("{'mutedChannels':['telegram']}");
        IntStream.range(0, people).forEach(number -> crier.subscriber("Student " + number, Profile.EMPTY, muted));

        crier.deliver(Examples.broadcast("fair", "The fair opens at ten"));

        assertThat(crier.history.leftOut("fair")).singleElement().satisfies(group -> {
            assertThat(group.count()).isEqualTo(people);
            assertThat(group.people()).hasSize(500);
        });
    }

    @ParameterizedTest
    @CsvSource({"40, Notice 1", "41, Notice 2"})
    void aPersonsHistoryHasTheLastFortyMessages(int messages, String oldestShown) {
        long ira = crier.subscriber("Ira").id();
        for (int number = 1; number <= messages; number++) {
            crier.clock.skip(Duration.ofMinutes(1));
            crier.deliver(Examples.broadcast("n" + number, "Notice " + number));
        }

        assertThat(crier.history.of(ira).recent())
                .hasSize(40)
                .last()
                .returns(oldestShown, DispatcherApi.HistoryEntry::title);
    }
}
