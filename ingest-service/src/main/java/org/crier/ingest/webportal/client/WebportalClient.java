package org.crier.ingest.webportal.client;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.crier.ingest.remote.RemoteCalls;
import org.crier.ingest.remote.RemoteSite;
import org.crier.ingest.remote.RestClientFactory;
import org.crier.ingest.webportal.client.WebportalException.ApiError;
import org.crier.ingest.webportal.client.WebportalException.LoginError;
import org.crier.ingest.webportal.client.WebportalException.NotLoggedIn;
import org.crier.ingest.webportal.client.WebportalException.Status;
import org.crier.ingest.webportal.client.WebportalException.Unreachable;
import org.crier.model.InvalidInput;
import org.crier.model.Json;
import org.crier.model.ingest.WebportalApi;
import org.jspecify.annotations.Nullable;

/** The JIIT Webportal, up to signing in. Every method throws {@link WebportalException}. */
public final class WebportalClient {
    /** The portal keeps Indian time, wherever Crier runs. */
    public static final ZoneId ZONE = ZoneId.of("Asia/Kolkata");

    record Challenge(@Nullable String hidden, @Nullable String image) {}

    record Solution(String captcha, String hidden) {}

    record Pretoken(String username, String usertype, Solution captcha) {}

    record Institute(@Nullable String value) {}

    record Registration(
            @Nullable String token,
            @Nullable String enrollmentno,
            String clientid,
            String memberid,
            String membertype,
            List<Institute> institutelist) {}

    record Claims(long exp) {}

    private final WebportalTransport transport;

    public WebportalClient(
            String url, WebportalProtocol protocol, RestClientFactory clients, RemoteCalls calls, Clock clock) {
        RemoteSite remote = new RemoteSite(
                url,
                Duration.ofSeconds(30),
                Map.of("Accept", "application/json", "User-Agent", RemoteSite.BROWSER),
                false);
        this.transport = new WebportalTransport(
                remote, calls, clients.create(WebportalRestClient.class, remote), protocol, clock);
    }

    /** A new one is needed for each attempt, and a person answers it. */
    public WebportalApi.Captcha captcha() {
        Challenge challenge = WebportalTransport.as(
                transport
                        .repeatable(cipher -> transport.routes().captcha(cipher.localName()), ApiError::new)
                        .path("captcha"),
                Challenge.class);
        if (challenge.hidden() == null || challenge.image() == null) {
            throw new Unreachable(new InvalidInput("the answer has no captcha"));
        }
        return new WebportalApi.Captcha(challenge.hidden(), challenge.image());
    }

    /** Never repeated: the captcha is spent, and failed attempts can block the account. */
    public PortalSession logIn(String enrollment, String password, String captchaId, String captchaAnswer) {
        JsonNode checked = step(
                "pretoken-check",
                new Pretoken(enrollment, "S", new Solution(captchaAnswer, captchaId)),
                LoginError::ofCaptcha);
        ObjectNode request = WebportalTransport.as(checked, ObjectNode.class);
        request.remove("rejectedData");
        request.put("Modulename", "STUDENTMODULE").put("passwordotpvalue", password);
        JsonNode issued = step(
                transport.protocol() == WebportalProtocol.NEWER ? "generatewebtoken" : "generate-token1",
                request,
                LoginError::ofPassword);
        try {
            return session(WebportalTransport.as(issued.path("regdata"), Registration.class), enrollment);
        } catch (InvalidInput | IllegalArgumentException unreadable) {
            throw new Unreachable(unreadable);
        }
    }

    /** @param session null before login, which makes every call throw {@link NotLoggedIn} */
    public StudentPortal as(@Nullable PortalSession session) {
        return new StudentPortal(transport, session);
    }

    private JsonNode step(String call, Object payload, Function<Status, WebportalException> refusal) {
        return transport.once(
                cipher -> transport.protocol() == WebportalProtocol.NEWER
                        ? transport
                                .routes()
                                .post("token", call, cipher.localName(), null, cipher.encrypt(Json.text(payload)))
                        : transport
                                .routes()
                                .postUnlabelled(call, cipher.localName(), cipher.encrypt(Json.text(payload))),
                refusal);
    }

    private static PortalSession session(Registration data, String typedEnrollment) {
        String token = InvalidInput.required(data.token(), "token");
        String[] parts = token.split("\\.");
        InvalidInput.unless(
                parts.length > 1 && !data.institutelist().isEmpty(), "the login gave no JWT, or no institute");
        Claims claims = Json.read(
                Base64.getUrlDecoder().decode(parts[1].replace('+', '-').replace('/', '_')), Claims.class);
        InvalidInput.unless(claims.exp() > 0, "the token has no expiry");
        return new PortalSession(
                token,
                Instant.ofEpochSecond(claims.exp()),
                (data.enrollmentno() == null || data.enrollmentno().isBlank() ? typedEnrollment : data.enrollmentno())
                        .toUpperCase(Locale.ROOT),
                data.clientid(),
                InvalidInput.required(data.institutelist().get(0).value(), "institute"),
                data.memberid(),
                data.membertype());
    }
}
