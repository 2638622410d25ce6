package org.crier.system.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.GreenMailUtil;
import com.icegreen.greenmail.util.ServerSetupTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPairGenerator;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.crier.model.Json;
import org.crier.model.Topics;
import org.crier.model.delivery.DispatcherApi;
import org.crier.model.ingest.WebportalApi;
import org.crier.model.message.Audience;
import org.crier.model.message.Button;
import org.crier.model.message.FormattedNotice;
import org.crier.model.notice.RawNotice;
import org.crier.runtime.access.Tokens;
import org.crier.runtime.settings.Service;
import org.crier.sandbox.api.Fault;
import org.crier.sandbox.chats.Key;
import org.crier.sandbox.chats.Person;
import org.crier.system.harness.Http;
import org.crier.system.harness.Shell;
import org.crier.system.harness.Stack;
import org.crier.testing.ModelStandIn;
import org.crier.testing.portals.FakeSuperset;
import org.crier.testing.portals.FakeWebportal;
import org.crier.testing.portals.LocalServer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/**
 * Uses a Crier until every collection has documents, kills it, and keeps its data folder and a backup in
 * {@code target/sample}. It is run by name, once for each format version; {@code -Dcrier.script} names the release.
 */
class SampleInstallation {
    private static final Path OUT = Path.of("target/sample").toAbsolutePath();

    @AutoClose
    private final FakeSuperset portal = new FakeSuperset();

    @AutoClose
    private final FakeWebportal webportal = new FakeWebportal(true, Clock.systemUTC());

    @AutoClose
    private final ModelStandIn gemini = new ModelStandIn();

    @AutoClose
    private final LocalServer site = new LocalServer(
            call -> new LocalServer.Answer(
                    200,
                    "<ul class=tab-ul><li>2027</ul><div class=tab-containerr><div class=content><div class=scroll_sec><li>85 students placed"));

    @AutoClose("stop")
    private final GreenMail mail = new GreenMail(ServerSetupTest.IMAP.dynamicPort());

    @AutoClose
    private final Stack crier = new Stack().embedded();

    private final Person admin = crier.admin();
    private final Person teacher = crier.telegram().person(Issued.TEACHER, "Account of Ms Okafor");
    private final Person student = crier.telegram().person(Issued.STUDENT, "Ira");

    @Test
    void write() throws Exception {
        start();
        student.ask("/start");
        student.ask("/me " + Issued.ENROLLMENT, "saved");
        RawNotice shortlist = college();
        sources();
        new SampleOffice(crier).work();
        student.awaitMessage("For all");
        String revoked = accounts();
        String link = school();
        Issued issued = new Issued(
                crier.run("token", "admin", "--lifetime", "36500d").output().strip(),
                revoked,
                link,
                student.ask("/calendar", Issued.PUBLIC_URL).text().replaceFirst("(?s).*(/calendar/\\w+\\.ics).*", "$1"),
                Button.FULL_NOTICE + ":" + shortlist.key(),
                shortlist.key(),
                crier.http().get("/api/push/vapid-key").json().path("publicKey").asText());
        leaveWorkUndone();

        Shell.run("rm", "-rf", OUT.toString());
        Files.write(Files.createDirectories(OUT).resolve("issued.json"), Json.bytes(issued));
        crier.kill();
        Shell.run(
                "tar",
                "-czSf",
                OUT.resolve("data.tar.gz").toString(),
                "--owner=0",
                "--group=0",
                "-C",
                crier.rig().data().toString(),
                "secret",
                "database",
                "kafka");
        assertThat(crier.run("backup", OUT.resolve("backup.zip").toString()).status())
                .isZero();
    }

    private void start() throws IOException {
        mail.start();
        mail.setUser("inbox@lakeside.example", "secret");
        portal.account("ira").post("old", "Last term's drive", "<p>Over</p>", Instant.now());
        portal.account("ira").offer("""
                {"jobProfileIdentifier":"j1","jobProfileTitle":"Tester","companyName":"Umbrel Labs","jobProfileApplicationDeadline":1800000000000}""", "{\"jobProfileLocation\":\"Pune\"}");
        portal.account("dev").changePassword("changed");
        portal.settings("ira", "dev").forEach(crier::with);
        crier.telegram().channel(-1001, "@lakeside_notices");
        Files.writeString(Files.createDirectories(crier.rig().data()).resolve("secret"), Issued.SECRET);
        crier.with("CRIER_SECRET", Issued.SECRET)
                .with("CRIER_PUBLIC_URL", Issued.PUBLIC_URL)
                .with("CRIER_TOPIC_RETENTION_DAYS", 3650)
                .with("TELEGRAM_CHANNELS", "@lakeside_notices")
                .with("CRIER_PUSH_HOSTS", site.url())
                .with("PLACEMENT_EMAIL", "inbox@lakeside.example")
                .with("PLACEMENT_APP_PASSWORD", "secret")
                .with("IMAP_HOST", "127.0.0.1")
                .with("IMAP_PORT", mail.getImap().getPort())
                .with("IMAP_SECURITY", "none")
                .with("MAIL_AUTH_SERVER", "none")
                .with("OFFICIAL_PAGE_URL", site.url() + "/placements")
                .with("WEBPORTAL_URL", webportal.server().url())
                .with("GOOGLE_API_KEY", "sample-key")
                .with("GEMINI_API_URL", gemini.url())
                .start();
    }

