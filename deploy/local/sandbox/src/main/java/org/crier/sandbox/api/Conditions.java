package org.crier.sandbox.api;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.crier.sandbox.wire.Call;
import org.crier.sandbox.wire.Refusal;

/** The state of the line between the bot and the stand-in. */
final class Conditions {
    private record Planned(Predicate<Call> when, Fault fault) {}

    private final List<Planned> planned = new ArrayList<>();
    private final Map<String, Planned> lasting = new LinkedHashMap<>();
    private Duration roundTrip = Duration.ZERO;
    private boolean outage;

    synchronized void plan(Predicate<Call> when, Fault fault) {
        planned.add(new Planned(when, fault));
    }

    synchronized void refuse(Predicate<Call> when, Refusal refusal) {
        lasting.put(String.valueOf(refusal.getMessage()), new Planned(when, new Fault.Refused(refusal)));
    }

    synchronized void outage(boolean outage) {
        this.outage = outage;
    }

    synchronized void roundTrip(Duration roundTrip) {
        this.roundTrip = roundTrip;
    }

    synchronized long oneWayNanos() {
        return roundTrip.toNanos() / 2;
    }

    synchronized Optional<Fault> faultFor(Call call) {
        if (outage) {
            return Optional.of(new Fault.Disconnected());
        }
        Optional<Planned> first =
                planned.stream().filter(each -> each.when().test(call)).findFirst();
        first.ifPresent(planned::remove);
        return first.or(() -> lasting.values().stream()
                        .filter(each -> each.when().test(call))
                        .findFirst())
                .map(Planned::fault);
    }
}
