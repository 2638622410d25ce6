package org.crier.gateway.bot;

import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.util.List;
import org.crier.clients.DispatcherRestClient;
import org.crier.gateway.people.Access;
import org.crier.gateway.people.Erasure;
import org.crier.gateway.people.UserRepository;
import org.crier.kit.Outages;
import org.crier.model.delivery.DispatcherApi;
import org.crier.model.message.Button;
import org.crier.telegram.text.Html;
import org.eclipse.microprofile.rest.client.inject.RestClient;

/** /forget: erases a person from every service, and says so only once all have answered. */
@Singleton
public class ForgetCommand implements BotFeature {
    private static final String ACTION = "forget";
    private static final String YES = "yes";

    private final DispatcherRestClient dispatcher;
    private final List<Erasure> erasures;
    private final UserRepository users;
    private final MenuPublisher menus;

    public ForgetCommand(
            @All List<Erasure> erasures,
            @RestClient DispatcherRestClient dispatcher,
            UserRepository users,
            MenuPublisher menus) {
        this.dispatcher = dispatcher;
        this.erasures = erasures;
        this.users = users;
        this.menus = menus;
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
        boolean erased = Outages.attempt(() -> {
            erasures.forEach(erasure -> erasure.erase(chatId));
            dispatcher.forget(new DispatcherApi.Person(chatId));
        });
        if (!erased) {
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
