package org.crier.testing.portals;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.Comparator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.Cipher;
import org.crier.model.Json;
import org.crier.testing.portals.LocalServer.Answer;
import org.crier.testing.portals.LocalServer.Call;
import org.jspecify.annotations.Nullable;

/** A stand-in for the SuperSet portal. It decrypts logins with a key of its own, and shows each account its own lists. */
public final class FakeSuperset implements AutoCloseable {
    public static final String TENANT = "lakeside_college";
    public static final String PASSWORD = "pä$$, word";
    private static final KeyPair KEYS = keys();
    private static final Pattern ROUTE =
            Pattern.compile("/core/students/(\\w+)/(notices|job_profiles)(?:/([^/]+))?(?:/documents/([^/]+)/url)?");

    public record Notice(
            String identifier, String title, String content, String lastModifiedByUserName, long lastModifiedOn) {}

    private record Job(JsonNode listed, String detail) {}

    private record Login(String uuid, String sessionKey, boolean enableMfa) {}

    /** One student's view. */
    public static final class Account {
        private final Map<String, Notice> notices = new ConcurrentHashMap<>();
        private final Map<String, Job> jobs = new ConcurrentHashMap<>();
        private final AtomicInteger session = new AtomicInteger();
        private volatile String password = PASSWORD;
        private volatile boolean mfa;

        /** Posts a notice, or edits the one of this id. */
        public void post(String id, String title, String content, Instant at) {
            notices.put(id, new Notice(id, title, content, "Placement Office", at.toEpochMilli()));
        }

        /** @param detail empty for a job whose page fails */
        public void offer(String listed, String detail) {
            JsonNode entry = Json.read(listed, JsonNode.class);
            jobs.put(entry.path("jobProfileIdentifier").asText(), new Job(entry, detail));
        }

        public void endSession() {
            session.incrementAndGet();
        }

        public void changePassword(String password) {
            this.password = password;
        }

        public void requireMfa() {
            mfa = true;
        }
    }

    private final Map<String, Account> accounts = new ConcurrentHashMap<>();
    private final LocalServer server = new LocalServer(this::answer);

    /** The account {@code <name>@lakeside.example}. */
    public Account account(String name) {
        return accounts.computeIfAbsent(name, unused -> new Account());
    }

    public LocalServer server() {
        return server;
    }

    /** Crier's settings for reading the portal through these accounts. */
    public Map<String, String> settings(String... names) {
        return Map.of(
                "SUPERSET_URL",
                server.url() + "/core",
                "SUPERSET_TENANT_ID",
                TENANT,
                "SUPERSET_PUBLIC_KEY",
                Base64.getEncoder().encodeToString(KEYS.getPublic().getEncoded()),
                "SUPERSET_CREDENTIALS",
                Json.text(Arrays.stream(names)
                        .map(name -> Map.of("email", name + "@lakeside.example", "password", PASSWORD))
                        .toList()));
    }

    @Override
    public void close() {
        server.close();
    }

    private Answer answer(Call call) {
        if (!call.header("x-superset-tenant-id").equals(TENANT)
                || !call.header("x-superset-tenant-type").equals("STUDENT")
                || !call.header("x-requester-client").equals("webapp")
                || !call.header("Accept").startsWith("application/json, ")
                || !call.header("Referer").contains("/students")) {
            return new Answer(406, "a header is missing");
        }
        if (call.path().equals("/core/login")) {
            return call.header("Content-Type").startsWith("application/json")
                    ? logIn(Json.read(call.body(), JsonNode.class))
                    : new Answer(415, "");
        }
        Matcher route = ROUTE.matcher(call.path());
        if (!route.matches()) {
            return new Answer(404, "");
        }
        Account account = account(route.group(1));
        if (!call.header("Authorization").equals("Custom " + route.group(1) + account.session)) {
            return new Answer(401, "{}");
        }
        return route.group(2).equals("notices")
                ? notices(account, call.query())
                : jobs(account, route.group(3), route.group(4));
    }

    private Answer logIn(JsonNode credentials) {
        String name = credentials.path("username").asText().split("@")[0];
        Account account = account(name);
        return decrypt(credentials.path("password").asText()).equals(account.password)
                ? Answer.json(new Login(name, name + account.session.incrementAndGet(), account.mfa))
                : new Answer(401, "{}");
    }

    private static Answer notices(Account account, String query) {
        long page = Long.parseLong(query.replaceFirst(".*page=(\\d+).*", "$1"));
        long size = Long.parseLong(query.replaceFirst(".*size=(\\d+).*", "$1"));
        return Answer.json(account.notices.values().stream()
                .sorted(Comparator.comparingLong(Notice::lastModifiedOn).reversed())
                .skip(page * size)
                .limit(size)
                .toList());
    }

    private static Answer jobs(Account account, @Nullable String id, @Nullable String document) {
        if (id == null) {
            return Answer.json(account.jobs.values().stream().map(Job::listed).toList());
        }
        Job job = account.jobs.get(id);
        if (job == null) {
            return new Answer(403, "");
        }
        return document == null
                ? new Answer(job.detail().isEmpty() ? 500 : 200, job.detail())
                : Answer.json(Map.of("url", "https://files.lakeside.example/" + document + "?signed"));
    }

    private static String decrypt(String password) {
        try {
            Cipher cipher = Cipher.getInstance("RSA/ECB/PKCS1Padding");
            cipher.init(Cipher.DECRYPT_MODE, KEYS.getPrivate());
            return new String(cipher.doFinal(Base64.getDecoder().decode(password)), UTF_8);
        } catch (GeneralSecurityException e) {
            return "";
        }
    }

    private static KeyPair keys() {
        try {
            KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
            generator.initialize(1024);
            return generator.generateKeyPair();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
