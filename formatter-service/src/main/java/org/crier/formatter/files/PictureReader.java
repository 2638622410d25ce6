package org.crier.formatter.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the words of a picture, which is decoded in a process of its own.
 *
 * @param tesseract null where there is none
 */
record PictureReader(Duration patience, @Nullable Path tesseract) {
    private static final Pattern SIGNATURE =
            Pattern.compile("(?s)\\x89PNG|\\xff\\xd8\\xff|GIF8[79]a|II\\*\\x00|MM\\x00\\*|BM.{4}\\x00{4}");

    PictureReader(Duration patience) {
        this(patience, Tesseract.onPath());
    }

    /** Whether it begins as a PNG, JPEG, GIF, TIFF or BMP does. */
    static boolean reads(byte[] file) {
        return SIGNATURE
                .matcher(new String(file, 0, Math.min(file.length, 10), ISO_8859_1))
                .lookingAt();
    }

    FileContent read(byte[] picture) {
        long deadline = System.nanoTime() + patience.toNanos();
        ChildProcess.Output output = ChildProcess.java(PictureMain.class, ScanPage.MEGABYTES_OF_HEAP, List.of())
                .run(patience.dividedBy(2), ScanPage.MOST_BYTES_OF_ALL, picture);
        List<ScanPage> pages = output.lines().stream().map(ScanPage::parse).toList();
        if (pages.isEmpty()) {
            return output.status() == ChildProcess.DAMAGED
                    ? new FileContent.Unread(FileContentReader.DAMAGED)
                    : PdfReader.tooCostly();
        }
        if (tesseract == null) {
            if (pages.stream().anyMatch(ScanPage::looksLikeDocument)) {
                return new FileContent.Unread("it looks like a document, and Crier cannot read pictures here");
            }
            return output.status() == 0 ? new FileContent.Scan("", true) : PdfReader.tooCostly();
        }
        ScanReader.Reading reading = new ScanReader(tesseract, deadline).read(pages);
        return new FileContent.Scan(PdfLayout.html(reading.lines()), reading.whole() && output.status() == 0);
    }
}
