package org.crier.gateway.bot;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.crier.gateway.people.Access;
import org.crier.gateway.people.PermissionService;
import org.crier.gateway.people.UserRepository;
import org.crier.kit.BotName;
import org.crier.kit.Outages;
import org.crier.model.InvalidInput;
import org.crier.model.message.Button;
import org.crier.telegram.api.Account;
import org.crier.telegram.api.ChatMessage;
import org.crier.telegram.api.Update;
import org.crier.telegram.text.Html;
import org.jboss.logging.Logger;

/** Finds the handler for an update, and sees that the sender may use it and always gets an answer. */
@Singleton
public class UpdateRouter {
    private static final Logger LOG = Logger.getLogger(UpdateRouter.class);
    private static final int COMMANDS_A_MINUTE = 30;

    /** Presses, names and the items of albums come faster than commands. */
    private static final int OTHERS_A_MINUTE = 150;

    /** In a group, each answer takes three seconds of the twenty a minute that Telegram allows. */
    private static final int IN_A_GROUP_A_MINUTE = 20;

    private static final int IN_A_STRANGERS_GROUP_A_MINUTE = 3;

    private final Routes routes;
    private final ChatEvents events;
    private final UserRepository users;
    private final PermissionService permissions;
    private final BotName botName;
    private final RateLimit commands;
    private final RateLimit others;
    private final RateLimit warnings;
    private final RateLimit groups;
    private final RateLimit strangersGroups;

    public UpdateRouter(
            Routes routes,
            ChatEvents events,
            UserRepository users,
            PermissionService permissions,
            BotName botName,
            Clock clock) {
        this.events = events;
        this.routes = routes;
        this.users = users;
        this.permissions = permissions;
        this.botName = botName;
        this.commands = new RateLimit(COMMANDS_A_MINUTE, clock);
        this.others = new RateLimit(OTHERS_A_MINUTE, clock);
        this.warnings = new RateLimit(1, clock);
        this.groups = new RateLimit(IN_A_GROUP_A_MINUTE, clock);
        this.strangersGroups = new RateLimit(IN_A_STRANGERS_GROUP_A_MINUTE, clock);
    }

    public void route(Update update, UpdateAnswers answers) {
        Update.Press press = update.callbackQuery();
        ChatMessage message = update.subject();
        Account from = press != null ? press.from() : message == null ? null : message.from();
        events.follow(update);
        if (message == null || from == null || message.service()) {
            return;
        }
        long chatId = events.identify(message.chat());
        String text = Objects.toString(press == null ? message.text() : press.data(), "");
        Request request =
                new Request(update, message, chatId, from, permissions.standing(chatId), text.strip(), answers);
        Optional.ofNullable(request.standing().user()).ifPresent(users::seen);
        try {
            dispatch(request);
        } catch (InvalidInput invalid) {
            request.reply(Html.escape(invalid.reason()));
        } catch (Outages.Unavailable away) {
            LOG.warnf("A request met an outage: %s", away.getMessage());
            request.reply(
                    "A part of Crier is not answering just now, so that did not go through. Please try again in a minute.");
        } catch (RuntimeException fault) {
            if (Outages.causedBy(fault) || fault instanceof CancellationException) {
                throw fault;
            }
            LOG.errorf(fault, "Request %s failed", request.id());
            request.reply(apology(request.id()));
        }
    }

    /** What somebody is told whose request met a fault, which is logged under its id. */
    public static String apology(String requestId) {
        return "Sorry, that went wrong on my side. An admin can find the cause in /logs under " + Html.code(requestId)
                + ".";
    }

    private void dispatch(Request request) {
        if (request.edited()) {
            // A live location is edited all the time, and is nothing that the bot takes.
            ChatMessage edit = request.message();
            if ((edit.text() != null || edit.hasMedia())
                    && others.take(request.from().id())) {
                routes.edited(request);
            }
            return;
        }

        Optional<CommandLine> command = request.pressed() ? Optional.empty() : CommandLine.parse(request.argument());
        boolean group = !request.message().chat().oneToOne();
        if (command.filter(this::forAnotherBot).isPresent()) {
            return;
        }
        if (group && command.isEmpty() && !request.pressed()) {
            // A group's talk is its own, unless the admins there answer something that was passed on to them.
            if (request.standing().admin() && others.take(request.from().id())) {
                routes.converse(Conversation.REPLY, request);
            }
            return;
        }
        if (group && !request.standing().admin()) {
            if (request.pressed() || strangersGroups.take(request.chatId())) {
                request.toast(
                        "Please talk to me in a private chat. For notices here, the operator adds " + request.chatId()
                                + (request.message().topic() == null
                                        ? ""
                                        : "/" + request.message().topic()) + " to TELEGRAM_CHANNELS.");
            }
        } else if (group && !groups.take(request.chatId())) {
            warn(request, request.chatId(), IN_A_GROUP_A_MINUTE + " commands a minute in a group");
        } else if (!(command.isPresent() ? commands : others)
                .take(request.from().id())) {
            warn(request, request.from().id(), COMMANDS_A_MINUTE + " commands a minute");
        } else if (request.pressed()) {
            act(request, request.argument().split(":", 2));
        } else if (command.isPresent()) {
            handleCommand(
                    request.withArgument(command.get().argument()),
                    command.get().name());
        } else if (!routes.converse(request)) {
            request.reply(
                    request.standing().may(Access.STUDENT) && !routes.forSchool()
                            ? "I did not understand that. Try your enrollment number, a company's name, “jobs” or “deadlines”. /help lists what I can do for you."
                            : "I only understand commands. /help lists what I can do for you.");
        }
    }

    private void warn(Request request, long sender, String limit) {
        if (request.pressed() || warnings.take(sender)) {
            request.toast("That is a lot at once. I take " + limit + "; please send the last one again in a moment.");
        }
    }

    private void handleCommand(Request request, String name) {
        boolean link = name.equals("start") && !request.argument().isEmpty();
        if (link && request.argument().startsWith(Button.START_PREFIX) && actionLink(request)) {
            return;
        }
        if (!link || !routes.followLink(request)) {
            routes.findCommand(name)
                    .ifPresentOrElse(
                            route -> run(route, request),
                            () -> request.reply("I don't know /" + Html.shorten(name, 32) + ". "
                                    + routes.meant(name, request.standing())
                                            .map(meant -> "Did you mean /" + meant + "? ")
                                            .orElse("")
                                    + "/help lists what I can do for you."));
        }
    }

    /** Anyone can send a person a link, so one may only do what a button under a public notice does. */
    private boolean actionLink(Request request) {
        String[] action =
                request.argument().substring(Button.START_PREFIX.length()).split("_", 2);
        boolean known = Set.of(Button.FULL_NOTICE, Button.FILE, Button.REMIND_ME, Button.APPLIED, Button.NOT_FOR_ME)
                .contains(action[0]);
        if (known) {
            act(request, action);
        }
        return known;
    }

    private void act(Request request, String[] action) {
        routes.findAction(action[0])
                .ifPresentOrElse(
                        route -> run(route, request.withArgument(action.length > 1 ? action[1] : "")),
                        () -> request.toast("That button no longer works."));
    }

    private static void run(Routes.Route route, Request request) {
        if (request.standing().may(route.access())) {
            route.handler().accept(request);
        } else {
            request.toast(request.standing().refusal(route.access()));
        }
    }

    private boolean forAnotherBot(CommandLine command) {
        return !command.bot().isEmpty() && !command.bot().equalsIgnoreCase(botName.get());
    }
}
