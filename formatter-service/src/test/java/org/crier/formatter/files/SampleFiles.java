package org.crier.formatter.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;

/** Small files of each kind that an office attaches. */
final class SampleFiles {
    private SampleFiles() {}

    /** A bar parts cells. A line stands 20 points below the last, or 12 if it begins with a plus. */
    static byte[] pdf(String... pages) throws IOException {
        try (PDDocument document = new PDDocument()) {
            for (String text : pages) {
                PDPage page = new PDPage();
                document.addPage(page);
                try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                    write(content, text);
                }
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            return bytes.toByteArray();
        }
    }

    private static void write(PDPageContentStream content, String text) throws IOException {
        float y = 740;
        for (String line : text.lines().toList()) {
            y -= line.startsWith("+") ? 12 : 20;
            String[] cells = line.replaceFirst("^\\+", "").split("\\|", -1);
            for (int column = 0; column < cells.length; column++) {
                content.beginText();
                content.setFont(new PDType1Font(Standard14Fonts.FontName.HELVETICA), 10);
                content.newLineAtOffset(50 + 120f * column, y);
                content.showText(cells[column]);
                content.endText();
            }
        }
    }

    static byte[] docx(String... paragraphs) throws IOException {
        return zip(Map.of(
                "word/document.xml",
                "<w:document xmlns:w='http://schemas.openxmlformats.org/wordprocessingml/2006/main'><w:body>"
                        + Stream.of(paragraphs)
                                .map(text -> "<w:p><w:r><w:t>" + text + "</w:t></w:r></w:p>")
                                .collect(Collectors.joining())
                        + "</w:body></w:document>"));
    }

    static byte[] xlsxWithoutStyles(String... rows) throws IOException {
        return zip(Map.of(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>",
                "xl/workbook.xml",
                "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets><sheet name='List' sheetId='1' r:id='r1'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='r1' Target='worksheets/sheet1.xml' Type='http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet'/></Relationships>",
                "xl/worksheets/sheet1.xml",
                Stream.of(rows)
                        .map(row -> Stream.of(row.split(","))
                                .map(cell -> "<c t='inlineStr'><is><t>" + cell + "</t></is></c>")
                                .collect(Collectors.joining("", "<row>", "</row>")))
                        .collect(Collectors.joining("", "<worksheet><sheetData>", "</sheetData></worksheet>"))));
    }

    static byte[] png(int side) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(side, side, BufferedImage.TYPE_INT_RGB), "png", bytes);
        return bytes.toByteArray();
    }

    private static byte[] zip(Map<String, String> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
