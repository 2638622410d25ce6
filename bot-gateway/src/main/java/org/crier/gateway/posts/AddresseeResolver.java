package org.crier.gateway.posts;

import jakarta.inject.Singleton;
import java.util.Collection;
import org.crier.gateway.roster.Rosters;
import org.crier.gateway.roster.Seats;

@Singleton
public class AddresseeResolver {
    private final Rosters rosters;
    private final Seats seats;

    public AddresseeResolver(Rosters rosters, Seats seats) {
        this.rosters = rosters;
        this.seats = seats;
    }

    /** Whom a message about these children would reach now. */
    public Addressees addressees(Collection<String> childIds) {
        return Addressees.of(rosters.current(), seats.chats(), childIds);
    }
}
