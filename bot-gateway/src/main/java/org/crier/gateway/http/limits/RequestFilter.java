package org.crier.gateway.http.limits;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.Context;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crier.gateway.bot.RateLimit;
import org.crier.gateway.bot.updates.BotMode;
import org.crier.gateway.http.web.ErrorPages;
import org.crier.kit.rest.AddressedService;
import org.crier.runtime.settings.Env;
import org.crier.runtime.settings.NumberSetting;
import org.crier.runtime.settings.Service;

/** Counts each request, and turns away those that are too many, too large or have a bad token. It never blocks. */
@Singleton
class RequestFilter {
    private static final Pattern UNCOUNTED = Pattern.compile("/health/?|/q/health(/.*)?|/assets/.*|/sw\\.js");
    private static final Pattern API = Pattern.compile("/(api|webhook)\\b.*");
    private static final String VALID_TOKEN = "crier.valid-token";
    private static final Pattern BEARER = Pattern.compile("(?i)\\s*bearer\\b(.*)");

    private final RateLimit anonymous;
    private final RateLimit byToken;
    private final RateLimit pages;
    private final TrustedProxies proxies;
    private final String webhookPath;
    private final TokenRevocationService revocations;
    private final ErrorPages errors;
    private final Clock clock;

    RequestFilter(Env env, TokenRevocationService revocations, ErrorPages errors, Clock clock) {
        this.anonymous = new RateLimit(NumberSetting.CRIER_API_LIMIT.in(env), clock);
        this.byToken = new RateLimit(NumberSetting.CRIER_TOKEN_LIMIT.in(env), clock);
        this.pages = new RateLimit(NumberSetting.CRIER_PAGE_LIMIT.in(env), clock);
        this.proxies = TrustedProxies.from(env);
        this.webhookPath = BotMode.from(env) instanceof BotMode.Webhook webhook ? webhook.path() : "";
        this.revocations = revocations;
        this.errors = errors;
        this.clock = clock;
    }

    void mount(@Observes Filters filters) {
        filters.register(this::check, 400);
    }

    private void check(RoutingContext context) {
        if (AddressedService.isOtherThan(Service.GATEWAY, context)) {
            context.next();
            return;
        }
        HttpServerRequest request = context.request();
        String path;
        try {
            path = context.normalizedPath();
            request.params();
        } catch (IllegalArgumentException badEscape) {
            errors.refuse(context, 400, "The address has a % that two hex digits do not follow");
            return;
        }
        if (UNCOUNTED.matcher(path).matches() || path.equals(webhookPath)) {
            context.next();
            return;
        }
        boolean api = isApi(path);
        if (api) {
            allowOtherSites(context);
        }
        Matcher bearer = BEARER.matcher(Objects.toString(request.getHeader("Authorization"), ""));
        boolean hasToken = bearer.matches();
        Optional<String> token =
                hasToken ? revocations.idIfValid(bearer.group(1).strip()) : Optional.empty();
        RateLimit.Verdict verdict = token.map(byToken::count)
                .orElseGet(() -> (api ? anonymous : pages)
                        .count(proxies.client(
                                request.remoteAddress().hostAddress(),
                                request.headers().getAll("X-Forwarded-For"))));
        context.response()
                .putHeader("X-RateLimit-Limit", String.valueOf(verdict.limit()))
                .putHeader("X-RateLimit-Remaining", String.valueOf(verdict.remaining()))
                .putHeader(
                        "X-RateLimit-Reset", String.valueOf(clock.instant().getEpochSecond() + verdict.secondsLeft()));

        if (!verdict.allowed()) {
            context.response().putHeader("Retry-After", String.valueOf(verdict.secondsLeft()));
            errors.refuse(
                    context,
                    429,
                    "More than %d requests in a minute; try again in %d s"
                            .formatted(verdict.limit(), verdict.secondsLeft()));
        } else if (hasToken && token.isEmpty()) {
            context.response().putHeader("WWW-Authenticate", "Bearer error=\"invalid_token\"");
            errors.refuse(
                    context,
                    401,
                    "The token has expired, is revoked or is not from here; `./crier token` makes a new one");
        } else if (BodyAdmission.statedLength(request).orElse(0) > ArrivingBody.MOST_BYTES) {
            errors.refuse(context, 413, BodyRefusal.Reason.TOO_LARGE.message(path));
        } else if (api && request.method().equals(HttpMethod.OPTIONS)) {
            context.response().setStatusCode(204).end();
        } else {
            context.put(VALID_TOKEN, token.isPresent());
            dropUnreadBodyAfterAnswer(context);
            context.next();
        }
    }

    static boolean isApi(String path) {
        return API.matcher(path).matches();
    }

    static boolean hasValidToken(RoutingContext context) {
        return context.get(VALID_TOKEN, false);
    }

    /** Most clients read no answer until they have sent all, so one that is refused early would never hear why. */
    private static void dropUnreadBodyAfterAnswer(RoutingContext context) {
        HttpServerRequest request = context.request();
        if (BodyAdmission.hasBody(request)) {
            Context eventLoop = context.vertx().getOrCreateContext();
            context.addBodyEndHandler(answered -> eventLoop.runOnContext(unused -> {
                if (!request.isEnded()) {
                    request.resume();
                }
            }));
        }
    }

    /** Any site's script may call the API with a token of its own. With {@code *}, browsers allow it no cookies. */
    private static void allowOtherSites(RoutingContext context) {
        if (context.request().headers().contains("Origin")) {
            context.response()
                    .putHeader("Access-Control-Allow-Origin", "*")
                    .putHeader("Access-Control-Allow-Headers", "Authorization, Content-Type, Idempotency-Key")
                    .putHeader("Access-Control-Expose-Headers", "*");
        }
    }
}
