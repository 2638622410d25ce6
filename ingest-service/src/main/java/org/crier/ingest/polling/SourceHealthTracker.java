package org.crier.ingest.polling;

import io.quarkus.mongodb.panache.common.MongoEntity;
import jakarta.inject.Singleton;
import java.time.Instant;
import org.crier.kit.Outages;
import org.crier.kit.topics.Publisher;
import org.crier.telegram.text.Html;

/** Remembers how polls went and whether they are paused, and tells the admins when a source fails or recovers. */
@Singleton
class SourceHealthTracker {
    private static final int FAILURES_BEFORE_ALERT = 3;
    private static final String SWITCH = "polling";

    @MongoEntity(collection = "SourceSwitch")
    record Switch(String id, boolean paused) {}

    private final SourceStateRepository states;
    private final PollingSwitchRepository switches;
    private final Publisher publisher;

    SourceHealthTracker(SourceStateRepository states, PollingSwitchRepository switches, Publisher publisher) {
        this.states = states;
        this.switches = switches;
        this.publisher = publisher;
    }

    SourceState of(String source) {
        return states.findByIdOptional(source).orElse(SourceState.unpolled(source));
    }

    boolean paused() {
        return switches.findByIdOptional(SWITCH).map(Switch::paused).orElse(false);
    }

    void pause(boolean paused) {
        switches.persistOrUpdate(new Switch(SWITCH, paused));
    }

    void note(String source, Instant run, PollTally tally) {
        SourceState state = of(source).after(run, tally);
        // While the broker is away, the admins hear after a later poll.
        states.persistOrUpdate(
                Outages.attemptToGet(() -> announce(state, tally.upToDate())).orElse(state));
    }

    private SourceState announce(SourceState state, boolean upToDate) {
        if (state.alert() == null && state.problems() >= FAILURES_BEFORE_ALERT) {
            String alert = state.id() + " failing after " + state.lastSuccess();
            publisher.alert(
                    alert,
                    "⚠️ " + Html.bold(state.id() + " has failed " + state.problems() + " times running") + "\n"
                            + Html.escape(String.valueOf(state.lastError())) + "\nCrier keeps trying. See /sources");
            return state.withAlert(alert);
        }
        if (state.alert() != null && upToDate) {
            publisher.alert(
                    state.alert() + " recovered",
                    "✅ " + Html.bold(state.id() + " has recovered") + "\nAnything missed is on its way.");
            return state.withAlert(null);
        }
        return state;
    }
}