    private RawNotice college() {
        Person blocked = crier.subscriber("Kabir");
        blocked.block();
        Person digested = crier.subscriber("Noor");
        digested.press(digested.ask("/settings"), new Key("", "settings:digestat:6", null))
                .join();
        String deadline = DateTimeFormatter.ofPattern("MMMM, dd, ", Locale.ENGLISH)
                        .format(LocalDate.now(ZoneOffset.UTC).plusDays(9))
                + "03:00 PM";
        crier.publish(
                "Open for applications - Tessary's Job Profile - Analyst",
                "<p><b>Applicable Courses</b></p><ol><li>B.Tech - CSE</li></ol><p>Deadline for applications is <b>"
                        + deadline + "</b></p>");
        student.press(student.awaitMessage("Tessary"), "Remind me").join();
        RawNotice shortlist = crier.publish(
                "Shortlist published for Stage 2 (Online test) of Tessary's Analyst",
                "<ol><li>Ishan Varde (44105001)</li><li>Ira Sen (" + Issued.ENROLLMENT + ")</li></ol>");
        crier.publish(
                "Congratulations!",
                "<p>These students have been offered by Quillon Systems for the role of Analyst. CTC: 6 LPA</p><ol><li>Dev Khatri (22102002)</li></ol>");
        crier.publish(
                "Placement Policy for the 2026 batch",
                "<h2>One offer</h2><p>A student who accepts an offer leaves the process, unless a later one pays double.</p>");
        student.awaitMessage("placed at Quillon");
        digested.press(digested.ask("/me"), "CGPA").join();

        crier.kafka().send(Topics.RAW_NOTICES, "not a notice");
        Http api = crier.as(Tokens.ADMIN);
        await().until(() -> api.get("/api/dead-letters").text().contains("not a notice"));
        api.post(
                        "/api/dead-letters/"
                                + api.get("/api/dead-letters")
                                        .json()
                                        .findValue("id")
                                        .asText() + "/dismiss",
                        "")
                .expect(200);
        return shortlist;
    }

    private void sources() throws IOException {
        admin.ask("/fu", "official:");
        for (String sender : List.of("office", "stranger")) {
            mail.getUserManager()
                    .getUserByEmail("inbox@lakeside.example")
                    .deliver(GreenMailUtil.newMimeMessage(
                            "From: %s@tarn.example\r\nSubject: From the %1$s\r\n\r\nAll are welcome."
                                    .formatted(sender)));
        }
        admin.ask("/fu email", "email:");
        admin.press(admin.awaitMessage("Mail held: From the office"), "Trust").join();
        admin.ask("/kill", "paused");

        Path export = Files.createDirectories(crier.rig().folder().resolve("export"));
        Files.writeString(
                export.resolve("Users.json"), "{\"user_id\":70001,\"first_name\":\"Meher\",\"is_active\":false}");
        Files.writeString(export.resolve("PlacementOffers.json"), """
                {"company":"Umbrel","email_sender":"cell@lakeside.example","students_selected":[{"name":"Ved Nair","enrollment_number":"21103005","package":4.5}]}""");
        assertThat(crier.run("import", export.toString()).status()).isZero();
    }

