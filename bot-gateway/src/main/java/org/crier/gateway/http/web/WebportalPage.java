package org.crier.gateway.http.web;

import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Locale;
import java.util.Objects;
import org.crier.gateway.college.profile.NumberService;
import org.crier.gateway.college.webportal.WebportalAccounts;
import org.crier.gateway.people.Access;
import org.crier.gateway.people.UserRepository;
import org.crier.model.InvalidInput;
import org.crier.model.Times;
import org.crier.model.ingest.WebportalApi.Account;
import org.crier.model.ingest.WebportalApi.Captcha;
import org.crier.model.ingest.WebportalApi.SignIn;
import org.jboss.resteasy.reactive.RestForm;
import org.jspecify.annotations.Nullable;

/** Where a student signs in to the Webportal. The password passes through to the portal, and is kept nowhere. */
@Path(WebportalPage.PATH)
public class WebportalPage {
    static final String PATH = WebportalAccounts.PAGE;
    private static final String POLICY = "Content-Security-Policy";

    /**
     * @param linked an account is linked, whether or not its session lasts
     * @param until when the session ends; null without one
     * @param captcha null while signed in, and when the portal gives none
     */
    public record View(
            String enrollment,
            boolean linked,
            @Nullable String until,
            @Nullable Captcha captcha,
            @Nullable String problem) {}

    private final WebportalAccounts accounts;
    private final UserRepository users;
    private final NumberService numbers;
    private final VisitorResolver visitors;
    private final PageRenderer pages;
    private final CurrentVertxRequest request;
    private final Times times;

    WebportalPage(
            WebportalAccounts accounts,
            UserRepository users,
            NumberService numbers,
            VisitorResolver visitors,
            PageRenderer pages,
            CurrentVertxRequest request,
            Times times) {
        this.numbers = numbers;
        this.accounts = accounts;
        this.users = users;
        this.visitors = visitors;
        this.pages = pages;
        this.request = request;
        this.times = times;
    }

    @GET
    public Response show() {
        Visitor visitor = visitors.signedIn(Access.STUDENT);
        Account account = accounts.account(visitor.chatId());
        String enrollment = Objects.toString(
                account.enrollment(), Objects.toString(visitor.profile().enrollment(), ""));
        return account.signedInUntil() == null
                ? form(visitor, account, enrollment, null)
                : pages.show(
                        "webportal", new View(enrollment, true, times.dayAndTime(account.signedInUntil()), null, null));
    }

    @POST
    public Response link(
            @RestForm @Nullable String csrf,
            @RestForm @Nullable String enrollment,
            @RestForm @Nullable String password,
            @RestForm @Nullable String captchaId,
            @RestForm @Nullable String captcha) {
        Visitor visitor = visitors.submitting(Access.STUDENT, csrf);
        SignIn form =
                new SignIn(visitor.chatId(), typed(enrollment), typed(password), typed(captchaId), typed(captcha));
        try {
            String number = Objects.requireNonNull(accounts.link(form).enrollment());
            users.get(visitor.chatId()).ifPresent(user -> numbers.verify(user, number.toUpperCase(Locale.ROOT)));
            return PageRenderer.goTo(PATH);
        } catch (InvalidInput refused) {
            Response again = form(visitor, accounts.account(visitor.chatId()), form.enrollment(), refused.reason());
            return Response.fromResponse(again)
                    .status(Response.Status.BAD_REQUEST)
                    .build();
        }
    }

    @POST
    @Path("unlink")
    public Response unlink(@RestForm @Nullable String csrf) {
        accounts.erase(visitors.submitting(Access.MEMBER, csrf).chatId());
        return PageRenderer.goTo(PATH);
    }

    private Response form(Visitor visitor, Account account, String enrollment, @Nullable String problem) {
        // The captcha is part of the page, so that it and its id cannot get out of step.
        var headers = request.getCurrent().response().headers();
        headers.set(POLICY, headers.get(POLICY) + "; img-src 'self' data:");
        boolean linked = account.enrollment() != null;
        try {
            Captcha captcha = accounts.captcha(visitor.chatId());
            return pages.show("webportal", new View(enrollment, linked, null, captcha, problem));
        } catch (InvalidInput noCaptcha) {
            return pages.show("webportal", new View(enrollment, linked, null, null, noCaptcha.reason()));
        }
    }

    private static String typed(@Nullable String field) {
        return Objects.requireNonNullElse(field, "");
    }
}
