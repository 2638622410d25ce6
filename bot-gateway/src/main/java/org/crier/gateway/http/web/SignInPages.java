package org.crier.gateway.http.web;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.NewCookie;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.crier.gateway.bot.WebCommand;
import org.crier.gateway.people.Access;
import org.crier.gateway.people.UserRepository;
import org.crier.gateway.people.signin.SessionService;
import org.crier.kit.BotName;
import org.crier.model.people.User;
import org.crier.runtime.settings.Installation;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Opening a link only shows a button, and pressing it signs in: a link preview or a mail scanner uses nothing up. */
@Path("/")
public class SignInPages {
    /** @param botUrl null while Telegram has not told the bot's name */
    public record HowTo(boolean spent, @Nullable String botUrl) {}

    public record Welcome(String name) {}

    private final SessionService sessions;
    private final UserRepository users;
    private final VisitorResolver visitors;
    private final PageRenderer pages;
    private final BotName bot;
    private final boolean secure;

    SignInPages(
            SessionService sessions,
            UserRepository users,
            VisitorResolver visitors,
            PageRenderer pages,
            BotName bot,
            Installation installation) {
        this.sessions = sessions;
        this.users = users;
        this.visitors = visitors;
        this.pages = pages;
        this.bot = bot;
        this.secure = installation.publicUrl().startsWith("https:");
    }

    @GET
    @Path("sign-in")
    public Response howTo() {
        return visitors.viewing(Access.ANYONE).signedIn()
                ? PageRenderer.goTo("/")
                : pages.show("sign-in", howTo(false));
    }

    @GET
    @Path("sign-in/{link}")
    public Response welcome(@RestPath String link) {
        Visitor visitor = visitors.viewing(Access.ANYONE);
        return sessions.invited(link)
                .map(chatId -> new Welcome(users.get(chatId).map(User::name).orElse("")))
                .map(welcome -> pages.show("welcome", welcome))
                .orElseGet(() -> visitor.signedIn() ? PageRenderer.goTo("/") : spent());
    }

    @POST
    @Path("sign-in/{link}")
    public Response signIn(@RestPath String link) {
        Optional<String> session = sessions.open(link);
        if (session.isEmpty()) {
            return welcome(link);
        }
        visitors.session().ifPresent(sessions::close);
        return goHome(session.get(), SessionService.LIFETIME);
    }

    @POST
    @Path("sign-out")
    public Response signOut(@RestForm @Nullable String csrf, @RestForm boolean everywhere) {
        Visitor visitor = visitors.submitting(Access.ANYONE, csrf);
        if (everywhere) {
            sessions.erase(visitor.chatId());
        }
        visitors.session().ifPresent(sessions::close);
        return goHome("", Duration.ZERO);
    }

    private Response goHome(String session, Duration lifetime) {
        NewCookie cookie = new NewCookie.Builder(VisitorResolver.COOKIE)
                .value(session)
                .path("/")
                .maxAge((int) lifetime.toSeconds())
                .httpOnly(true)
                .secure(secure)
                .sameSite(NewCookie.SameSite.LAX)
                .build();
        return Response.fromResponse(PageRenderer.goTo("/")).cookie(cookie).build();
    }

    private Response spent() {
        return Response.fromResponse(pages.show("sign-in", howTo(true)))
                .status(Response.Status.GONE)
                .build();
    }

    private HowTo howTo(boolean spent) {
        String url = bot.lookUp()
                .thenApply(name -> BotName.startLink(name, WebCommand.START_PAYLOAD))
                .exceptionally(unreachable -> "")
                .completeOnTimeout("", 1, TimeUnit.SECONDS)
                .join();
        return new HowTo(spent, url.isEmpty() ? null : url);
    }
}