    /** @return a token that has been revoked */
    private String accounts() throws GeneralSecurityException {
        String signIn = student.ask("/web", "/sign-in/").text().replaceFirst("(?s).*(/sign-in/\\S+).*", "$1");
        crier.http().post(signIn, "").expect(303);
        student.ask("/web");

        KeyPairGenerator keys = KeyPairGenerator.getInstance("EC");
        keys.initialize(256);
        byte[] encoded = keys.generateKeyPair().getPublic().getEncoded();
        Base64.Encoder base64 = Base64.getUrlEncoder().withoutPadding();
        crier.inside(Service.DISPATCHER)
                .post(
                        DispatcherApi.PUSH_SUBSCRIBE,
                        new DispatcherApi.PushWish(
                                student.id(),
                                site.url() + "/push",
                                base64.encodeToString(Arrays.copyOfRange(encoded, encoded.length - 65, encoded.length)),
                                base64.encodeToString(new byte[16])))
                .expect(200);

        webportal
                .student(Issued.ENROLLMENT)
                .sits("Optics", LocalDate.now(ZoneOffset.UTC).plusDays(9), "G4", "B2");
        Http ingest = crier.inside(Service.INGEST);
        WebportalApi.Captcha captcha = ingest.post(WebportalApi.CAPTCHA, new WebportalApi.Person(student.id()))
                .as(WebportalApi.Captcha.class);
        ingest.post(
                        WebportalApi.LINK,
                        new WebportalApi.SignIn(
                                student.id(),
                                Issued.ENROLLMENT,
                                FakeWebportal.PASSWORD,
                                captcha.id(),
                                FakeWebportal.CAPTCHA))
                .expect(200);
        student.ask("/exams", "room G4");

        String token =
                crier.run("token", "admin", "--lifetime", "36500d").output().strip();
        assertThat(crier.run("revoke", token).status()).isZero();
        return token;
    }

    /** @return an invite link that nobody has used */
    private String school() {
        admin.answerTo(
                admin.sendDocument(
                        "roster.csv",
                        (Issued.ROSTER + "Kit Marsh,Oak,,Mira Holt,07700 900101,,,Ms Okafor,\n").getBytes(UTF_8)),
                "3 students");
        admin.answerTo(admin.sendDocument("roster.csv", Issued.ROSTER.getBytes(UTF_8)), "Remove those");
        Person invited = crier.telegram().person("Uma");
        invited.answerTo(
                invited.follow(admin.ask("/invites shared", "Anyone with this link")
                        .text()
                        .replaceFirst("(?s).*(https://\\S+).*", "$1")),
                "Welcome");
        admin.ask("/approval off", "Approval is off");
        Person parent = join(crier.telegram().person(Issued.UNREACHED_PARENT, "Mira"), "Mira Holt");
        join(teacher, "Ms Okafor");
        teacher.ask("/hours mon-fri 8:00-16:30");
        send(teacher, "Bring a hat");
        parent.press(parent.awaitMessage("Bring a hat"), "Got it").join();
        parent.reply(parent.awaitMessage("Bring a hat"), "Is a cap enough?");
        teacher.awaitMessage("Is a cap enough?");
        parent.awaitMessage("Passed on");
        parent.ask("May Kit leave early?", "Which child");
        join(crier.telegram().person("Paul"), "Paul Roux");
        return link("Jon Holt");
    }

    private void leaveWorkUndone() {
        Fault[] unanswered = Collections.nCopies(500, new Fault.BadGateway()).toArray(Fault[]::new);
        crier.telegram()
                .failNext(
                        call -> call.number("chat_id") == Issued.UNREACHED_PARENT || call.number("chat_id") == 7009,
                        unanswered);
        crier.kafka()
                .send(
                        Topics.FORMATTED_NOTICES,
                        FormattedNotice.of(
                                "parked", Audience.person(Issued.UNREACHED_PARENT), "Parked before the upgrade"));
        admin.ask("/boo " + Issued.UNREACHED_PARENT + " Fees are due", "Sending to chat");
        teacher.ask("/sendmsg", "What do you want to send?");
        teacher.ask("A draft from before the upgrade", "Who is it for?");
        crier.telegram().person(7009, "Zoya").say("/help");
        await().until(() -> Stream.of("ParkedDeliveries", "Updates", "ImportedSenders")
                .allMatch(name -> crier.database().mongo().getCollection(name).countDocuments() > 0));
    }

    private static void send(Person teacher, String text) {
        teacher.ask("/sendmsg", "What do you want to send?");
        teacher.ask(text, "Who is it for?");
        teacher.ask("Ada Holt", "Selected");
        teacher.ask("/done", "parent");
    }

    private Person join(Person person, String name) {
        person.answerTo(person.follow(link(name)), "Welcome");
        return person;
    }

    private String link(String name) {
        return crier.as(Tokens.ADMIN)
                .get("/api/roster/invites")
                .json()
                .valueStream()
                .filter(row -> row.get("name").asText().equals(name))
                .findFirst()
                .orElseThrow()
                .get("link")
                .asText();
    }
}
