package org.crier.formatter.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.time.Duration;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.crier.model.InvalidInput;
import org.crier.model.notice.RawNotice;
import org.crier.runtime.files.Decoding;
import org.crier.runtime.files.DocxReader;
import org.crier.runtime.files.PictureSize;
import org.crier.runtime.files.Spreadsheet;
import org.crier.telegram.text.Html;
import org.jboss.logging.Logger;

/** Reads the files of one notice, each by what its bytes are. Whatever goes wrong costs only that file. */
final class FileContentReader {
    static final String DAMAGED = "it is damaged";

    private static final Logger LOG = Logger.getLogger(FileContentReader.class);
    private static final Duration FOR_ONE_PDF = Duration.ofSeconds(20);
    private static final Duration FOR_ALL_PDFS = Duration.ofSeconds(45);
    private static final int LARGEST_POSTER = 5 * 1024 * 1024;
    private static final int SHORTEST_SIDE_OF_POSTER = 200;
    private static final Pattern SHEET = Pattern.compile("(?is).*\\.(?:xls[xmb]?|ods|[ct]sv)");

    private final ZoneId zone;
    private Duration leftForPdfs = FOR_ALL_PDFS;

    FileContentReader(ZoneId zone) {
        this.zone = zone;
    }

    FileContent read(String name, byte[] bytes) {
        try {
            return bytes.length == 0 ? new FileContent.Unusable("it is empty") : byKind(name, bytes);
        } catch (InvalidInput refused) {
            return new FileContent.Unusable(refused.reason().replaceFirst("(?s);.*", ""));
        } catch (RuntimeException | StackOverflowError failure) {
            LOG.warnf("A file could not be read: %s", failure.getClass().getName());
            return new FileContent.Unusable("it could not be read");
        }
    }

    private FileContent byKind(String name, byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, 1024), ISO_8859_1);
        Optional<PictureSize> picture = PictureSize.of(bytes);
        if (picture.isPresent()) {
            return new FileContent.Picture(!head.startsWith("GIF")
                    && bytes.length <= LARGEST_POSTER
                    && picture.get().shorterSide() >= SHORTEST_SIDE_OF_POSTER);
        }
        if (head.startsWith("PK") || head.startsWith("\u00d0\u00cf\u0011\u00e0")) {
            return (head.startsWith("PK") ? DocxReader.read(bytes) : Optional.<String>empty())
                    .<FileContent>map(html -> new FileContent.Document(html, true))
                    .orElseGet(() -> perhapsSheets(name, bytes));
        }
        if (head.contains("%PDF-")) {
            return leftForPdfs.isNegative() ? PdfReader.tooCostly() : pdf(bytes);
        }
        if (head.toUpperCase(Locale.ROOT).contains("BEGIN:VCALENDAR")) {
            return new CalendarReader(zone).read(Decoding.text(bytes));
        }
        if (SHEET.matcher(name).matches()) {
            return sheets(bytes);
        }
        if (name.matches("(?is).*\\.(?:txt|html?)") && bytes.length <= RawNotice.MAX_CONTENT_BYTES) {
            String text = Decoding.text(bytes);
            return new FileContent.Document(
                    name.matches("(?is).*\\.txt") ? "<p>" + Html.escape(text).replaceAll("\\R", "<br>") + "</p>" : text,
                    true);
        }
        return name.matches("(?is).*\\.(?:pdf|docx|ics)") ? new FileContent.Unusable(DAMAGED) : otherKind();
    }

    private FileContent pdf(byte[] bytes) {
        long began = System.nanoTime();
        FileContent content =
                new PdfReader(leftForPdfs.compareTo(FOR_ONE_PDF) < 0 ? leftForPdfs : FOR_ONE_PDF).read(bytes);
        leftForPdfs = leftForPdfs.minusNanos(System.nanoTime() - began);
        return content;
    }

    /** Slides, older Word files and archives come in the same containers as spreadsheets. */
    private static FileContent perhapsSheets(String name, byte[] bytes) {
        try {
            return sheets(bytes);
        } catch (InvalidInput refused) {
            if (SHEET.matcher(name).matches()) {
                throw refused;
            }
            return otherKind();
        }
    }

    private static FileContent sheets(byte[] bytes) {
        return new FileContent.Sheets(StudentTableExtractor.of(Spreadsheet.read(bytes)));
    }

    private static FileContent otherKind() {
        return new FileContent.Unread("Crier does not read its kind");
    }
}
