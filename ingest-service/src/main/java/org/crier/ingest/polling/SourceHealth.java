package org.crier.ingest.polling;

import jakarta.inject.Singleton;
import java.time.Instant;
import org.crier.kit.Outages;
import org.crier.kit.topics.Publisher;
import org.crier.runtime.store.Database;
import org.crier.runtime.store.Store;
import org.crier.telegram.text.Html;
import org.jboss.logging.Logger;

/** Remembers how polls went and whether they are paused, and tells the admins when a source fails or recovers. */
@Singleton
class SourceHealth {
    private static final Logger LOG = Logger.getLogger(SourceHealth.class);
    private static final int FAILURES_BEFORE_ALERT = 3;
    private static final String SWITCH = "polling";

    record Switch(String id, boolean paused) {}

    private final Store<SourceState> states;
    private final Store<Switch> switches;
    private final Publisher publisher;

    SourceHealth(Database database, Publisher publisher) {
        this.states = database.store("Sources", SourceState.class);
        this.switches = database.store("SourceSwitch", Switch.class);
        this.publisher = publisher;
    }

    SourceState of(String source) {
        return states.get(source).orElse(SourceState.unpolled(source));
    }

    boolean paused() {
        return switches.get(SWITCH).map(Switch::paused).orElse(false);
    }

    void pause(boolean paused) {
        switches.put(new Switch(SWITCH, paused));
    }

    void note(String source, Instant run, Tally tally) {
        SourceState state = of(source).after(run, tally);
        try {
            state = announce(state, tally.upToDate());
        } catch (Outages.Unavailable e) {
            LOG.warnf("The admins will hear about %s after its next poll: %s", source, e.getMessage());
        }
        states.put(state);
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
