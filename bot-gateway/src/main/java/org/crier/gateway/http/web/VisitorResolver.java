package org.crier.gateway.http.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.core.http.Cookie;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Optional;
import org.crier.gateway.people.Access;
import org.crier.gateway.people.PermissionService;
import org.crier.gateway.people.signin.SessionService;
import org.crier.kit.rest.ApiException;
import org.crier.kit.rest.ErrorCode;
import org.crier.runtime.access.MasterSecret;
import org.jspecify.annotations.Nullable;

/** Tells a page who is asking, and turns away whoever may not. Its methods block. */
@Singleton
public class VisitorResolver {
    static final String COOKIE = "crier_session";
    static final String VISITOR = "crier.visitor";

    private final CurrentVertxRequest request;
    private final SessionService sessions;
    private final PermissionService permissions;
    private final byte[] csrfKey;

    VisitorResolver(
            CurrentVertxRequest request, SessionService sessions, PermissionService permissions, MasterSecret secret) {
        this.request = request;
        this.sessions = sessions;
        this.permissions = permissions;
        this.csrfKey = secret.key("csrf");
    }

    /** For a page that only shows. {@link Access#STUDENT} admits visitors without sign-in where the bot is open. */
    public Visitor viewing(Access access) {
        RoutingContext context = request.getCurrent();
        Visitor visitor = session().flatMap(this::holder).orElse(new Visitor(null, permissions.newcomer(), ""));
        context.put(VISITOR, visitor);
        if (!visitor.standing().may(access)) {
            throw visitor.signedIn()
                    ? new ApiException(
                            ErrorCode.FORBIDDEN,
                            access == Access.STUDENT
                                    ? "This page is for students who get the placement notices"
                                    : visitor.standing().refusal(access))
                    : Visitor.notSignedIn();
        }
        return visitor;
    }

    public Visitor signedIn(Access access) {
        Visitor visitor = viewing(access);
        if (!visitor.signedIn()) {
            throw Visitor.notSignedIn();
        }
        return visitor;
    }

    /** For a form that changes something, with the value of its {@code csrf} field. */
    public Visitor submitting(Access access, @Nullable String csrf) {
        Visitor visitor = signedIn(access);
        if (csrf == null || !MessageDigest.isEqual(visitor.csrf().getBytes(UTF_8), csrf.getBytes(UTF_8))) {
            throw new ApiException(ErrorCode.FORBIDDEN, "This form is out of date. Go back, reload it and try again");
        }
        return visitor;
    }

    Optional<String> session() {
        return Optional.ofNullable(request.getCurrent().request().getCookie(COOKIE))
                .map(Cookie::getValue);
    }

    private Optional<Visitor> holder(String session) {
        String csrf = HexFormat.of().formatHex(MasterSecret.hmac(csrfKey, session.getBytes(UTF_8)));
        return sessions.holder(session).map(chatId -> new Visitor(chatId, permissions.standing(chatId), csrf));
    }
}
