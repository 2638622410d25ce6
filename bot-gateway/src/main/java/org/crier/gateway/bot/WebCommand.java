package org.crier.gateway.bot;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Collectors;
import org.crier.gateway.people.Access;
import org.crier.gateway.people.signin.OperatorLink;
import org.crier.gateway.people.signin.SessionService;
import org.crier.model.InvalidInput;
import org.crier.runtime.settings.Env;
import org.crier.telegram.text.Html;

/** /web: a link that signs the person in. */
@Singleton
public class WebCommand implements BotFeature {
    /** Makes the bot answer as to /web. */
    public static final String START_PAYLOAD = "web";

    private final SessionService sessions;
    private final List<OperatorLink> links;

    public WebCommand(SessionService sessions, Env env) {
        this.sessions = sessions;
        this.links = OperatorLink.from(env);
    }

    @Override
    public void register(Routes routes) {
        routes.command("web", "Open the web app", Access.MEMBER, this::answer);
        routes.startLink(this::followLink);
    }

    /** A stranger gets the ordinary /start. */
    private boolean followLink(Request request) {
        boolean taken =
                request.argument().equals(START_PAYLOAD) && request.standing().may(Access.MEMBER);
        if (taken) {
            answer(request);
        }
        return taken;
    }

    private void answer(Request request) {
        InvalidInput.unless(request.message().chat().oneToOne(), "Send /web to me in a private chat.");
        // The address is written out, since Telegram drops a button or a link that leads to a local one.
        String signIn =
                "🌐 " + Html.bold("Your link to the web app") + "\n" + Html.escape(sessions.newLink(request.chatId()))
                        + "\n\nIt works once, within " + SessionService.LINK_LIFETIME.toMinutes()
                        + " minutes. Keep it to yourself: whoever opens it is signed in as you.";
        request.reply(links.stream()
                .map(link -> "\n🔗 " + Html.link(link.label(), link.url()))
                .collect(Collectors.joining("", signIn + (links.isEmpty() ? "" : "\n"), "")));
    }
}
