package org.crier.gateway.school.messages;

import jakarta.inject.Singleton;
import java.util.Collection;
import org.crier.gateway.school.roster.InviteStateRepository;
import org.crier.gateway.school.roster.RosterRepository;

@Singleton
public class AddresseeResolver {
    private final RosterRepository rosters;
    private final InviteStateRepository inviteStates;

    public AddresseeResolver(RosterRepository rosters, InviteStateRepository inviteStates) {
        this.rosters = rosters;
        this.inviteStates = inviteStates;
    }

    /** Whom a message about these children would reach now. */
    public Addressees addressees(Collection<String> childIds) {
        return Addressees.of(rosters.current(), inviteStates.chats(), childIds);
    }
}
