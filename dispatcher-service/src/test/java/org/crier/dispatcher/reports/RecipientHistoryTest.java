package org.crier.dispatcher.reports;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import org.crier.dispatcher.Examples;
import org.crier.dispatcher.WithDispatcher;
import org.crier.model.delivery.DispatcherApi;
import org.crier.model.delivery.Omission;
import org.crier.model.message.FormattedNotice;
import org.crier.model.message.Personal;
import org.crier.model.people.Preferences;
import org.crier.model.people.Profile;
import org.crier.sandbox.chats.Person;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RecipientHistoryTest extends WithDispatcher {

    @Test
    void whoeverIsLeftOutIsCountedBeforehandAndNamedAfterwards() {
        crier.subscriber("Ira", Examples.student("700", null), Preferences.DEFAULT);
        Person dev =
                crier.subscriber("Dev", Examples.student("701", null), Examples.wishing("{'onlyMyShortlists':true}"));
        crier.subscriber("Mute", Profile.EMPTY, Examples.wishing("{'mutedChannels':['telegram']}"));
        FormattedNotice list = Examples.shortlist(
                "m", null, new Personal.Listed("700", "", false), new Personal.Listed("999", "", false));

        assertThat(crier.reach.of(list))
                .extracting(
                        DispatcherApi.Reach::people, DispatcherApi.Reach::personally, DispatcherApi.Reach::listedAbsent)
                .containsExactly(1, 1, 1);
        crier.deliver(list);

        assertThat(crier.history.leftOut("m"))
                .extracting(group -> group.setting() + " " + group.count() + " "
                        + group.people().get(0).name())
                .containsExactly("NOT_LISTED 1 Dev", "CHANNELS 1 Mute");
        assertThat(crier.history.of(dev.id()).recent())
                .extracting(DispatcherApi.HistoryEntry::setting)
                .containsExactly(Omission.NOT_LISTED);

        crier.erasure.forget(dev.id());
        assertThat(crier.history.leftOut("m").get(0).people()).isEmpty();
    }

    @Test
    void aLatecomerWasNotSubscribedThen() {
        crier.deliver(Examples.broadcast("1", "First"));
        crier.clock.skip(Duration.ofMinutes(1));
        Person late = crier.subscriber("Late");
        crier.deliver(Examples.broadcast("2", "Second"));

        DispatcherApi.History history = crier.history.of(late.id());

        assertThat(history.received()).isEqualTo(1);
        assertThat(history.recent())
                .extracting(entry -> entry.title() + " " + entry.outcome() + " " + entry.reason())
                .containsExactly("Second SENT ", "First null was not subscribed then");
    }
}
