package org.crier.formatter.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.io.Writer;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;

/** The process that {@link PdfReader} starts: a PDF in, and its {@link PdfLine}s and {@link PdfScan}s out. */
public final class PdfTextMain {
    static final int MOST_PAGES = 200;

    private PdfTextMain() {}

    public static void main(String[] args) throws IOException {
        FontMappers.set(new PdfFontMapper());
        int status;
        PrintStream out = new PrintStream(System.out, false, UTF_8);
        try (PDDocument document = Loader.loadPDF(System.in.readAllBytes())) {
            LinePrinter printer = new LinePrinter(out);
            printer.setSortByPosition(true);
            printer.setEndPage(MOST_PAGES);
            printer.writeText(document, Writer.nullWriter());
            status = document.getNumberOfPages() > MOST_PAGES ? ChildProcess.CUT_SHORT : 0;
        } catch (InvalidPasswordException locked) {
            status = ChildProcess.NEEDS_PASSWORD;
        } catch (IOException | RuntimeException damaged) {
            status = ChildProcess.DAMAGED;
        }
        out.flush();
        System.exit(status);
    }

    private static final class LinePrinter extends PDFTextStripper {
        /** In widths of the font's size. Words of justified text stand closer than this, and a table's cells do not. */
        private static final double GAP_BETWEEN_CELLS = 0.8;

        private static final double GAP_BETWEEN_WORDS = 0.15;

        private final PrintStream out;
        private final List<TextPosition> line = new ArrayList<>();
        private final PdfScanFinder scans = new PdfScanFinder();

        LinePrinter(PrintStream out) {
            this.out = out;
        }

        @Override
        protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
            scans.note(operator, operands, this);
            super.processOperator(operator, operands);
        }

        @Override
        protected void processTextPosition(TextPosition letter) {
            scans.note(letter, getGraphicsState().getTextState().getRenderingMode());
            super.processTextPosition(letter);
        }

        @Override
        protected void writeString(String text, List<TextPosition> letters) {
            // A slanted watermark would be read into the middle of the lines that it crosses.
            letters.stream()
                    .filter(letter -> !letter.getUnicode().matches("[\\s\\h]*")
                            && Math.abs(letter.getTextMatrix().getScaleX()
                                            * letter.getTextMatrix().getShearY())
                                    < 0.1 * Math.pow(letter.getXScale(), 2))
                    .forEach(line::add);
        }

        @Override
        protected void writeLineSeparator() {
            print();
        }

        @Override
        protected void endPage(PDPage page) {
            print();
            scans.endPage(getCurrentPageNo(), page.getCropBox()).ifPresent(scan -> out.println(scan.written()));
        }

        private void print() {
            if (line.isEmpty()) {
                return;
            }
            double size = line.stream()
                    .mapToDouble(TextPosition::getYScale)
                    .map(Math::abs)
                    .average()
                    .orElseThrow();
            List<PdfLine.Cell> cells = new ArrayList<>();
            StringBuilder text = new StringBuilder();
            double start = line.get(0).getXDirAdj();
            double end = start;
            for (TextPosition letter : line) {
                double gap = letter.getXDirAdj() - end;
                if (gap > GAP_BETWEEN_CELLS * size) {
                    cells.add(cell(start, end, text));
                    text.setLength(0);
                    start = letter.getXDirAdj();
                } else if (gap > GAP_BETWEEN_WORDS * size) {
                    text.append(' ');
                }
                text.append(letter.getUnicode());
                end = letter.getXDirAdj() + letter.getWidthDirAdj();
            }
            cells.add(cell(start, end, text));
            TextPosition first = line.get(0);
            out.println(new PdfLine(
                            getCurrentPageNo(),
                            first.getDir() % 180 == 0 ? first.getPageWidth() : first.getPageHeight(),
                            first.getYDirAdj(),
                            size,
                            cells)
                    .written());
            line.clear();
        }

        /** Ligatures are spelt out, and the private characters of symbol fonts are bullets. */
        private static PdfLine.Cell cell(double start, double end, CharSequence text) {
            return new PdfLine.Cell(
                    start,
                    end,
                    Normalizer.normalize(text, Normalizer.Form.NFKC)
                            .replaceAll("\\p{Cc}", " ")
                            .replaceAll("\\p{Co}", "•"));
        }
    }
}
