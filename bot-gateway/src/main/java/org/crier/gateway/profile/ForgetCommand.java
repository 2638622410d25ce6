package org.crier.gateway.profile;

import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.util.List;
import org.crier.gateway.bot.Access;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Erasure;
import org.crier.gateway.bot.Menus;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.users.Users;
import org.crier.kit.Outages;
import org.crier.kit.peers.Peers;
import org.crier.model.delivery.DispatcherApi;
import org.crier.model.message.Button;
import org.crier.runtime.settings.Service;
import org.crier.telegram.text.Html;
import org.jboss.logging.Logger;

/** /forget: erases a person from every service, and says so only once all have answered. */
@Singleton
public class ForgetCommand implements BotFeature {
    private static final Logger LOG = Logger.getLogger(ForgetCommand.class);
    private static final String ACTION = "forget";
    private static final String YES = "yes";

    private final List<Erasure> erasures;
    private final Peers peers;
    private final Users users;
    private final Menus menus;

    public ForgetCommand(@All List<Erasure> erasures, Peers peers, Users users, Menus menus) {
        this.erasures = erasures;
        this.peers = peers;
        this.users = users;
        this.menus = menus;
    }

    @Override
    public int order() {
        return 95;
    }

    @Override
    public void register(Routes routes) {
        routes.command("forget", "Erase everything about you", Access.ANYONE, ForgetCommand::confirm);
        routes.action(ACTION, Access.ANYONE, request -> {
            if (request.argument().equals(YES)) {
                forget(request);
            } else {
                request.show("Nothing was erased.", List.of());
            }
        });
    }

    private static void confirm(Request request) {
        request.reply(
                Html.bold("Erase everything about you?") + """

                Your profile, settings, reminders, linked accounts, devices and roles go, with the record of what you were sent. \
                This cannot be undone. To stop messages and keep all that, send /stop.""",
                List.of(List.of(
                        Button.action("Yes, erase everything", ACTION, YES), Button.action("Cancel", ACTION, "no"))));
    }

    /** The user goes last: while it exists, the person has the standing to try again. */
    private void forget(Request request) {
        long chatId = request.chatId();
        try {
            erasures.forEach(erasure -> erasure.erase(chatId));
            peers.ask(
                    Service.DISPATCHER,
                    DispatcherApi.FORGET,
                    new DispatcherApi.Person(chatId),
                    DispatcherApi.Count.class);
        } catch (Outages.Unavailable away) {
            LOG.warnf("An erasure is unfinished: %s", away.getMessage());
            request.reply(
                    "Not everything is erased yet, because a part of Crier is not answering. Please try again in a minute.",
                    List.of(List.of(Button.action("Try again", ACTION, YES))));
            return;
        }
        users.erase(chatId);
        menus.refresh(chatId);
        request.show("Done: everything about you is erased. /start begins afresh.", List.of());
    }
}
