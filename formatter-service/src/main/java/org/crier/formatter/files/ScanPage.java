package org.crier.formatter.files;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * A cleaned page, as a child process hands it to the service.
 *
 * @param points the size of a pixel
 * @param letters about how many stand on it
 * @param colourful most of it had a strong colour, as paper and screens seldom have
 * @param packed its pixels, which stay compressed until the page has its turn
 */
record ScanPage(int number, double points, int letters, int width, int height, boolean colourful, String packed) {
    static final int MOST_PAGES = 20;
    static final int MEGABYTES_OF_HEAP = 160;
    static final int MOST_BYTES_OF_ALL = 8 * 1024 * 1024;

    private static final int LETTERS_OF_POSTER = 200;

    static ScanPage of(int number, double points, boolean colourful, Bitmap bitmap) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(bytes)) {
            out.write(bitmap.pixels);
        }
        return new ScanPage(
                number,
                points,
                ScanWriting.on(bitmap).letters(),
                bitmap.width,
                bitmap.height,
                colourful,
                Base64.getEncoder().encodeToString(bytes.toByteArray()));
    }

    static ScanPage parse(String line) {
        String[] fields = line.split("\t", -1);
        return new ScanPage(
                Integer.parseInt(fields[0]),
                Double.parseDouble(fields[1]),
                Integer.parseInt(fields[2]),
                Integer.parseInt(fields[3]),
                Integer.parseInt(fields[4]),
                Boolean.parseBoolean(fields[5]),
                fields[6]);
    }

    /** The form that {@link #parse} reads. */
    String written() {
        return number + "\t" + points + "\t" + letters + "\t" + width + "\t" + height + "\t" + colourful + "\t"
                + packed;
    }

    boolean looksLikeDocument() {
        return letters >= (colourful ? LETTERS_OF_POSTER : ScanWriting.FEWEST_LETTERS);
    }

    Bitmap bitmap() {
        if (width < 1 || height < 1 || (long) width * height > Bitmap.MOST_PIXELS) {
            throw new IllegalStateException("A page has too many pixels");
        }
        Bitmap bitmap = new Bitmap(width, height);
        try (InputStream in = new InflaterInputStream(
                new ByteArrayInputStream(Base64.getDecoder().decode(packed)))) {
            in.readNBytes(bitmap.pixels, 0, bitmap.pixels.length);
            return bitmap;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
