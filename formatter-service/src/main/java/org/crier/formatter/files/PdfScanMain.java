package org.crier.formatter.files;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.rendering.PageDrawer;
import org.apache.pdfbox.rendering.PageDrawerParameters;

/** A process that {@link PdfReader} starts: a PDF in, and a {@link ScanPage} out for each page that it names. */
public final class PdfScanMain {
    private static final double MOST_PIXELS_TO_A_POINT = 6;

    private PdfScanMain() {}

    public static void main(String[] numbers) throws IOException {
        FontMappers.set(new PdfFontMapper());
        int status = 0;
        try (PDDocument document = Loader.loadPDF(System.in.readAllBytes())) {
            document.setResourceCache(null);
            for (String number : numbers) {
                try {
                    System.out.println(draw(document, Integer.parseInt(number)).written());
                } catch (IOException | RuntimeException undecodable) {
                    status = ChildProcess.DAMAGED;
                }
            }
        }
        System.exit(status);
    }

    private static ScanPage draw(PDDocument document, int number) throws IOException {
        PDPage page = document.getPage(number - 1);
        boolean turned = page.getRotation() % 180 != 0;
        double width =
                turned ? page.getCropBox().getHeight() : page.getCropBox().getWidth();
        double height =
                turned ? page.getCropBox().getWidth() : page.getCropBox().getHeight();
        double scale = Math.min(MOST_PIXELS_TO_A_POINT, Math.sqrt(Bitmap.MOST_PIXELS / (width * height)));
        BufferedImage canvas = ScanCleaner.canvas(width * scale, height * scale);
        Graphics2D pen = ScanCleaner.pen(canvas);
        new Renderer(document).renderPageToGraphics(number - 1, pen, (float) scale);
        return ScanPage.of(number, 1 / scale, false, ScanCleaner.clean(canvas));
    }

    /** Draws all but the text, which has been read exactly. */
    private static final class Renderer extends PDFRenderer {
        Renderer(PDDocument document) {
            super(document);
            setSubsamplingAllowed(true);
        }

        @Override
        protected PageDrawer createPageDrawer(PageDrawerParameters parameters) throws IOException {
            return new PageDrawer(parameters) {
                @Override
                protected void showText(byte[] text) {}

                /** PDFBox would leave a blank for a picture that it cannot decode. */
                @Override
                protected void operatorException(Operator operator, List<COSBase> operands, IOException failure)
                        throws IOException {
                    throw failure;
                }
            };
        }
    }
}
