package org.crier.formatter.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.crier.formatter.FormatterFixture.at;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;
import org.crier.formatter.FormatterFixture;
import org.crier.formatter.reading.PortalTemplate;
import org.crier.model.Json;
import org.crier.model.ingest.IngestApi;
import org.crier.model.message.Button;
import org.crier.model.message.FormattedNotice;
import org.crier.model.notice.Eligibility;
import org.crier.model.notice.Notice;
import org.crier.model.notice.RawFile;
import org.crier.model.notice.RawNotice;
import org.crier.model.notice.Student;
import org.crier.model.notice.StudentOutcome;
import org.crier.telegram.text.Html;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class NoticeFilesTest {
    private static final String POSTING = "Campus hiring: Quillon Labs";
    private static final String SHORTLIST = "Quillon Labs: shortlist for the interview";
    private static final String COVER = "Applications are invited. The eligibility criteria are attached.";
    private static final String INVITATION =
            "BEGIN:VCALENDAR\nVERSION:2.0\nMETHOD:%s\nBEGIN:VEVENT\nSUMMARY:Talk\nDTSTART%s\nDURATION:PT1H\nLOCATION:Hall 2\\, Block A\nATTENDEE:mailto:ira@lakeside.example\nEND:VEVENT\nEND:VCALENDAR\n";

    private final FormatterFixture formatter = new FormatterFixture();

    private FormattedNotice post(String title, String text, RawFile... files) {
        return formatter
                .handle(formatter
                        .raw(UUID.randomUUID().toString(), title, "")
                        .with("<p>" + text + "</p>", List.of(files)))
                .message();
    }

    private static List<String> buttons(FormattedNotice message) {
        return message.buttons().stream()
                .flatMap(List::stream)
                .map(Button::label)
                .toList();
    }

    private static RawFile text(String name, String text) {
        return RawFile.of(name, text.getBytes(UTF_8));
    }

    static Stream<RawFile> descriptions() throws IOException {
        String[] lines = {
            "Role: Data Analyst",
            "No. of positions: 4",
            "Eligibility: CGPA 7.5 and above",
            "Last date to apply: 12 September 2026, 5 PM"
        };
        return Stream.of(
                RawFile.of("JD.pdf", SampleFiles.pdf(String.join("\n", lines))),
                RawFile.of("JD.docx", SampleFiles.docx(lines)));
    }

    @ParameterizedTest
    @MethodSource("descriptions")
    void aDocumentGivesItsDeadlineAndCriteriaAndIsOnePressAway(RawFile file) {
        FormattedNotice message = post(POSTING, COVER, file);

        assertThat(message.about().deadline()).isEqualTo(at("2026-09-12T17:00"));
        assertThat(message.about().eligibility().minimums())
                .extracting(Eligibility.Minimum::value)
                .containsExactly(7.5);
        assertThat(buttons(message)).contains("📎 " + file.name());
        assertThat(formatter.stored(message).publicText()).doesNotContain(file.name());
    }

    @Test
    void aDocumentsDeadlineYieldsToTheMailAndIsNeverGuessed() {
        RawFile twelfth = text("a.txt", "Apply by 12 September 2026, 5 PM.");

        assertThat(post(POSTING, "Apply by 10 September, 5 PM.", twelfth)
                        .about()
                        .deadline())
                .isEqualTo(at("2026-09-10T17:00"));
        assertThat(post(POSTING, COVER, twelfth, text("b.txt", "Apply by 14 September 2026, 5 PM."))
                        .about()
                        .deadline())
                .isNull();
        assertThat(post(POSTING, COVER, text("c.txt", "Apply by tomorrow, 5 PM."))
                        .about()
                        .deadline())
                .isNull();
        assertThat(post(POSTING, COVER, text("d.txt", "Apply by 12 September 2025."))
                        .about()
                        .deadline())
                .isNull();
    }

    static Stream<RawFile> lists() throws IOException {
        return Stream.of(
                RawFile.of(
                        "list.pdf",
                        SampleFiles.pdf(
                                "Roll No|Name|Mobile\n44105017|Zoë Rao|9800000000\n44105018|Dev Nair|9800000001")),
                RawFile.of("list.docx", SampleFiles.docx("1. Zoë Rao (44105017)", "2. Dev Nair (44105018)")),
                RawFile.of(
                        "list.xlsx",
                        SampleFiles.xlsxWithoutStyles(
                                "Roll No,Name,Mobile", "44105017,Zoë Rao,9800000000", "44105018,Dev Nair,9800000001")),
                RawFile.of(
                        "list.CSV",
                        "Quiz list\n\nEnrollment No.;Name;Mobile\n44105017;Zoë Rao;9800000000\n44105018;Dev Nair;9800000001"
                                .getBytes(StandardCharsets.UTF_16)));
    }

    @ParameterizedTest
    @MethodSource("lists")
    void aListGivesPersonalMessagesAndItsFileIsNotHandedOut(RawFile file) {
        FormattedNotice message = post(SHORTLIST, "The following students are shortlisted for the interview.", file);

        Notice stored = formatter.stored(message);
        assertThat(stored.students())
                .extracting(Student::name, Student::enrollment, Student::outcome)
                .containsExactly(
                        tuple("Zoë Rao", "44105017", StudentOutcome.THROUGH),
                        tuple("Dev Nair", "44105018", StudentOutcome.THROUGH));
        assertThat(message.personal().students()).hasSize(2);
        assertThat(stored.files()).isEmpty();
        assertThat(Json.text(message) + stored.fullText()).doesNotContain("9800000000");
    }

    @Test
    void cellsThatWrapStayWithTheirRowAcrossPages() throws IOException {
        String heading = "Roll|Name|Result\n+No||\n";
        byte[] pdf = SampleFiles.pdf(
                heading + "44105017|Zoë Rao|Selected\n|Dev Kumar|Not\n+44105018|Nair|Selected\nPage 1 of 2",
                heading + "44105019|Ira Sen|Not\n+||Selected\n44105020|Tara Quen|Selected");

        assertThat(formatter
                        .stored(post("Quillon Labs: final results", "Attached.", RawFile.of("r.pdf", pdf)))
                        .students())
                .extracting(Student::name, Student::outcome)
                .containsExactly(
                        tuple("Zoë Rao", StudentOutcome.SELECTED),
                        tuple("Dev Kumar Nair", StudentOutcome.OUT),
                        tuple("Ira Sen", StudentOutcome.OUT),
                        tuple("Tara Quen", StudentOutcome.SELECTED));
    }

    @Test
    void aScanIsPassedOnUnreadAndADamagedFileCostsOnlyItself() throws IOException {
        FormattedNotice message = post(
                "Hostel rules",
                "See the files.",
                RawFile.of("scan.pdf", SampleFiles.pdf("")),
                text("torn.pdf", "%PDF-1.7 torn"),
                text("torn.xlsx", "PK\u0003\u0004"),
                text("fees.csv", "Item,Rupees\nBus,40"),
                RawFile.missing("film.mp4", "it is larger than 10 MB"));

        assertThat(buttons(message)).containsExactly("📎 scan.pdf", "📎 fees.csv");
        assertThat(Html.visible(message.text()))
                .contains(
                        "scan.pdf (not read: it is a scan)",
                        "torn.pdf (not passed on: it is damaged)",
                        "torn.xlsx (not passed on:",
                        "film.mp4 (not passed on: it is larger than 10 MB)");
    }

    @Test
    void aPdfThatOutlastsItsTimeIsPassedOnUnread() throws IOException {
        assertThat(new PdfReader(Duration.ZERO).read(SampleFiles.pdf("A page that has words enough to be read.")))
                .isEqualTo(PdfReader.tooCostly());
    }

    @Test
    void aPosterGoesWithAMessageThatFitsItsCaption() throws IOException {
        FormattedNotice message = post(
                "Spring fair",
                "Come and see the stalls. ".repeat(80),
                RawFile.of("fair.png", SampleFiles.png(800)),
                RawFile.of("map.png", SampleFiles.png(700)));

        assertThat(message.poster().name()).isEqualTo("fair.png");
        assertThat(Html.visible(message.text()).length()).isLessThan(900);
        assertThat(buttons(message)).containsExactly("📎 map.png", "Full notice");
    }

    @ParameterizedTest
    @CsvSource({
        "REQUEST, :20260910T093000Z, 2026-09-10T15:00",
        "REQUEST, ;TZID=Europe/London:20260910T103000, 2026-09-10T15:00",
        "PUBLISH, :20260910T150000, 2026-09-10T15:00",
        "REQUEST, ;TZID=Nowhere:20260910T103000,",
        "CANCEL, :20260910T093000Z,"
    })
    void anInvitationGivesItsTimeAndPlaceWhereTheyAreCertain(String method, String start, String local) {
        Notice stored = formatter.stored(
                post("Talk on robots", "Do come.", text("invite.ics", INVITATION.formatted(method, start))));

        assertThat(stored.facts().startsAt()).isEqualTo(local == null ? null : at(local));
        assertThat(stored.facts().venue()).isEqualTo(method.equals("CANCEL") ? null : "Hall 2, Block A");
        assertThat(stored.files()).isEmpty();
    }

    @Test
    void aDamagedFileNeverStopsItsNotice() throws IOException {
        Random random = new Random(3);
        List<RawFile> files = List.of(
                RawFile.of("a.docx", SampleFiles.docx("Hello")),
                RawFile.of("a.xlsx", SampleFiles.xlsxWithoutStyles("Roll No", "44105017")),
                RawFile.of("a.png", SampleFiles.png(300)),
                text("a.ics", INVITATION.formatted("REQUEST", ":20260910T093000Z")));
        for (int round = 0; round < 300; round++) {
            RawFile file = files.get(round % files.size());
            byte[] bytes = file.bytes().orElseThrow();
            random.ints(3, 0, bytes.length).forEach(place -> bytes[place] = (byte) random.nextInt());

            assertThat(post("Note " + round, "Still here.", RawFile.of(file.name(), bytes))
                            .text())
                    .contains("Still here.");
        }
    }

    @Test
    void aPortalNoticeThatSpeaksOfAnAttachmentLeadsToThePortal() {
        RawNotice raw = new RawNotice(
                "n", IngestApi.SUPERSET, "Seating plan", "<p>PDF attached.</p>", null, null, null, null, false);

        assertThat(formatter.handle(raw).message().text()).contains("href=\"" + PortalTemplate.ADDRESS);
    }

    @Test
    void tomorrowCountsFromWhenAForwardWasWritten() {
        RawNotice raw = new RawNotice(
                "n",
                "email",
                POSTING,
                "<p>Apply by tomorrow, 5 PM.</p><p>CGPA<br>&gt; 7.0</p><p>CTC: ₹30,000</p>",
                null,
                at("2026-09-07T09:00"),
                null,
                null,
                false,
                List.of(),
                at("2026-09-06T09:00"));

        FormattedNotice message = formatter.handle(raw).message();
        assertThat(message.about().deadline()).isEqualTo(at("2026-09-07T17:00"));
        assertThat(Html.visible(message.text())).contains("> 7.0", "₹30,000").doesNotContain("LPA");
    }

    @ParameterizedTest
    @CsvSource({"200, true", "201, false"})
    void twoHundredPagesOfAPdfAreRead(int pages, boolean whole) throws IOException {
        byte[] pdf = SampleFiles.pdf(Collections.nCopies(pages, "A page that has words enough to be read.")
                .toArray(String[]::new));

        assertThat(new PdfReader(Duration.ofMinutes(1)).read(pdf))
                .isInstanceOfSatisfying(
                        FileContent.Document.class,
                        document -> assertThat(document.whole()).isEqualTo(whole));
    }

    @ParameterizedTest
    @CsvSource({"0, true", "1, false"})
    void aPosterHasAtMostFiveMegabytes(int past, boolean poster) throws IOException {
        byte[] picture = Arrays.copyOf(SampleFiles.png(800), (5 << 20) + past);

        assertThat(FileContentReader.poster(picture)).isEqualTo(poster);
    }

    @Test
    void eachOfTwentyFilesHasItsButton() throws IOException {
        List<RawFile> files = new ArrayList<>();
        for (int number = 1; number <= 20; number++) {
            files.add(RawFile.of("Form" + number + ".docx", SampleFiles.docx("Form " + number)));
        }

        FormattedNotice message = post("Hostel forms", "Please fill these in.", files.toArray(RawFile[]::new));

        assertThat(buttons(message)).filteredOn(label -> label.startsWith("📎")).hasSize(20);
        assertThat(Html.visible(message.text())).contains("Form20.docx").doesNotContain("not passed on");
    }

    @Test
    void aListIsReadUntilItsNoticeHasHalfAMegabyte() {
        RawFile list = text("list.csv", "Enrollment No,Name\n27300101,Lena Oakhurst\n27300102,Piet Sandoval");
        int listBytes = withCoverOf(7, list).notice().content().length() - 7;

        NoticeFiles atLimit = withCoverOf(RawNotice.MAX_CONTENT_BYTES - listBytes, list);
        NoticeFiles pastLimit = withCoverOf(RawNotice.MAX_CONTENT_BYTES - listBytes + 1, list);

        assertThat(atLimit.notice().content()).hasSize(RawNotice.MAX_CONTENT_BYTES);
        assertThat(atLimit.attachments()).isEmpty();
        assertThat(pastLimit.notice().content().replace("x", ""))
                .contains("Lena Oakhurst")
                .doesNotContain("Piet");
        assertThat(pastLimit.attachments()).singleElement().asString().contains("only the beginning is shown");
    }

    private NoticeFiles withCoverOf(int bytes, RawFile file) {
        String cover = "<p>" + "x".repeat(bytes - "<p></p>".length()) + "</p>";
        return NoticeFiles.read(
                formatter.raw("list", SHORTLIST, "").with(cover, List.of(file)),
                NoticeFiles.Source.NONE,
                FormatterFixture.TIMES);
    }
}
