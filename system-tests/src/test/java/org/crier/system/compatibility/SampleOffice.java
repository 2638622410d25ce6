package org.crier.system.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.crier.model.notice.RawFile;
import org.crier.model.notice.RawNotice;
import org.crier.runtime.access.Tokens;
import org.crier.sandbox.chats.Key;
import org.crier.sandbox.chats.Person;
import org.crier.system.harness.Http;
import org.crier.system.harness.Stack;

/** The part of {@link SampleInstallation} that an office does: lists, bans, files, drafts, corrections and recalls. */
record SampleOffice(Stack crier) {
    private static final String STUDENTS = "Enrollment,Name\n44105001,Ishan Varde\n";

    void work() {
        Http api = crier.as(Tokens.ADMIN);
        api.post("/api/students", STUDENTS).expect(200);
        api.post("/api/roster/headings", Map.of("heading", "Klasse", "holds", "class"))
                .expect(200);
        crier.admin().ask("/ban " + crier.subscriber("Rex").id(), "banned");
        Person choosy = crier.subscriber("Tara");
        choosy.press(choosy.ask("/settings"), new Key("", "settings:mine:on", null))
                .join();

        crier.publish(
                "Shortlist published for Stage 3 (Interview) of Tessary's Analyst",
                "<ol><li>Ishan Varde (44105001)</li></ol>");
        RawNotice map =
                crier.publish(notice("Campus map", List.of(RawFile.of("map.txt", "North gate".getBytes(UTF_8))), null));
        crier.publish(notice("A far-off reunion", List.of(), Instant.parse("2150-01-01T00:00:00Z")));
        RawNotice mistake = crier.publish("Sent by mistake", "<p>Ignore this</p>");
        await().until(() -> api.get("/api/notices/" + mistake.key()).status() == 200);
        api.post("/api/notices/" + mistake.key() + "/recall", "").expect(200);
        usePages(map);
    }

    static String csrfOf(String page) {
        return page.replaceFirst("(?s).*?name=\"csrf\" value=\"(\\w+)\".*", "$1");
    }

    private void usePages(RawNotice toCorrect) {
        Http browser = crier.browserOf(crier.admin());
        String csrf = csrfOf(browser.get("/admin/write").text());
        Http form = browser.header("Content-Type", "application/x-www-form-urlencoded");
        form.post("/admin/write", "csrf=" + csrf + "&id=" + "d".repeat(20) + "&action=save&title=Unfinished&text=Soon")
                .expect(303);
        form.post(
                        "/admin/notices/" + toCorrect.key(),
                        "csrf=" + csrf + "&id=" + "c".repeat(20)
                                + "&action=correct&title=Campus+map&text=For+all&company=Lakeside")
                .expect(303);
        browser.header("Content-Type", "multipart/form-data; boundary=cut")
                .post("/admin/uploads", """
                        --cut
                        Content-Disposition: form-data; name="csrf"

                        %s
                        --cut
                        Content-Disposition: form-data; name="file"; filename="students.csv"

                        %s
                        --cut--
                        """.formatted(csrf, STUDENTS).replace("\n", "\r\n"))
                .expect(303);
    }

    private static RawNotice notice(String title, List<RawFile> files, Instant sendAt) {
        return new RawNotice(
                title,
                "test",
                title,
                "<p>For everyone</p>",
                null,
                Instant.now(),
                null,
                null,
                false,
                files,
                null,
                sendAt,
                null);
    }
}
