package org.crier.sandbox.rig;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.crier.model.people.Preferences;
import org.crier.model.people.Profile;
import org.crier.model.people.User;
import org.crier.sandbox.api.StandIn;

/** Subscribers by the thousand, whose /start would take longer than the test. */
public final class Crowd {
    private Crowd() {}

    /** New people at the stand-in, and the documents of {@code Users} that subscribe them. */
    public static List<User> subscribers(StandIn telegram, int count) {
        Instant since = Instant.now().minusSeconds(60);
        return Stream.generate(() -> telegram.person("Subscriber"))
                .limit(count)
                .map(person -> new User(
                        person.id(),
                        person.name(),
                        null,
                        true,
                        since,
                        since,
                        since,
                        Set.of(),
                        profile(person.id()),
                        Preferences.DEFAULT))
                .toList();
    }

    /** Every other one has a profile, and half of those are in CSE. */
    private static Profile profile(long id) {
        return id % 2 == 0
                ? Profile.EMPTY
                : new Profile("E" + id, "B.Tech", id % 4 == 1 ? "CSE" : "ECE", null, 8.0, 85.0, 80.0);
    }
}
