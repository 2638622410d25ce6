package org.crier.formatter.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PdfReaderTest {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final PdfReader WITHOUT_TESSERACT = new PdfReader(PATIENCE, null);
    private static final String COVER = "The results of the interview are given below.";
    private static final String COVER_HTML = "<p>" + COVER + "</p>";
    private static final Rectangle BELOW_TEXT = new Rectangle(20, 80, 560, 560);

    @ParameterizedTest
    @CsvSource({"true", "false"})
    void aScannedListIsNoticedBehindOrBelowTypedWords(boolean ownPage) throws IOException {
        byte[] pdf = SampleScans.showing(
                ownPage ? SampleFiles.pdf(COVER, "") : SampleFiles.pdf(COVER), SampleScans.ruledList(-1), BELOW_TEXT);

        assertThat(WITHOUT_TESSERACT.read(pdf)).isEqualTo(new FileContent.Document(COVER_HTML, false));
        assertThat(new PdfReader(PATIENCE, SampleScans.tesseract()).read(pdf))
                .isEqualTo(new FileContent.Scan(COVER_HTML + SampleScans.TABLE, true));
    }

    @Test
    void withoutTesseractAScanIsUnread() throws IOException {
        assertThat(WITHOUT_TESSERACT.read(
                        SampleScans.showing(SampleFiles.pdf(""), SampleScans.ruledList(0), BELOW_TEXT)))
                .isEqualTo(new FileContent.Unread("it is a scan"));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "letterhead, 0, 735, 612, 57",
        "signature, 400, 500, 140, 60",
        "watermark, 156, 246, 300, 300",
        "background, 0, 0, 612, 792"
    })
    void anOrnamentMakesNoScan(String kind, int x, int y, int width, int height) throws IOException {
        byte[] pdf = SampleScans.showing(
                SampleFiles.pdf(COVER), SampleScans.typed("Lakeside Institute"), new Rectangle(x, y, width, height));

        assertThat(WITHOUT_TESSERACT.read(pdf)).as(kind).isEqualTo(new FileContent.Document(COVER_HTML, true));
    }

    @Test
    void aTypedStampDoesNotMakeABackgroundOfAScan() throws IOException {
        byte[] pdf = SampleScans.showing(
                SampleFiles.pdf(COVER),
                SampleScans.typed("These students are asked to come to the placement office.\n".repeat(6)),
                new Rectangle(0, 400, 612, 392));

        assertThat(WITHOUT_TESSERACT.read(pdf)).isEqualTo(new FileContent.Document(COVER_HTML, false));
    }
}
