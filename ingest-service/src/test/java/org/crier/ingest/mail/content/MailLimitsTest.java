package org.crier.ingest.mail.content;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.mail.Session;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayInputStream;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crier.ingest.polling.NoticeTruncator;
import org.crier.model.notice.RawFile;
import org.crier.model.notice.RawNotice;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MailLimitsTest {
    private static final int MEGABYTE = 1 << 20;
    private static final String LOGO =
            "--b\r\nContent-Type: image/png; name=logo.png\r\nContent-ID: <logo>\r\n\r\n\r\n";

    private final WaitingFiles waiting = new WaitingFiles();

    @AfterEach
    void close() {
        waiting.close();
    }

    private MailContent read(String parts) throws Exception {
        String mail = "Subject: Forms\r\nContent-Type: multipart/mixed; boundary=b\r\n\r\n" + parts + "--b--\r\n";
        return MailContent.read(
                new MimeMessage(
                        Session.getInstance(new Properties()), new ByteArrayInputStream(mail.getBytes(US_ASCII))),
                ZonedDateTime.parse("2026-02-10T10:00Z"),
                waiting);
    }

    private static String part(String name, String encoding, String content) {
        return "--b\r\nContent-Type: application/octet-stream; name=" + name + "\r\nContent-Transfer-Encoding: "
                + encoding + "\r\n\r\n" + content + "\r\n";
    }

    private static String file(int number, int size) {
        byte[] bytes = new byte[size];
        Arrays.fill(bytes, (byte) number);
        return part("form" + number, "base64", Base64.getMimeEncoder().encodeToString(bytes));
    }

    private static String files(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> file(number, 3))
                .collect(Collectors.joining());
    }

    @Test
    void twentyFilesArePassedOnAndALogoIsNoneOfThem() throws Exception {
        assertThat(read(LOGO + files(20) + LOGO).files()).hasSize(20).allMatch(file -> file.id() != null);
    }

    @ParameterizedTest
    @CsvSource({"21, form21", "24, form21 and 3 more"})
    void theFilesPastTwentyAreNamed(int count, String name) throws Exception {
        MailContent mail = read(files(count));

        assertThat(mail.files()).hasSize(20).allMatch(file -> file.id() != null);
        assertThat(mail.content()).endsWith("<p>" + name + " (not passed on: a notice has at most 20 files)</p>");
    }

    @Test
    void aFileHasAtMostTenMegabytes() throws Exception {
        List<RawFile> files =
                read(file(1, 10 * MEGABYTE) + file(2, 10 * MEGABYTE + 1)).files();

        assertThat(waiting.bytes(files.get(0).id())).hasSize(10 * MEGABYTE);
        assertThat(files.get(1).missing()).isEqualTo("it is larger than 10 MB");
    }

    @Test
    void aFileIsJudgedByItsOwnSizeHoweverMuchItsEncodingAdds() throws Exception {
        String quoted = part("list.txt", "quoted-printable", ("=E0".repeat(25) + "=\r\n").repeat(200_000) + "end");

        assertThat(waiting.bytes(read(quoted).files().get(0).id())).hasSize(5_000_003);
    }

    @Test
    void theFilesOfAMailHaveAtMostTwentyFiveMegabytes() throws Exception {
        String allButOneByte = file(1, 10 * MEGABYTE) + file(2, 10 * MEGABYTE) + file(3, 5 * MEGABYTE - 1);

        assertThat(read(allButOneByte + file(4, 1) + file(5, 1)).files())
                .extracting(RawFile::missing)
                .containsExactly(null, null, null, null, "the mail's files are larger than 25 MB together");
    }

    @Test
    void aMailHasAtMostTwoHundredParts() throws Exception {
        assertThat(read(files(200)).title()).isEqualTo("Forms");
        assertThatThrownBy(() -> read(files(201))).hasMessage("it has too many parts");
    }

    @Test
    void aTextIsCutOnlyPastItsLimit() {
        String longest = "a".repeat(RawNotice.MAX_CONTENT_BYTES);

        assertThat(NoticeTruncator.content(longest)).isEqualTo(longest);
        assertThat(NoticeTruncator.content(longest + "a")).endsWith("See the original.</i></p>");
    }
}
