package org.crier.gateway.admin.students;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import org.crier.gateway.audit.AuditLog;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.bot.screens.ButtonArguments;
import org.crier.gateway.bot.screens.Screen;
import org.crier.gateway.bot.screens.Words;
import org.crier.gateway.college.profile.NumberService;
import org.crier.gateway.people.Access;
import org.crier.gateway.people.UserRepository;
import org.crier.model.InvalidInput;
import org.crier.model.message.Button;
import org.crier.model.people.User;
import org.crier.telegram.text.Html;

/** /numbers: an admin decides which account an enrollment number belongs to. */
@Singleton
public class NumberCommands implements BotFeature {
    private static final String GIVE = "givenumber";
    private static final int MOST_LISTED = 60;

    private final NumberService numbers;
    private final UserRepository users;
    private final AuditLog audit;

    public NumberCommands(NumberService numbers, UserRepository users, AuditLog audit) {
        this.numbers = numbers;
        this.users = users;
        this.audit = audit;
    }

    @Override
    public void register(Routes routes) {
        routes.command("numbers", "Numbers that several accounts gave", Access.ADMIN, this::show);
        routes.action(NumberService.REVIEW, Access.ADMIN, this::show);
        routes.action(GIVE, Access.ADMIN, this::give);
    }

    private void show(Request request) {
        String number = request.argument().toUpperCase(Locale.ROOT);
        (number.isEmpty() ? disputes() : accounts(number)).showTo(request);
    }

    private Screen disputes() {
        List<String> disputed = numbers.disputed();
        return Screen.grid(
                disputed.isEmpty()
                        ? "No number has more than one account. /numbers NUMBER shows whose one is."
                        : Html.bold(Words.count(disputed.size(), "number") + " with more than one account"),
                disputed.stream()
                        .limit(MOST_LISTED)
                        .map(number -> Button.action(number, NumberService.REVIEW, number))
                        .toList(),
                3,
                List.of());
    }

    private Screen accounts(String number) {
        List<User> accounts =
                users.withNumber(number).stream().limit(MOST_LISTED).toList();
        InvalidInput.unless(!accounts.isEmpty(), "No account has given that number.");
        return Screen.grid(
                Html.bold("Whose is " + number + "?") + " The others lose it, and are told.\n"
                        + Words.bullets(
                                accounts.stream()
                                        .map(user ->
                                                user.name() + (user.username() == null ? "" : " @" + user.username())
                                                        + ", chat " + user.id() + ": "
                                                        + (user.claimedNumber() != null
                                                                ? "claims it"
                                                                : user.verified() ? "holds it, verified" : "holds it"))
                                        .toList(),
                                MOST_LISTED),
                accounts.stream()
                        .map(user -> Button.action(
                                "Give it to " + Html.shorten(user.name(), 30) + ", " + user.id(),
                                GIVE,
                                user.id() + ":" + number))
                        .toList(),
                1,
                List.of());
    }

    private void give(Request request) {
        ButtonArguments arguments = ButtonArguments.of(request);
        String number = arguments.from(1);
        User owner = users.withNumber(number).stream()
                .filter(user -> String.valueOf(user.id()).equals(arguments.part(0)))
                .findFirst()
                .orElseThrow(() ->
                        new InvalidInput("That account no longer gives this number. /numbers shows how it stands."));
        numbers.decide(owner.id(), number, request.id());
        audit.record(request, "decided", "that an enrollment number belongs to chat " + owner.id());
        request.show("✅ " + Html.code(number) + " now belongs to " + Html.escape(owner.name()) + " alone.", List.of());
    }
}
