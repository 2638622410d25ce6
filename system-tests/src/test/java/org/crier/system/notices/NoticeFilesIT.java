package org.crier.system.notices;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Base64;
import java.util.List;
import javax.imageio.ImageIO;
import org.crier.model.notice.RawFile;
import org.crier.model.notice.RawNotice;
import org.crier.runtime.store.FileStore;
import org.crier.sandbox.chats.Attachment;
import org.crier.sandbox.chats.Person;
import org.crier.sandbox.chats.Posted;
import org.crier.system.harness.Stack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Files on their way through the packaged services. */
class NoticeFilesIT {
    @RegisterExtension
    static final Stack crier = Stack.shared();

    private final byte[] brief = """
        %PDF-1.4
        1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj
        2 0 obj <</Type/Pages/Kids[3 0 R]/Count 1>> endobj
        3 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Contents 4 0 R/Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>>> endobj
        4 0 obj <</Length 74>> stream
        BT /F 11 Tf 50 700 Td (Last date to apply: 12 September 2099, 5 PM) Tj ET
        endstream endobj
        trailer <</Root 1 0 R>>
        """.replace(
                    "2099", String.valueOf(LocalDate.now(ZoneOffset.UTC).getYear() + 1))
            .getBytes(UTF_8);

    private static RawNotice notice(String title, RawFile... files) {
        return new RawNotice(
                title,
                "desk",
                title,
                "<p>Applications are invited.</p>",
                null,
                null,
                null,
                null,
                false,
                List.of(files),
                null);
    }

    @Test
    void aPosterComesWithTheMessageAndADocumentIsReadAndOnePressAway() throws IOException {
        List<Person> students = List.of(crier.subscriber("Ira"), crier.subscriber("Dev"), crier.subscriber("Tara"));
        ByteArrayOutputStream poster = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(800, 600, BufferedImage.TYPE_INT_RGB), "png", poster);
        RawNotice notice = crier.publish(notice(
                "Campus hiring: Quillon Labs",
                RawFile.of("poster.png", poster.toByteArray()),
                RawFile.of("brief.pdf", brief)));

        List<Posted> messages = students.stream()
                .map(student -> student.awaitMessage("Quillon"))
                .toList();
        assertThat(messages).allSatisfy(message -> assertThat(message.text()).contains("12 Sep"));
        assertThat(messages.stream()
                        .map(message -> message.content().attachment())
                        .distinct())
                .as("one upload")
                .singleElement()
                .returns("photo", Attachment::kind);

        Person ira = students.get(0);
        var unused = ira.press(messages.get(0), "📎 brief.pdf");
        Posted file = await().until(
                        () -> ira.inbox().get(ira.inbox().size() - 1),
                        last -> last.id() != messages.get(0).id());
        assertThat(ira.download(file).content()).isEqualTo(brief);
        assertThat(students.get(1).inbox("Quillon")).hasSize(1);

        String path = "/notices/" + notice.key() + "/files/" + RawFile.idOf(brief);
        assertThat(crier.as("admin").download("/api" + path)).isEqualTo(brief);
        assertThat(crier.http().get(path).text()).doesNotContain("%PDF");
    }

    @Test
    void anUnreadFileWaitsForAnAdminWhoseTapAddsItToTheSentMessage() {
        Person noor = crier.subscriber("Noor");
        byte[] slides = {1, 2, 3, 4, 5, 6, 7};
        RawNotice notice = crier.publish(notice(
                "Varnak: the talk's slides",
                new RawFile("talk.key", Base64.getEncoder().encodeToString(slides), null, null, RawFile.Sharing.ASK)));
        Posted sent = noor.awaitMessage("A file of this notice waits for the office");
        String path = "/notices/" + notice.key() + "/files/" + RawFile.idOf(slides);
        assertThat(sent.toString()).doesNotContain("talk.key");
        crier.browserOf(noor).get(path).expect(404);
        assertThat(crier.as("admin").download("/api" + path)).isEqualTo(slides);

        crier.admin()
                .press(crier.admin().awaitMessage("May everyone see talk.key?"), "Share with all")
                .join();

        Posted edited = noor.awaitMessage("talk.key");
        assertThat(edited.id()).isEqualTo(sent.id());
        assertThat(edited.key("📎 talk.key")).isNotNull();
        assertThat(edited.text()).doesNotContain("waits");

        crier.admin()
                .press(crier.admin().awaitMessage("Everyone may see talk.key"), "Keep private")
                .join();

        await().until(() -> noor.inbox("talk.key").isEmpty());
        crier.browserOf(noor).get(path).expect(404);
    }

    @Test
    void aPublishersUnreadFileIsSharedUnlessItIsMarkedPrivate() {
        Person omar = crier.subscriber("Omar");

        crier.publish(notice(
                "Norvel: two files",
                RawFile.of("open.key", new byte[] {1, 2}),
                new RawFile("closed.key", "AQM=", null, null, RawFile.Sharing.PRIVATE)));

        assertThat(omar.awaitMessage("Norvel: two files").toString())
                .contains("open.key")
                .doesNotContain("closed.key", "waits");
    }

    @Test
    void aFileThatListsStudentsIsNotKept() {
        Person zoe = crier.subscriber("Zoe");
        byte[] list = "Roll No,Name,Mobile\n44105017,Meera Rao,9800000000\n".getBytes(UTF_8);
        crier.publish(notice("Tarn Systems: seating plan", RawFile.of("seats.csv", list)));

        assertThat(zoe.awaitMessage("Tarn Systems").keys()).isEmpty();
        await().until(() -> new FileStore(crier.database(), Clock.systemUTC())
                .entry(RawFile.idOf(list))
                .isEmpty());
    }
}
