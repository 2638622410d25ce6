package org.crier.gateway.people;

import jakarta.inject.Singleton;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.model.people.Role;
import org.crier.model.people.User;
import org.crier.runtime.settings.AccessMode;
import org.crier.runtime.settings.Env;
import org.crier.runtime.settings.Installation;

/** Works out what a chat may do, from its record, the bans and the settings. */
@Singleton
public class PermissionService {
    private final UserRepository users;
    private final Installation installation;
    private final BanRepository bans;
    private final ReachabilityRepository reachability;
    private final boolean inviteOnly;
    private final boolean privateFeed;

    public PermissionService(
            UserRepository users,
            Installation installation,
            BanRepository bans,
            ReachabilityRepository reachability,
            Env env) {
        this.users = users;
        this.installation = installation;
        this.bans = bans;
        this.reachability = reachability;
        this.inviteOnly = AccessMode.from(env) == AccessMode.INVITE;
        this.privateFeed = env.flag("CRIER_PRIVATE_FEED");
    }

    public ChatPermissions standing(long chatId) {
        List<Long> ids = reachability.idsOf(chatId);
        User user = users.get(ids.get(0)).orElse(null);
        boolean admin = ids.stream().anyMatch(installation.adminChats()::contains)
                || (user != null && user.roles().contains(Role.ADMIN));
        boolean banned = (user == null || user.subscribedAt() == null) && bans.has(chatId);
        return new ChatPermissions(user, admin, inviteOnly, privateFeed, banned);
    }

    public ChatPermissions newcomer() {
        return new ChatPermissions(null, false, inviteOnly, privateFeed, false);
    }

    public Set<Long> adminChats() {
        return configuredAdminsAnd(users.withAnyRole(Role.ADMIN).stream().filter(User::active));
    }

    /** Admins and staff: their menus differ from a newcomer's, and change with a release. */
    public Set<Long> withOwnMenu() {
        return configuredAdminsAnd(users.withAnyRole(Role.ADMIN, Role.STAFF).stream());
    }

    private Set<Long> configuredAdminsAnd(Stream<User> others) {
        return Stream.concat(installation.adminChats().stream().map(reachability::currentId), others.map(User::id))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
