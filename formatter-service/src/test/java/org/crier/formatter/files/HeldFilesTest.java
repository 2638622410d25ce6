package org.crier.formatter.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.crier.formatter.FormatterFixture;
import org.crier.formatter.holding.PartChoices;
import org.crier.formatter.reading.NoticeOrigin;
import org.crier.formatter.reading.NoticeReader;
import org.crier.formatter.reading.NoticeReading;
import org.crier.model.notice.Correction;
import org.crier.model.notice.HeldPart;
import org.crier.model.notice.NoticeAttachment;
import org.crier.model.notice.RawFile;
import org.crier.model.notice.RawNotice;
import org.crier.model.notice.Student;
import org.crier.model.notice.StudentOutcome;
import org.crier.testing.programs.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HeldFilesTest {
    private static final String LIST = "Roll No,Name,Result\n22103001,Tarun Vellore,Pass\n22103002,Nisha Okhade,Fail\n";

    private final FormatterFixture formatter = new FormatterFixture();
    private final List<String> kept = new ArrayList<>();
    private final NoticeFiles.Source database = new NoticeFiles.Source() {
        @Override
        public Optional<byte[]> bytes(String id) {
            return Optional.empty();
        }

        @Override
        public void keep(byte[] bytes, RawNotice holder) {
            kept.add(new String(bytes, UTF_8));
        }

        @Override
        public Set<String> known(Set<String> numbers) {
            return Set.of("22103001", "22103003");
        }
    };

    private NoticeReading read(String name, byte[] bytes) {
        RawNotice raw = formatter
                .raw("n", "Orbis test result", "")
                .with("<p>See the file.</p>", RawFile.unvouched(List.of(RawFile.of(name, bytes))));
        NoticeFiles files = NoticeFiles.read(raw, database, FormatterFixture.TIMES);
        return files.complete(new NoticeReader(FormatterFixture.TIMES)
                .read(files.notice(), NoticeOrigin.of(raw, Instant.EPOCH).with(files.attachments())));
    }

    private static byte[] zip(String... namesAndTexts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int at = 0; at < namesAndTexts.length; at += 2) {
                zip.putNextEntry(new ZipEntry(namesAndTexts[at]));
                zip.write(namesAndTexts[at + 1].getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Ms. Nisha Okhade used unfair means, and is debarred.",
                "The following students have backlogs: Nisha Okhade (3), Tarun Vellore (2).",
                "Nisha Okhade\nDate of birth: 12 May 2005\nHobbies: chess",
                "Defaulters\nNisha Okhade\nTarun Vellore\nOmar Bisht\nIra Voss",
                "[{\"name\": \"Nisha Okhade\", \"marks\": 41}]",
                "<p>Hello</p><div hidden>Nisha Okhade failed</div>"
            })
    void aDocumentAboutPeopleOrOneThatWasNotReadWholeWaits(String text) {
        NoticeOrigin origin = read("file", text.getBytes(UTF_8)).origin();

        assertThat(origin.files()).isEmpty();
        assertThat(origin.heldParts()).singleElement().matches(HeldPart::waiting);
    }

    @Test
    void aJobsDescriptionGoesOut() throws IOException {
        assertThat(read(
                                "JD.docx",
                                SampleFiles.docx(
                                        "Skills",
                                        "Spring Boot",
                                        "Apache Kafka",
                                        "React Native",
                                        "Kubernetes Helm",
                                        "Write to Ms. Priya Nair."))
                        .origin()
                        .files())
                .hasSize(1);
    }

    @Test
    void aZipOfHarmlessFilesGoesOutAsItCame() throws IOException {
        assertThat(read("all.zip", zip("rules.txt", "No phones.")).origin().files())
                .extracting(NoticeAttachment::name)
                .containsExactly("all.zip");
    }

    @Test
    void aZipWithAListIsTakenApart() throws IOException {
        NoticeReading reading = read("all.zip", zip("rules.txt", "No phones.", "old/.list.csv", LIST));

        assertThat(reading.students()).hasSize(2);
        assertThat(reading.origin().files()).extracting(NoticeAttachment::name).containsExactly("rules.txt");
        assertThat(kept).containsExactly("No phones.");
    }

    @Test
    void aScansKnownStudentsJoinTheListOnlyOnceTheOfficeConfirms() throws IOException {
        Program.TESSERACT.require();
        NoticeReading reading = read(
                "scan.png",
                SampleScans.file(
                        SampleScans.typed(
                                "Roll No|Name|Result\n22103001|Tarun Vellore|Pass\n22103002|Omar Bisht|Pass\n22103003|Nisha Okhade|Fail"),
                        "png"));
        HeldPart scan = reading.origin().heldParts().get(0);
        assertThat(reading.students()).isEmpty();
        assertThat(scan.numbers()).containsExactly("22103001", "22103003");

        NoticeReading confirmed =
                PartChoices.apply(List.of(new Correction.PartChoice(scan.id(), HeldPart.Choice.CONFIRM)), reading);

        assertThat(confirmed.students())
                .extracting(Student::outcome)
                .containsExactly(StudentOutcome.THROUGH, StudentOutcome.OUT);
        assertThat(confirmed.origin().files()).isEmpty();
        assertThat(PartChoices.asBefore(
                                confirmed.origin().heldParts(),
                                confirmed.students().subList(0, 1),
                                reading)
                        .students())
                .as("a later version adds nobody who was not confirmed")
                .hasSize(1);
    }
}
