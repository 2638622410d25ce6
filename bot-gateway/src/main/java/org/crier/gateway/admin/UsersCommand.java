package org.crier.gateway.admin;

import jakarta.inject.Singleton;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.bot.screens.Page;
import org.crier.gateway.bot.screens.PageButtons;
import org.crier.gateway.bot.screens.Words;
import org.crier.gateway.people.Access;
import org.crier.gateway.people.UserSearchRepository;
import org.crier.model.people.User;
import org.crier.telegram.text.Html;

/** /users: everyone whom the bot knows, newest first. */
@Singleton
public class UsersCommand implements BotFeature {
    private static final String NAME = "users";
    private static final int PAGE = 20;

    private final UserSearchRepository users;

    public UsersCommand(UserSearchRepository users) {
        this.users = users;
    }

    @Override
    public void register(Routes routes) {
        routes.command(NAME, "Who uses the bot", Access.ADMIN, this::list);
        routes.action(NAME, Access.ADMIN, this::list);
    }

    private void list(Request request) {
        Page<User> page =
                PageButtons.fetch(request.argument(), PAGE, users.count(), offset -> users.newest(offset, PAGE));
        String heading = Html.bold(Words.count(page.total(), "user") + ", " + users.countActive() + " active")
                + PageButtons.position(page);
        request.show(
                Stream.concat(Stream.of(heading), page.items().stream().map(UsersCommand::line))
                        .collect(Collectors.joining("\n")),
                PageButtons.buttons(page, NAME, ""));
    }

    private static String line(User user) {
        return (user.active() ? "✅ " : "⏸ ") + Html.escape(Html.shorten(user.name(), 40))
                + (user.username() == null ? "" : " @" + Html.escape(user.username()))
                + " " + Html.code(String.valueOf(user.id()))
                + user.roles().stream()
                        .sorted()
                        .map(role -> " · " + role.name().toLowerCase(Locale.ROOT))
                        .collect(Collectors.joining());
    }
}
