package org.crier.gateway.school.roster;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.gateway.bot.MenuPublisher;
import org.crier.gateway.people.ChatPermissions;
import org.crier.gateway.people.Erasure;
import org.crier.gateway.people.PermissionService;
import org.crier.gateway.people.UserRepository;
import org.crier.model.people.Role;
import org.crier.model.people.User;
import org.crier.telegram.api.Account;

/** Changes the roster and its invites, and keeps each account's roles and menu in step with them. */
@Singleton
public class MembershipService implements Erasure {
    private final RosterRepository rosters;
    private final InviteStateRepository inviteStates;
    private final UserRepository users;
    private final PermissionService permissions;
    private final MenuPublisher menus;

    public MembershipService(
            RosterRepository rosters,
            InviteStateRepository inviteStates,
            UserRepository users,
            PermissionService permissions,
            MenuPublisher menus) {
        this.rosters = rosters;
        this.inviteStates = inviteStates;
        this.users = users;
        this.permissions = permissions;
        this.menus = menus;
    }

    /** Every parent, member of staff and admin of the roster, and whether they have joined. */
    public List<RosterMember> members() {
        return RosterMember.all(rosters.current(), inviteStates.all());
    }

    public Optional<RosterMember> member(String adultId) {
        Roster roster = rosters.current();
        return roster.adult(adultId)
                .map(adult -> RosterMember.of(adult, roster.childrenOf(adult), inviteStates.get(adultId)));
    }

    /** The adults whose links this chat has used. */
    public List<Adult> adultsOf(long chatId) {
        Roster roster = rosters.current();
        return inviteStates.of(chatId).stream()
                .flatMap(inviteState -> roster.adult(inviteState.id()).stream())
                .toList();
    }

    /** Staff and admins as parents may know them: by their name on the roster, never by their account's. */
    public String signatureOf(long chatId) {
        return adultsOf(chatId).stream()
                .filter(adult -> adult.role() != Role.PARENT)
                .map(Adult::name)
                .findFirst()
                .orElse("The school");
    }

    /** The name under which this chat is the child's parent. */
    public String parentName(long chatId, Child child) {
        return adultsOf(chatId).stream()
                .filter(adult -> child.parentIds().contains(adult.id()))
                .map(Adult::name)
                .findFirst()
                .orElse("");
    }

    /** The chats of those who teach the child's class and have joined. */
    public List<Long> teachersOf(Child child) {
        Map<String, Long> chats = inviteStates.chats();
        return rosters.current().adults().stream()
                .filter(adult -> adult.role() != Role.PARENT && adult.teaches(child.className()))
                .map(adult -> chats.get(adult.id()))
                .filter(Objects::nonNull)
                .distinct()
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
                followRoster();
                return after;
            }
        }
    }

    /** @return false if the link was revoked, or another account has used it */
    public boolean join(Adult adult, int issue, long chatId, Account account) {
        if (!inviteStates.take(adult.id(), issue, chatId)) {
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
    public void revoke(InviteState inviteState) {
        dismiss(inviteState);
        inviteStates.reissue(inviteState);
    }

    /** Their name stays on the roster, which is the school's own record. Their used link stays void. */
    @Override
    public void erase(long chatId) {
        inviteStates.of(chatId).forEach(inviteStates::reissue);
    }

    /** Shuts out the accounts of adults who are off the roster, and lets those back in whose hold has ended. */
    private void followRoster() {
        // Invites are read first, so that none belongs to an adult who is newer than the roster.
        Map<String, InviteState> states = inviteStates.all();
        Roster roster = rosters.current();
        Set<String> present = roster.adults().stream().map(Adult::id).collect(Collectors.toSet());
        Set<String> held =
                roster.undecided().stream().map(ruling -> ruling.adult().id()).collect(Collectors.toSet());
        for (InviteState inviteState : states.values()) {
            if (present.contains(inviteState.id())) {
                readmit(inviteState);
            } else if (held.contains(inviteState.id())) {
                hold(inviteState);
            } else {
                dismiss(inviteState);
                inviteStates.deleteById(inviteState.id());
            }
        }
    }

    /** The invite keeps its account, so that a parent whom an admin then links need not join again. */
    private void hold(InviteState inviteState) {
        Long chatId = inviteState.chatId();
        Optional<User> user = chatId == null ? Optional.empty() : users.get(chatId);
        if (user.filter(known ->
                        inviteState.activeBeforeHold() == null || known.roles().contains(Role.PARENT))
                .isPresent()) {
            inviteStates.beginHold(inviteState.id(), user.orElseThrow().active());
            dismiss(inviteState);
        }
    }

    private void readmit(InviteState inviteState) {
        Long chatId = inviteState.chatId();
        Boolean wasActive = inviteState.activeBeforeHold();
        if (chatId != null && wasActive != null) {
            users.get(chatId)
                    .filter(user -> wasActive && !user.active())
                    .ifPresent(user -> users.welcome(chatId, new Account(chatId, user.name(), null, user.username())));
            setRoles(chatId, adultsOf(chatId).stream());
            inviteStates.endHold(inviteState.id());
        }
    }

    /** Comes before the invite is freed: after a crash in between, the invite still says whose role is to go. */
    private void dismiss(InviteState inviteState) {
        Long chatId = inviteState.chatId();
        if (chatId != null) {
            setRoles(
                    chatId,
                    adultsOf(chatId).stream().filter(adult -> !adult.id().equals(inviteState.id())));
            ChatPermissions standing = permissions.standing(chatId);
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
