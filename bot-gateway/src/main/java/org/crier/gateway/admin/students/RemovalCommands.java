package org.crier.gateway.admin.students;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import org.crier.gateway.audit.AuditLog;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.bot.screens.ButtonArguments;
import org.crier.gateway.bot.screens.Words;
import org.crier.gateway.college.profile.NumberService;
import org.crier.gateway.people.Access;
import org.crier.gateway.people.BanRepository;
import org.crier.gateway.people.PermissionService;
import org.crier.gateway.people.UserRepository;
import org.crier.gateway.school.invites.SharedLinkJoinRepository;
import org.crier.model.InvalidInput;
import org.crier.model.message.Button;
import org.crier.model.people.User;
import org.crier.telegram.text.Html;

/** /remove, /ban and /unban, and removing all who came by a revoked shared link. */
@Singleton
public class RemovalCommands implements BotFeature {
    private static final String REMOVE_JOINS = "removejoins";
    private static final int MOST_LISTED = 50;

    private final UserRepository users;
    private final PermissionService permissions;
    private final BanRepository bans;
    private final SharedLinkJoinRepository joins;
    private final ListedStudentRepository list;
    private final NumberService numbers;
    private final AuditLog audit;
    private final Clock clock;

    public RemovalCommands(
            UserRepository users,
            PermissionService permissions,
            BanRepository bans,
            SharedLinkJoinRepository joins,
            ListedStudentRepository list,
            NumberService numbers,
            AuditLog audit,
            Clock clock) {
        this.users = users;
        this.permissions = permissions;
        this.bans = bans;
        this.joins = joins;
        this.list = list;
        this.numbers = numbers;
        this.audit = audit;
        this.clock = clock;
    }

    @Override
    public void register(Routes routes) {
        routes.command("remove", "End somebody's subscription", Access.ADMIN, request -> removeOne(request, false));
        routes.command("ban", "End it, and keep them out", Access.ADMIN, request -> removeOne(request, true));
        routes.command("unban", "Lift a ban, or list them", Access.ADMIN, this::unban);
        routes.action(
                SharedLinkJoinRepository.ASK_REMOVAL,
                Access.ADMIN,
                request -> request.reply(
                        Html.bold("Remove the " + cameBy(request.argument()).size() + " who came by that link?")
                                + " Verified students and admins stay.",
                        List.of(List.of(
                                Button.action("Remove them", REMOVE_JOINS, request.argument()),
                                Button.action("Ban them", REMOVE_JOINS, request.argument() + ":ban")))));
        routes.action(REMOVE_JOINS, Access.ADMIN, this::removeJoins);
    }

    private void removeOne(Request request, boolean ban) {
        User user = named(request.argument());
        InvalidInput.unless(!permissions.standing(user.id()).admin(), "That is an admin.");
        remove(user, ban);
        audit.record(request, ban ? "banned" : "removed", "chat " + user.id());
        request.reply(Html.bold(user.name() + (ban ? " is banned." : " is removed.")) + " They get no more notices. "
                + (ban
                        ? Html.code("/unban " + user.id()) + " lifts that."
                        : "They can subscribe again as anyone can; /ban prevents that."));
    }

    private void removeJoins(Request request) {
        ButtonArguments arguments = ButtonArguments.of(request);
        boolean ban = arguments.part(1).equals("ban");
        List<User> came = cameBy(arguments.part(0));
        came.forEach(user -> remove(user, ban));
        joins.chatsOf(arguments.part(0)).forEach(joins::erase);
        audit.record(
                request,
                ban ? "banned" : "removed",
                Words.count(came.size(), "subscriber") + " of a revoked shared link");
        request.show((ban ? "Banned: " : "Removed: ") + Words.count(came.size(), "subscriber") + ".", List.of());
    }

    private List<User> cameBy(String link) {
        return users.listByIds(joins.chatsOf(link)).stream()
                .filter(user ->
                        !user.verified() && !permissions.standing(user.id()).admin())
                .toList();
    }

    /** A role on the school's roster is the roster's to end, and stays. */
    private void remove(User user, boolean ban) {
        if (ban) {
            bans.insertIfAbsent(new BanRepository.Ban(user.id(), clock.instant()));
        }
        users.unsubscribe(user.id());
        numbers.release(user.id());
        list.erase(user.id());
        joins.erase(user.id());
        if (user.roles().isEmpty()) {
            users.stop(user.id());
        }
    }

    private void unban(Request request) {
        if (request.argument().isEmpty()) {
            List<String> banned =
                    bans.listAll().stream().map(ban -> String.valueOf(ban.id())).toList();
            request.reply(
                    banned.isEmpty()
                            ? "Nobody is banned."
                            : "Banned chats: " + Words.some(banned, MOST_LISTED) + ". /unban CHAT lifts one.");
            return;
        }
        InvalidInput.unless(
                request.argument().matches("\\d{1,18}") && bans.deleteById(Long.parseLong(request.argument())),
                "That chat is not banned. /unban alone lists those that are.");
        audit.record(request, "unbanned", "chat " + request.argument());
        request.reply("The ban is lifted. They can subscribe again as anyone can.");
    }

    private User named(String typed) {
        List<User> found = typed.startsWith("@")
                ? users.withUsername(typed.substring(1))
                : typed.matches("\\d{1,18}")
                        ? users.get(Long.parseLong(typed)).stream().toList()
                        : List.of();
        InvalidInput.unless(
                found.size() == 1, "Give the chat id or @username of one user. /users and /numbers NUMBER show them.");
        return found.get(0);
    }
}
