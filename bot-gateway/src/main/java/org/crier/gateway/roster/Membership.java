package org.crier.gateway.roster;

import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.gateway.bot.Erasure;
import org.crier.gateway.bot.Menus;
import org.crier.gateway.users.Standing;
import org.crier.gateway.users.Users;
import org.crier.model.people.Role;
import org.crier.model.people.User;
import org.crier.telegram.api.Account;

/** Changes the roster and its seats, and keeps each account's roles and menu in step with them. */
@Singleton
public class Membership implements Erasure {
    private final Rosters rosters;
    private final Seats seats;
    private final Users users;
    private final Menus menus;

    public Membership(Rosters rosters, Seats seats, Users users, Menus menus) {
        this.rosters = rosters;
        this.seats = seats;
        this.users = users;
        this.menus = menus;
    }

    /** Every parent, member of staff and admin of the roster, and whether they have joined. */
    public List<Member> members() {
        return Member.all(rosters.current(), seats.all());
    }

    public Optional<Member> member(String adultId) {
        Roster roster = rosters.current();
        return roster.adult(adultId).map(adult -> Member.of(adult, roster.childrenOf(adult), seats.get(adultId)));
    }

    /** The adults whose links this chat has used. */
    public List<Adult> adultsOf(long chatId) {
        Roster roster = rosters.current();
        return seats.of(chatId).stream()
                .flatMap(seat -> roster.adult(seat.id()).stream())
                .toList();
    }

    public List<Child> childrenOf(long chatId) {
        Roster roster = rosters.current();
        return adultsOf(chatId).stream()
                .flatMap(adult -> roster.childrenOf(adult).stream())
                .distinct()
                .toList();
    }

    /** @param change is applied again if somebody else's change came in between */
    public Roster change(UnaryOperator<Roster> change) {
        while (true) {
            Roster before = rosters.current();
            Roster after = change.apply(before);
            if (rosters.replace(before, after)) {
                dismissRemoved();
                return after;
            }
        }
    }

    /** @return false if the link was revoked, or another account has used it */
    public boolean join(Adult adult, int issue, long chatId, Account account) {
        if (!seats.take(adult.id(), issue, chatId)) {
            return false;
        }
        User user = users.welcome(chatId, account);
        // Many a parent opens the bot before they tap their link, and is taken for a student.
        if (adult.role() == Role.PARENT && user.profile().enrollment() == null) {
            users.unsubscribe(chatId);
        }
        setRoles(chatId, adultsOf(chatId).stream());
        return true;
    }

    /** Shuts out the account that used the link, if any, and makes the next link the valid one. */
    public void revoke(Seat seat) {
        dismiss(seat);
        seats.reissue(seat);
    }

    /** Their name stays on the roster, which is the school's own record. Their used link stays void. */
    @Override
    public void erase(long chatId) {
        seats.of(chatId).forEach(seats::reissue);
    }

    private void dismissRemoved() {
        // Seats are read first, so that none belongs to an adult who is newer than the roster.
        Map<String, Seat> orphans = new HashMap<>(seats.all());
        rosters.current().adults().forEach(adult -> orphans.remove(adult.id()));
        for (Seat seat : orphans.values()) {
            dismiss(seat);
            seats.delete(seat);
        }
    }

    /** Comes before the seat is freed: after a crash in between, the seat still says whose role is to go. */
    private void dismiss(Seat seat) {
        Long chatId = seat.chatId();
        if (chatId != null) {
            setRoles(
                    chatId,
                    adultsOf(chatId).stream().filter(adult -> !adult.id().equals(seat.id())));
            Standing standing = users.standing(chatId);
            User user = standing.user();
            if (user != null && user.roles().isEmpty() && user.subscribedAt() == null && !standing.admin()) {
                users.stop(chatId);
            }
        }
    }

    private void setRoles(long chatId, Stream<Adult> adults) {
        Set<Role> roles = adults.map(Adult::role).collect(Collectors.toSet());
        for (Role role : Role.values()) {
            if (roles.contains(role)) {
                users.grant(chatId, role);
            } else {
                users.revoke(chatId, role);
            }
        }
        menus.refresh(chatId);
    }
}
