package org.crier.formatter.files;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.graphics.image.JPEGFactory;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.crier.testing.programs.Program;

/** Pictures of writing, and PDFs that show them. They need none of the machine's fonts. */
final class SampleScans {
    static final String LIST =
            "Roll No|Name|Result\n44105017|Asha Rao|Selected\n44105018|Dev Nair|Not Selected\n44105019|Tara Sen|Selected";
    static final String TABLE = "<table><tr><td>"
            + LIST.replace("|", "</td><td>").replace("\n", "</td></tr><tr><td>") + "</td></tr></table>";

    private SampleScans() {}

    /** Without the program the test is skipped, or with {@code CI=true} fails. */
    static Path tesseract() {
        return Path.of(Program.TESSERACT.require());
    }

    /** The top of a page of {@link SampleFiles#pdf}, at two pixels to a point. */
    static BufferedImage typed(String text) throws IOException {
        FontMappers.set(new PdfFontMapper());
        try (PDDocument document = Loader.loadPDF(SampleFiles.pdf(text))) {
            return new PDFRenderer(document).renderImage(0, 2).getSubimage(0, 0, 900, 400);
        }
    }

    /** {@link #LIST} as a ruled table, askew on grey paper. */
    static BufferedImage ruledList(double degrees) throws IOException {
        BufferedImage list = typed(LIST);
        Graphics2D pen = list.createGraphics();
        pen.setColor(Color.BLACK);
        for (int cell = 0; cell < 12; cell++) {
            pen.drawRect(92 + 240 * (cell % 3), 116 + 40 * (cell / 3), 240, 40);
        }
        BufferedImage paper = new BufferedImage(900, 900, BufferedImage.TYPE_INT_RGB);
        pen = ScanCleaner.pen(paper);
        pen.clearRect(0, 0, 900, 900);
        pen.rotate(Math.toRadians(degrees), 450, 450);
        pen.drawImage(list, 0, 250, null);
        pen.setColor(new Color(60, 50, 40, 70));
        pen.fillRect(-900, -900, 2700, 2700);
        return paper;
    }

    static byte[] file(BufferedImage picture, String format) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(picture, format, bytes);
        return bytes.toByteArray();
    }

    /** Puts a picture under the text of a PDF's last page. */
    static byte[] showing(byte[] pdf, BufferedImage picture, Rectangle place) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            try (PDPageContentStream content = new PDPageContentStream(
                    document,
                    document.getPage(document.getNumberOfPages() - 1),
                    PDPageContentStream.AppendMode.PREPEND,
                    true)) {
                content.drawImage(
                        JPEGFactory.createFromImage(document, picture, 0.9f),
                        place.x,
                        place.y,
                        place.width,
                        place.height);
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            return bytes.toByteArray();
        }
    }
}
