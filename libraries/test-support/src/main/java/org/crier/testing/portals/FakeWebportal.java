package org.crier.testing.portals;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.security.GeneralSecurityException;
import java.time.Clock;
import java.time.Duration;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import javax.crypto.Cipher;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.crier.model.InvalidInput;
import org.crier.model.Json;
import org.crier.testing.portals.LocalServer.Answer;
import org.crier.testing.portals.LocalServer.Call;

/** A stand-in for the Webportal. It decrypts every request with the day's key, and refuses one that lacks a field. */
public final class FakeWebportal implements AutoCloseable {
    public static final String PASSWORD = "c0rrect & hörse";
    public static final String CAPTCHA = "x7kq2";
    public static final Duration SESSION = Duration.ofHours(2);
    private static final String PICTURE =
            "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNoAAAAggCBd81ytgAAAABJRU5ErkJggg==";

    private final Map<String, WebportalStudent> students = new ConcurrentHashMap<>();
    private final Map<String, String> tokens = new ConcurrentHashMap<>();
    private final Set<String> captchas = ConcurrentHashMap.newKeySet();
    private final LocalServer server = new LocalServer(this::answer);
    private final boolean newer;
    private final Clock clock;

    /** @param newer which of the two protocols it insists on */
    public FakeWebportal(boolean newer, Clock clock) {
        this.newer = newer;
        this.clock = clock;
    }

    public WebportalStudent student(String enrollment) {
        return students.computeIfAbsent(enrollment, WebportalStudent::new);
    }

    public Set<String> tokens() {
        return Set.copyOf(tokens.keySet());
    }

    public void endSessionsOf(String enrollment) {
        tokens.values().removeIf(enrollment::equals);
    }

    public LocalServer server() {
        return server;
    }

    @Override
    public void close() {
        server.close();
    }

    private Answer answer(Call call) {
        try {
            InvalidInput.unless(
                    decrypt(call.header("LocalName")).matches("\\w{4}" + dateCode() + "\\w{5}"), "Bad LocalName");
            if (call.path().startsWith("/token/")) {
                return success(token(call));
            }
            String enrollment = tokens.get(call.header("Authorization").replace("Bearer ", ""));
            if (enrollment == null) {
                return new Answer(401, "");
            }
            InvalidInput.unless(call.header("Content-Type").startsWith("application/json"), "Bad content type");
            boolean encrypted = newer && !call.path().matches(".*(forattendence|changepassword)");
            String body = encrypted ? decrypt(Json.read(call.body(), String.class)) : call.body();
            return success(student(enrollment).answer(call.path(), Json.read(body, JsonNode.class)));
        } catch (InvalidInput refusal) {
            return Answer.json(
                    Map.of("status", Map.of("responseStatus", "Failure", "responseMessage", refusal.reason())));
        }
    }

    private String token(Call call) {
        if (call.path().equals("/token/getcaptcha")) {
            String id = UUID.randomUUID().toString();
            captchas.add(id);
            return Json.text(Map.of("captcha", Map.of("captcha", "", "hidden", id, "image", PICTURE)));
        }
        InvalidInput.unless(
                call.header("Content-Type").split(";")[0].equals(newer ? "application/json" : ""), "Bad content type");
        InvalidInput.unless(call.header("Authorization").isEmpty(), "Already signed in");
        JsonNode body = Json.read(decrypt(call.body()), JsonNode.class);
        if (call.path().equals("/token/pretoken-check")) {
            InvalidInput.unless(
                    captchas.remove(body.at("/captcha/hidden").asText())
                            && body.at("/captcha/captcha").asText().equals(CAPTCHA),
                    "Invalid captcha");
            InvalidInput.unless(body.path("usertype").asText().equals("S"), "Not a student");
            return Json.text(Map.of("who", body.path("username"), "rejectedData", List.of()));
        }
        InvalidInput.unless(
                call.path().equals(newer ? "/token/generatewebtoken" : "/token/generate-token1"), "No such call");
        InvalidInput.unless(
                !body.has("rejectedData") && body.path("Modulename").asText().equals("STUDENTMODULE"), "Bad request");
        String enrollment = body.path("who").asText();
        InvalidInput.unless(
                student(enrollment).hasPassword(body.path("passwordotpvalue").asText()), "Invalid password");
        byte[] claims = Json.bytes(Map.of("exp", clock.instant().plus(SESSION).getEpochSecond()));
        String token =
                "e30." + Base64.getUrlEncoder().withoutPadding().encodeToString(claims) + "." + UUID.randomUUID();
        tokens.put(token, enrollment);
        return """
                {"regdata":{"token":"%s","clientid":"LAKE","memberid":"M%s","membertype":"S","institutelist":[{"value":"I1"},{"value":"I2"}]}}""".formatted(token, enrollment);
    }

    private static Answer success(String response) {
        return new Answer(200, "{\"status\":{\"responseStatus\":\"Success\"},\"response\":" + response + "}");
    }

    private String dateCode() {
        ZonedDateTime now = clock.instant().atZone(ZoneOffset.ofHoursMinutes(5, 30));
        return DateTimeFormatter.ofPattern("ddMMyy")
                .format(now)
                .replaceFirst("(.)(.)(.)(.)(.)(.)", "$1$3$5-$2$4$6")
                .replace("-", String.valueOf(now.getDayOfWeek().getValue() % 7));
    }

    private String decrypt(String text) {
        try {
            Cipher cipher = Cipher.getInstance("AES/CBC/PKCS5Padding");
            cipher.init(
                    Cipher.DECRYPT_MODE,
                    new SecretKeySpec(("qa8y" + dateCode() + "ty1pn").getBytes(UTF_8), "AES"),
                    new IvParameterSpec("dcek9wb8frty1pnm".getBytes(UTF_8)));
            return new String(cipher.doFinal(Base64.getDecoder().decode(text)), UTF_8);
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            throw new InvalidInput("Cannot decrypt");
        }
    }
}
