package org.crier.formatter.files;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** The process that {@link PictureReader} starts: a picture in, and a {@link ScanPage} out for each of its frames. */
public final class PictureMain {
    private static final long MOST_PIXELS_IN_FILE = 52_000_000;
    private static final double MOST_PIXELS_DECODED = 16_000_000;
    private static final double MOST_ENLARGEMENT = 2.5;

    /** A picture has no size of its own, so it counts as a scan at 250 pixels to the inch. */
    private static final double POINTS_TO_A_PIXEL = 72.0 / 250;

    private record Decoded(BufferedImage grey, boolean colourful) {}

    private PictureMain() {}

    public static void main(String[] args) {
        int status;
        try (ImageInputStream in =
                new MemoryCacheImageInputStream(new ByteArrayInputStream(System.in.readAllBytes()))) {
            ImageReader reader = ImageIO.getImageReaders(in).next();
            reader.setInput(in, false, true);
            status = print(reader);
        } catch (IOException | RuntimeException damaged) {
            status = ChildProcess.DAMAGED;
        }
        System.exit(status);
    }

    private static int print(ImageReader reader) throws IOException {
        // Any further frame of a JPEG is a preview or a map of depth.
        boolean jpeg = reader.getFormatName().equalsIgnoreCase("jpeg");
        int frames = jpeg ? 1 : reader.getNumImages(true);
        for (int frame = 0; frame < frames; frame++) {
            long pixels = (long) reader.getWidth(frame) * reader.getHeight(frame);
            if (frame == ScanPage.MOST_PAGES || pixels > MOST_PIXELS_IN_FILE) {
                return ChildProcess.CUT_SHORT;
            }
            System.out.println(page(reader, frame, pixels).written());
        }
        return frames == 0 ? ChildProcess.DAMAGED : 0;
    }

    private static ScanPage page(ImageReader reader, int frame, long pixels) throws IOException {
        int step = (int) Math.ceil(Math.sqrt(pixels / MOST_PIXELS_DECODED));
        ImageReadParam sampling = reader.getDefaultReadParam();
        sampling.setSourceSubsampling(step, step, 0, 0);
        Decoded picture = decoded(reader.read(frame, sampling));
        double scale = Math.min(
                MOST_ENLARGEMENT,
                Math.sqrt((double) Bitmap.MOST_PIXELS / picture.grey.getWidth() / picture.grey.getHeight()));
        return ScanPage.of(
                frame + 1,
                POINTS_TO_A_PIXEL,
                picture.colourful,
                ScanCleaner.clean(ScanCleaner.scaled(picture.grey, scale)));
    }

    /** The coloured pixels take too much memory to be kept. */
    private static Decoded decoded(BufferedImage picture) {
        BufferedImage grey = ScanCleaner.canvas(picture.getWidth(), picture.getHeight());
        ScanCleaner.pen(grey).drawImage(picture, 0, 0, null);
        int strong = 0;
        for (int at = 0; at < 400; at++) {
            Color colour =
                    new Color(picture.getRGB(at % 20 * picture.getWidth() / 20, at / 20 * picture.getHeight() / 20));
            float[] hsb = Color.RGBtoHSB(colour.getRed(), colour.getGreen(), colour.getBlue(), null);
            strong += hsb[1] > 0.45 && hsb[2] > 0.25 ? 1 : 0;
        }
        return new Decoded(grey, strong > 200);
    }
}
