package org.crier.ingest.mail.content;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.ZonedDateTime;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.AlphaChars;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.crier.model.notice.RawFile;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MailContentTest {
    private static final String FORWARD = "From: Meera Joshi <meera@mail.example>\nSubject: Fwd: FW: Quiz on Monday\n";

    private static final ZonedDateTime SENT = ZonedDateTime.parse("2026-02-10T10:00+05:30[Asia/Kolkata]");

    private static MailContent read(String mail, Charset charset) {
        try (WaitingFiles files = new WaitingFiles()) {
            return MailContent.read(
                    new MimeMessage(
                            Session.getInstance(new Properties()),
                            new ByteArrayInputStream(mail.replace("\n", "\r\n").getBytes(charset))),
                    SENT,
                    files);
        } catch (MessagingException | IOException e) {
            throw new AssertionError(e);
        }
    }

    static MailContent read(String mail) {
        return read(mail, UTF_8);
    }

    static String multipart(String kind, String... parts) {
        return "Content-Type: multipart/" + kind + "; boundary=" + kind + "\n\n"
                + Stream.of(parts).map(part -> "--" + kind + "\n" + part + "\n").collect(Collectors.joining()) + "--"
                + kind + "--\n";
    }

    private static String attachment(String name, byte[] content) {
        return "Content-Type: application/octet-stream; name=\"" + name + "\"\nContent-Transfer-Encoding: base64\n\n"
                + Base64.getEncoder().encodeToString(content);
    }

    private static List<String> rows(MailContent letter) {
        return Jsoup.parse(letter.content()).select("tr").eachText();
    }

    @Test
    void plainTextStaysText() {
        assertThat(
                        read(
                                "From: Office <tp@lakeside.example>\nSubject: =?UTF-8?Q?Caf=C3=A9?=\n\nCGPA <b> 7\nat 9\n\nFrom: 1 June\nTo: 30 July"))
                .isEqualTo(new MailContent(
                        "Café",
                        "<p>CGPA &lt;b&gt; 7<br>at 9</p><p>From: 1 June<br>To: 30 July</p>",
                        "Office",
                        List.of(),
                        null));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "| UTF-8",
                "| windows-1252",
                "; charset=iso-8859-1 | windows-1252",
                "; charset=x-odd | UTF-8",
                "; charset=us-ascii | UTF-8",
                "; charset=x-MacRoman | x-MacRoman"
            })
    void anyCharsetReadsTheSame(String declared, String actual) {
        String mail = "Subject: Talk\nContent-Type: text/plain" + Objects.toString(declared, "") + "\n\nZoë’s talk";
        assertThat(read(mail, Charset.forName(actual)).content()).isEqualTo("<p>Zoë’s talk</p>");
    }

    @Test
    void theRichestAlternativeThatSaysAnythingIsTakenWithLinksAndTables() {
        String html =
                "Content-Type: text/html\n\n<style>p{}</style><table><tr><td><p>Use <a href='https://f.example/x'>this</a></p>"
                        + "<table style='x'><tr><td>Roll</td><td>Lab</td></tr><tr><td>44105017</td><td>L2</td></tr></table></td></tr></table>";
        MailContent letter = read(multipart("alternative", "\nplain", html));
        assertThat(letter.content()).startsWith("<p>Use <a href=\"https://f.example/x\">this</a></p><table>");
        assertThat(rows(letter)).containsExactly("Roll Lab", "44105017 L2");
        assertThat(read(multipart("alternative", "\nplain", "Content-Type: text/html\n\n<br>"))
                        .content())
                .isEqualTo("<p>plain</p>");
    }

    @Test
    void anEmptyMailIsItsSubject() {
        assertThat(read("Subject: No classes today\n\n")).isEqualTo(MailContent.titled("No classes today"));
        assertThat(read("Subject: No classes today\n" + multipart("mixed")).content())
                .isEmpty();
    }

    static Stream<String> forwards() {
        String html = "Content-Type: text/html\n\n";
        return Stream.of(
                """

                Thanks & regards,
                Meera Joshi
                ---------- Forwarded message ---------
                From: Office <tp@lakeside.example>
                Date: Mon, 9 Feb 2026
                Subject: Quiz on
                Monday
                To: Meera Joshi <meera@mail.example>, Dev <
                dev@mail.example>

                Date: 16 Feb
                --
                Meera Joshi
                98000 00000""",
                "\nSent from my phone\n\nBegin forwarded message:\n\n> From: Office <tp@lakeside.example>\n> Date: 9 Feb\n> To: meera@mail.example\n> Subject: Quiz\n>\n> Date: 16 Feb",
                html
                        + "<div>Meera Joshi</div><hr><div><b>From:</b> Office &lt;tp@lakeside.example&gt;<br><b>Sent:</b> Monday<br><b>To:</b> Meera Joshi<br><b>Subject:</b> Quiz</div><div>Date: 16 Feb</div>",
                html
                        + "-------- Forwarded Message --------<table><tr><th>Subject: </th><td>Quiz</td></tr><tr><th>Date: </th><td>Monday</td></tr>"
                        + "<tr><th>From: </th><td>Office &lt;tp@lakeside.example&gt;</td></tr></table><br>Date: 16 Feb",
                "\n-----Original Message-----\nFrom: Dev Nair [mailto:dev@mail.example]\nSent: Monday\nSubject: FW: Quiz\n\nRegards\nDev Nair\n\n"
                        + "From: Office <tp@lakeside.example>\nSent: Sunday\nSubject: Quiz\n\nDate: 16 Feb",
                multipart(
                        "mixed",
                        "\nmeera@mail.example",
                        "Content-Type: message/rfc822\n\nFrom: Office <tp@lakeside.example>\nSubject: Quiz\n\nDate: 16 Feb"));
    }

    @ParameterizedTest
    @MethodSource("forwards")
    void aForwardKeepsNoTraceOfWhoForwardedIt(String body) {
        assertThat(read(FORWARD + body))
                .returns("Quiz on Monday", MailContent::title)
                .returns("<p>Date: 16 Feb</p>", MailContent::content)
                .returns("Office", MailContent::author);
    }

    @Test
    void aForwardersNoteStaysAndSoDoesTheirPlaceOnAList() {
        MailContent letter = read(
                FORWARD
                        + "\nIt moved to 11.\nBest,\nMeera\n\n--- Forwarded message ---\nFrom: tp@lakeside.example\n\n1. Meera Joshi\n\nRegards,\nOffice");
        assertThat(letter.content()).isEqualTo("<p>It moved to 11.</p><p>1. Meera Joshi</p><p>Regards,<br>Office</p>");
    }

    @Test
    void aForwardIsDatedByItsOriginal() {
        MailContent letter = read(
                FORWARD
                        + "\n--- Forwarded message ---\nFrom: tp@lakeside.example\nDate: Sun, 8 Feb 2026 at 16:05\nSubject: Quiz\n\nApply by tomorrow.");
        assertThat(letter.writtenAt()).isEqualTo("2026-02-08T10:35:00Z");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\nPlease ignore the list below.\n\nOn Mon, 9 Feb 2026 at 10:00, Office <\ntp@lakeside.example> wrote:\n> Selected:\n> 1. Zoë Rao 44105017",
                "\nPlease ignore the list below.\n\n________________________________\nFrom: Office <tp@lakeside.example>\nSent: Monday\nSubject: Results\n\n1. Zoë Rao 44105017",
                "\nPlease ignore the list below.\n\nVon: tp@lakeside.example\nGesendet: Montag\nBetreff: Results\n\n1. Zoë Rao 44105017",
                "Content-Type: text/html\n\n<div>Please ignore the list below.</div><div class=gmail_quote>On Mon, 9 Feb 2026, tp@lakeside.example wrote:<blockquote>1. Zoë Rao 44105017</blockquote></div>"
            })
    void aReplyGoesOutWithoutWhatItQuotes(String body) {
        assertThat(Jsoup.parse(read("Subject: Re: Results\n" + body).content()).text())
                .isEqualTo("Please ignore the list below.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Criteria", "Re: Criteria"})
    void aComparisonKeepsItsSign(String subject) {
        assertThat(read("Subject: " + subject + "\n\nCGPA\n> 7.0 in the last term")
                        .content())
                .contains("&gt; 7.0 in the last term");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Re: Fees | It is waived.~~> Subject: Fees~> From: dev@mail.example~>~> I cannot pay. | <p>It is waived.</p>",
                "Re: Fees | > May I pay late?~Yes.~>> Pay now.~> And in parts?~No. | <p>Yes.<br>No.</p>",
                "Re: Criteria | You need~> 7 CGPA | <p>You need<br>&gt; 7 CGPA</p>",
                "Fwd: Quiz | Begin forwarded message:~> From: tp@lakeside.example~> Subject: Quiz~>~> At 9~> > 7 CGPA | <p>At 9<br>&gt; 7 CGPA</p>"
            })
    void signsQuoteInHtmlAsInPlainText(String subject, String lines, String content) {
        String head = "Subject: " + subject + "\n";
        assertThat(read(head + "\n" + lines.replace("~", "\n")).content()).isEqualTo(content);
        assertThat(read(head + "Content-Type: text/html\n\n"
                                + lines.replace(">", "&gt;").replace("~", "<br>"))
                        .content())
                .isEqualTo(content);
    }

    @Test
    void signsThatQuoteNothingKeepTheirMarkup() {
        String html = "<p>&gt;&gt; <a href=\"https://f.example/\">Apply</a><br>&gt; <b>Today</b></p>";
        assertThat(read("Subject: Form\nContent-Type: text/html\n\n" + html).content())
                .isEqualTo(html);
    }

    @Test
    void aListsFooterIsLeftOut() {
        assertThat(
                        read("Subject: Quiz\n\nIt is at 9.\n\n-- \nYou received this message because you are subscribed to the Google Groups \"Batch\" group.\nTo unsubscribe from this group, send an email to batch+unsubscribe@lakeside.example.")
                                .content())
                .isEqualTo("<p>It is at 9.</p>");
    }

    @Test
    void filesAreKeptWithoutLogosAndOneThatIsTooLargeIsNamed() {
        MailContent letter = read("Subject: Brief\n"
                + multipart(
                        "mixed",
                        attachment("=?UTF-8?Q?r=C3=B4le.pdf?=", new byte[9]),
                        attachment("film.mp4", new byte[RawFile.MAX_BYTES + 1]),
                        "Content-Type: image/png; name=logo.png\nContent-ID: <logo>\n\n"));
        assertThat(letter.files())
                .containsExactly(
                        RawFile.of("rôle.pdf", new byte[9]).withoutContent(),
                        RawFile.missing("film.mp4", "it is larger than 10 MB"));
    }

    @Property(tries = 150, seed = "5")
    void noLineOfAMailThatWasNotForwardedIsLost(
            @ForAll @Size(max = 12)
                    List<@AlphaChars @Chars({' ', '<', '&', '-', '@'}) @StringLength(max = 30) String> lines) {
        String shown = Jsoup.parse(
                        read("Subject: s\n\n" + String.join("\n", lines)).content())
                .text();
        assertThat(shown.replace(" ", "")).isEqualTo(String.join("", lines).replace(" ", ""));
    }
}
