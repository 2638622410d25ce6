package org.crier.formatter.files;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a PDF's text, and then its scanned pages, each in a process of its own.
 *
 * @param patience for all of them together
 * @param tesseract null where there is none
 */
record PdfReader(Duration patience, @Nullable Path tesseract) {
    static final int FEWEST_LETTERS = 20;

    private static final int MOST_BYTES_OF_TEXT = 4 * 1024 * 1024;
    private static final int MEGABYTES_OF_HEAP = 96;

    PdfReader(Duration patience) {
        this(patience, Tesseract.onPath());
    }

    FileContent read(byte[] pdf) {
        long deadline = System.nanoTime() + patience.toNanos();
        ChildProcess.Output text = ChildProcess.java(PdfTextMain.class, MEGABYTES_OF_HEAP, List.of())
                .run(patience, MOST_BYTES_OF_TEXT, pdf);
        return switch (text.status()) {
            case 0, ChildProcess.CUT_SHORT -> content(pdf, text, deadline);
            case ChildProcess.NEEDS_PASSWORD -> new FileContent.Unread("it needs a password");
            case ChildProcess.DAMAGED -> new FileContent.Unusable(FileContentReader.DAMAGED);
            default -> tooCostly();
        };
    }

    static FileContent tooCostly() {
        return new FileContent.Unread("it takes too much time or memory");
    }

    private FileContent content(byte[] pdf, ChildProcess.Output text, long deadline) {
        List<PdfLine> lines = new ArrayList<>();
        List<PdfScan> scans = new ArrayList<>();
        for (String line : text.lines()) {
            if (line.startsWith(PdfScan.PREFIX)) {
                scans.add(PdfScan.parse(line));
            } else {
                lines.add(PdfLine.parse(line));
            }
        }
        List<ScanPage> pages = new ArrayList<>(draw(pdf, scans, deadline));
        scans.removeIf(scan -> pages.removeIf(scan::isBackground));
        if (scans.isEmpty() || tesseract == null) {
            return letters(lines) < FEWEST_LETTERS
                    ? new FileContent.Unread("it is a scan")
                    : new FileContent.Document(PdfLayout.html(lines), text.status() == 0 && scans.isEmpty());
        }
        ScanReader.Reading reading = new ScanReader(tesseract, deadline).read(pages);
        scans.stream()
                .filter(scan ->
                        scan.hiddenText() && reading.lines().stream().anyMatch(line -> line.page() == scan.page()))
                .forEach(scan -> lines.removeIf(line -> line.page() == scan.page()));
        lines.addAll(reading.lines());
        lines.sort(Comparator.comparingInt(PdfLine::page).thenComparingDouble(PdfLine::y));
        return new FileContent.Scan(
                PdfLayout.html(lines),
                text.status() == 0 && pages.size() == scans.size() && reading.whole() && !lines.isEmpty());
    }

    /** As many of the pages as can be drawn while leaving time to read them. */
    private List<ScanPage> draw(byte[] pdf, List<PdfScan> scans, long deadline) {
        if (scans.isEmpty() || (tesseract == null && scans.stream().anyMatch(PdfScan::certain))) {
            return List.of();
        }
        List<String> numbers = scans.stream()
                .limit(ScanPage.MOST_PAGES)
                .map(scan -> String.valueOf(scan.page()))
                .toList();
        return ChildProcess.java(PdfScanMain.class, ScanPage.MEGABYTES_OF_HEAP, numbers)
                .run(Duration.ofNanos((deadline - System.nanoTime()) / 2), ScanPage.MOST_BYTES_OF_ALL, pdf)
                .lines()
                .stream()
                .map(ScanPage::parse)
                .toList();
    }

    private static long letters(List<PdfLine> lines) {
        return lines.stream()
                .flatMapToInt(line -> line.text().chars())
                .filter(Character::isLetter)
                .count();
    }
}
