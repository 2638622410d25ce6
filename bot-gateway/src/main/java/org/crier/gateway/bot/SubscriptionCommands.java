package org.crier.gateway.bot;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.crier.gateway.people.Access;
import org.crier.gateway.people.ChatPermissions;
import org.crier.gateway.people.PermissionService;
import org.crier.gateway.people.UserRepository;
import org.crier.model.Times;
import org.crier.model.people.Preferences;
import org.crier.model.people.Role;
import org.crier.model.people.User;
import org.crier.telegram.text.Html;

/** /start, /stop, /status and /help. */
@Singleton
public class SubscriptionCommands implements BotFeature {
    private final UserRepository users;
    private final PermissionService permissions;
    private final MenuPublisher menus;
    private final Routes routes;
    private final Times times;

    public SubscriptionCommands(
            UserRepository users, PermissionService permissions, MenuPublisher menus, Routes routes, Times times) {
        this.users = users;
        this.permissions = permissions;
        this.menus = menus;
        this.routes = routes;
        this.times = times;
    }

    @Override
    public void register(Routes routes) {
        routes.command("start", "Start getting messages", Access.ANYONE, this::start);
        routes.command("help", "What I can do", Access.ANYONE, this::help);
        routes.command("status", "What you are getting", Access.ANYONE, this::status);
        routes.command("stop", "Stop all messages", Access.ANYONE, this::stop);
    }

    private void start(Request request) {
        ChatPermissions standing = request.standing();
        boolean student = standing.maySubscribe();
        if (!student && !standing.has(Role.PARENT) && !standing.has(Role.STAFF)) {
            request.reply((standing.banned() ? standing : permissions.newcomer()).refusal(Access.STUDENT));
            return;
        }
        users.welcome(request.chatId(), request.from());
        if (student) {
            users.subscribe(request.chatId());
        }
        if (standing.admin() || standing.privateFeed()) {
            menus.refresh(request.chatId());
        }
        if (standing.user() != null && standing.user().subscribed()) {
            request.reply("✅ You are already subscribed. /settings chooses what you get, and /help shows the rest.");
            return;
        }
        String name = Objects.toString(request.from().firstName(), "");
        String greeting = "👋 " + Html.bold(name.isBlank() ? "Welcome!" : "Welcome, " + name + "!");
        if (student && !routes.forSchool()) {
            Welcome.ofStudent(greeting, standing.user()).showTo(request);
        } else {
            request.reply(greeting + " The school's messages will reach you here. /help shows what else I can do.");
        }
    }

    private void stop(Request request) {
        users.stop(request.chatId());
        request.reply("Stopped: I will send you nothing more. Your settings are kept, and /start brings you back.");
    }

    private void status(Request request) {
        User user = request.standing().user();
        if (user == null || !user.active()) {
            request.reply("⏸ You are not getting messages. /start turns them on.");
            return;
        }
        List<String> lines = new ArrayList<>();
        Instant since = user.subscribedAt();
        lines.add(
                since == null
                        ? "✅ You get the messages that are meant for you."
                        : "✅ You are subscribed, since " + times.day(since) + ".");
        if (user.profile().enrollment() != null) {
            lines.add("Enrollment number: " + Html.code(user.profile().enrollment())
                    + (user.verified() ? ", verified" : ""));
        }
        if (!user.preferences().equals(Preferences.DEFAULT)) {
            lines.add("Your /settings choose what reaches you, and when.");
        }
        Stream.of(Role.values())
                .filter(role -> role == Role.ADMIN
                        ? request.standing().admin()
                        : user.roles().contains(role))
                .forEach(role -> lines.add("Role: " + role.name().toLowerCase(Locale.ROOT)));
        lines.add("Chat id: " + Html.code(String.valueOf(user.id())));
        request.reply(String.join("\n", lines));
    }

    private void help(Request request) {
        request.reply(MenuOrder.help(routes.menuFor(request.standing())).strip()
                + (request.standing().may(Access.STUDENT) && !routes.forSchool()
                        ? "\n\nOr just type a company's name, or “deadlines tomorrow”."
                        : ""));
    }
}
