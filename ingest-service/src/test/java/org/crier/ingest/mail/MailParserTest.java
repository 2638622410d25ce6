package org.crier.ingest.mail;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayInputStream;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Properties;
import java.util.Random;
import org.crier.ingest.mail.content.WaitingFiles;
import org.crier.model.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MailParserTest {
    private static final Session SESSION = Session.getInstance(new Properties());

    private static final String MAIL = """
        Authentication-Results: mx.lakeside.example; dmarc=pass header.from=lakeside.example
        From: "Placement Office" <tp@lakeside.example>
        To: batch@lakeside.example, "Rao, Ira" <ira@lakeside.example>
        Subject: =?UTF-8?B?RndkOiBDYWbDqQ==?=
        Date: Tue, 10 Feb 2026 10:00:00 +0530
        Message-ID: <a@lakeside.example>
        In-Reply-To: <b@lakeside.example>
        Content-Type: multipart/mixed; boundary="outer"

        --outer
        Content-Type: multipart/alternative; boundary=inner

        --inner
        Content-Type: text/plain; charset=utf-8; format=flowed
        Content-Transfer-Encoding: quoted-printable

        On Mon, 9 Feb 2026, Dev <dev@mail.example> wrote:
        > Caf=C3=A9
        --inner
        Content-Type: text/html

        <p>Hello <img src="cid:logo"></p><blockquote><table><tr><td>1</td></tr></table></blockquote>
        --inner--
        --outer
        Content-Type: image/png; name*=UTF-8''l%C3%B6go.png
        Content-Disposition: inline; filename="logo.png"
        Content-ID: <logo>
        Content-Transfer-Encoding: base64

        iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJ
        --outer
        Content-Type: message/rfc822

        From: Dev <dev@mail.example>
        Date: 9 Feb 2026 09:00 +0530
        Subject: Quiz

        Apply by tomorrow.
        --outer--
        """;
    private static final List<String> INSERTS = List.of(
            "<",
            ">",
            "\"",
            "(",
            ";",
            ":",
            ",",
            "@",
            "\\",
            "=?x?Q?",
            "\0",
            "ÿ",
            "\n",
            "\n ",
            "\n\n",
            "--outer\n",
            "*0*=",
            "%",
            "9".repeat(30),
            "x".repeat(1200));

    @Test
    void everyMutatedMailBecomesANoticeOrIsHeldWithACause() throws MessagingException {
        Random random = new Random(17);
        MailParser parser = new MailParser("mx.lakeside.example", ZoneOffset.UTC);
        int whole = 0;
        for (int round = 0; round < 2000; round++) {
            String text = mutated(random);
            ReceivedMail mail;
            try (WaitingFiles files = new WaitingFiles()) {
                mail = parser.read(
                        new MimeMessage(SESSION, new ByteArrayInputStream(text.getBytes(ISO_8859_1))),
                        Instant.parse("2026-02-10T05:00:00Z"),
                        files);
            }

            assertThat(mail.notice(false).title()).as(text).isNotBlank();
            assertThat(Json.read(Json.text(mail), ReceivedMail.class).id())
                    .as(text)
                    .isEqualTo(mail.id());
            whole += mail.fault() == null ? 1 : 0;
        }
        assertThat(whole).as("most damage costs less than the whole mail").isGreaterThan(1600);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "true | alternative | Content-Type: text/calendar~~METHOD:REPLY | See you",
                "true | alternative | Content-Type: text/calendar; method=COUNTER~~BEGIN:VCALENDAR | At 10?",
                "true | mixed | Content-Type: application/octet-stream; name=a.ics~~METHOD:DECLINECOUNTER | No",
                "true | alternative | Content-Type: text/vnd.google.email-reaction+json~~{} | +1",
                "true | alternative | ~ | Dev Nair reacted to your message:<hr>From: tp@lakeside.example<br>Sent: Monday<br>Subject: Offers<p>Sign.",
                "false | alternative | ~ | Quillon reacted to your message:<br>They come on Monday.",
                "false | alternative | Content-Type: text/calendar~~METHOD:REQUEST | Sign at 9",
                "false | alternative | ~ | Twelve offers were accepted."
            })
    void anAnswerToAnInvitationOrAReactionIsAutomatic(boolean automatic, String kind, String part, String html)
            throws MessagingException {
        String text = "Subject: Accepted: offers of Quillon~In-Reply-To: <a@lakeside.example>~Content-Type: multipart/"
                + kind + "; boundary=b~~--b~" + part + "~--b~Content-Type: text/html~~" + html + "~--b--~";
        try (WaitingFiles files = new WaitingFiles()) {
            ReceivedMail mail = new MailParser(null, ZoneOffset.UTC)
                    .read(
                            new MimeMessage(
                                    SESSION,
                                    new ByteArrayInputStream(
                                            text.replace("~", "\r\n").getBytes(ISO_8859_1))),
                            Instant.parse("2026-02-10T05:00:00Z"),
                            files);

            assertThat(mail.thread()).isNotNull().returns(automatic, MailThread::automatic);
        }
    }

    private static String mutated(Random random) {
        StringBuilder text = new StringBuilder(MAIL);
        for (int edits = 1 + random.nextInt(6); edits > 0; edits--) {
            int at = random.nextInt(text.length());
            text.replace(
                    at,
                    at + (random.nextBoolean() ? 0 : random.nextInt(25)),
                    random.nextInt(4) == 0 ? "" : INSERTS.get(random.nextInt(INSERTS.size())));
        }
        return text.toString().replace("\n", "\r\n");
    }
}
