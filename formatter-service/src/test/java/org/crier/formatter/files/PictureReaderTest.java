package org.crier.formatter.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PictureReaderTest {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final PictureReader WITHOUT_TESSERACT = new PictureReader(PATIENCE, null);

    private static FileContent recognised(BufferedImage picture, String format) throws IOException {
        return new PictureReader(PATIENCE, SampleScans.tesseract()).read(SampleScans.file(picture, format));
    }

    @ParameterizedTest
    @CsvSource({"2, jpeg", "89, png"})
    void aRuledListGivesARowForEachStudentHoweverItLies(double degrees, String format) throws IOException {
        assertThat(recognised(SampleScans.ruledList(degrees), format))
                .isEqualTo(new FileContent.Scan(SampleScans.TABLE, true));
    }

    @Test
    void aPosterInLightLettersIsReadWhole() throws IOException {
        BufferedImage poster = SampleScans.typed("Spring fair on the main ground");
        Graphics2D pen = poster.createGraphics();
        pen.setColor(Color.WHITE);
        pen.setXORMode(new Color(20, 30, 110));
        pen.fillRect(0, 0, 900, 400);

        assertThat(WITHOUT_TESSERACT.read(SampleScans.file(poster, "png"))).isEqualTo(new FileContent.Scan("", true));
        assertThat(recognised(poster, "png"))
                .isEqualTo(new FileContent.Scan("<p>Spring fair on the main ground</p>", true));
    }

    @Test
    void handwritingIsNotWhole() throws IOException {
        BufferedImage page = SampleScans.typed("Those who were chosen");
        Graphics2D pen = page.createGraphics();
        pen.setColor(Color.BLUE);
        pen.setStroke(new BasicStroke(2));
        Random random = new Random(1);
        for (int word = 0; word < 16; word++) {
            int x = 100 + 170 * (word % 4);
            int y = 200 + 50 * (word / 4);
            Path2D stroke = new Path2D.Double();
            stroke.moveTo(x, y);
            for (int step = 0; step < 60; step++) {
                stroke.lineTo(x + 2 * step + 5 * Math.cos(step), y + (5 + random.nextInt(8)) * Math.sin(step));
            }
            pen.draw(stroke);
        }

        assertThat(recognised(page, "png"))
                .isInstanceOfSatisfying(
                        FileContent.Scan.class, scan -> assertThat(scan.whole()).isFalse());
    }

    @Test
    void aPictureWithoutWritingIsWholeAndEmpty() throws IOException {
        BufferedImage noise = new BufferedImage(300, 300, BufferedImage.TYPE_INT_RGB);
        noise.setRGB(0, 0, 300, 300, new Random(1).ints(300 * 300).toArray(), 0, 300);

        assertThat(WITHOUT_TESSERACT.read(SampleScans.file(noise, "png"))).isEqualTo(new FileContent.Scan("", true));
        assertThat(recognised(noise, "png")).isEqualTo(new FileContent.Scan("", true));
    }

    @Test
    void withoutTesseractAPageIsUnread() throws IOException {
        assertThat(WITHOUT_TESSERACT.read(SampleScans.file(SampleScans.ruledList(2), "gif")))
                .isEqualTo(new FileContent.Unread("it looks like a document, and Crier cannot read pictures here"));
    }

    @Test
    void aTesseractThatFailsHasNotReadThePicture() throws IOException {
        assertThat(new PictureReader(PATIENCE, Path.of("false")).read(SampleFiles.png(50)))
                .isEqualTo(new FileContent.Scan("", false));
    }

    @Test
    void aDamagedPictureIsUnread() throws IOException {
        assertThat(WITHOUT_TESSERACT.read(Arrays.copyOf(SampleFiles.png(300), 40)))
                .isEqualTo(new FileContent.Unread("it is damaged"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg", "gif", "tiff", "bmp"})
    void aPictureIsKnownByItsFirstBytes(String format) throws IOException {
        assertThat(PictureReader.reads(SampleScans.file(new BufferedImage(9, 9, BufferedImage.TYPE_INT_RGB), format)))
                .isTrue();
        assertThat(PictureReader.reads(("BMW hiring, as " + format).getBytes(UTF_8)))
                .isFalse();
    }
}
