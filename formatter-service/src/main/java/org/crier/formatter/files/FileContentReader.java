package org.crier.formatter.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.time.Duration;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.crier.formatter.markup.HtmlReader;
import org.crier.model.InvalidInput;
import org.crier.model.notice.RawFile;
import org.crier.model.notice.RawNotice;
import org.crier.runtime.files.Archives;
import org.crier.runtime.files.Decoding;
import org.crier.runtime.files.DocxPptxReader;
import org.crier.runtime.files.PictureSize;
import org.crier.telegram.text.Html;
import org.jboss.logging.Logger;
import org.jsoup.Jsoup;

/** Reads the files of one notice, each by what its bytes are. Whatever goes wrong costs only that file. */
final class FileContentReader {
    static final String DAMAGED = "it is damaged";

    private static final Logger LOG = Logger.getLogger(FileContentReader.class);
    private static final Duration FOR_ONE_FILE = Duration.ofSeconds(20);
    private static final Duration FOR_ALL_FILES = Duration.ofSeconds(45);
    private static final int LARGEST_POSTER = 5 * 1024 * 1024;
    private static final int SHORTEST_SIDE_OF_POSTER = 200;
    private static final Pattern SHEET = Pattern.compile("(?is).*\\.(?:xls[xmb]?|ods|[ct]sv)");

    private static final String OLE = "\u00d0\u00cf\u0011\u00e0";
    private static final String TNEF = "x\u009f>\"";
    private static final Pattern HTML = Pattern.compile("(?i)<(?:html|body|table|p|div|br)[\\s/>]");
    /** Three lines whose cells are short, and parted by the same sign. */
    private static final Pattern DELIMITED =
            Pattern.compile("[^,;\\t\\n]{0,40}([,;\\t])(?! )[^\\n]*\\n(?:[^,;\\t\\n]{0,40}\\1(?! )[^\\n]*\\n){2}");
    /** Control characters, or text that only encodes its content, as RTF, JSON and a saved mail do. */
    private static final Pattern NO_PLAIN_TEXT = Pattern.compile(
            "[\\x00-\\x08\\x0e-\\x1a]|^\\{\\\\rtf|(?im:^mime-version:)|[A-Za-z0-9+/]{72}|<svg|^\\W{0,3}(?:[\\[{]\\s*[{\\[\"]|<\\?xml)");

    /** Used only under the lock of {@link NoticeFiles}. */
    private static final Map<String, FileContent> RECENT_SCANS = new LinkedHashMap<>();

    private final ZoneId zone;
    private Duration timeLeft = FOR_ALL_FILES;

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

    /** Whether Telegram takes it as a photo, and it is large enough to be one. */
    static boolean poster(byte[] bytes) {
        return PictureSize.of(bytes)
                .filter(size -> bytes[0] != 'G'
                        && bytes.length <= LARGEST_POSTER
                        && size.shorterSide() >= SHORTEST_SIDE_OF_POSTER)
                .isPresent();
    }

    private FileContent byKind(String name, byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, 1024), ISO_8859_1);
        if (PictureReader.reads(bytes)) {
            return inOwnProcess(bytes, patience -> new PictureReader(patience).read(bytes));
        }
        if (head.startsWith("PK") || head.startsWith(OLE) || head.startsWith(TNEF)) {
            return packaged(name, bytes, head.startsWith("PK"));
        }
        if (head.contains("%PDF-")) {
            return inOwnProcess(bytes, patience -> new PdfReader(patience).read(bytes));
        }
        String start = Decoding.text(Arrays.copyOf(bytes, Math.min(bytes.length, 4096)));
        if (start.toUpperCase(Locale.ROOT).contains("BEGIN:VCALENDAR")) {
            return new CalendarReader(zone).read(Decoding.text(bytes));
        }
        if (SHEET.matcher(name).matches()
                || DELIMITED.matcher(start).lookingAt()
                || start.contains("office:spreadsheet")) {
            return perhapsSheets(name, bytes);
        }
        if (name.matches("(?is).*\\.(?:pdf|docx|ics)")) {
            return new FileContent.Unusable(DAMAGED);
        }
        return bytes.length > RawNotice.MAX_CONTENT_BYTES
                        || NO_PLAIN_TEXT.matcher(start).find()
                ? otherKind()
                : text(Decoding.text(bytes));
    }

    private static FileContent packaged(String name, byte[] bytes, boolean zip) {
        try {
            Optional<List<Archives.Member>> members = Archives.unpack(bytes);
            if (members.isPresent()) {
                return new FileContent.Archive(members.get(), zip);
            }
        } catch (InvalidInput refused) {
            return name.matches("(?is).*\\.(?:docx|xlsx|ods)")
                    ? new FileContent.Unusable(refused.reason())
                    : new FileContent.Unread(refused.reason());
        }
        return (zip ? DocxPptxReader.read(bytes) : Optional.<DocxPptxReader.Text>empty())
                .<FileContent>map(text -> new FileContent.Document(text.html(), text.whole()))
                .orElseGet(() -> perhapsSheets(name, bytes));
    }

    private static FileContent text(String text) {
        return HTML.matcher(text).find()
                ? new FileContent.Document(
                        text,
                        !text.contains("data:image")
                                && !Jsoup.parse(text).select(HtmlReader.HIDDEN).hasText())
                : new FileContent.Document("<p>" + Html.escape(text).replaceAll("\\R", "<br>") + "</p>", true);
    }

    /** A scan takes seconds to read, and a notice is read again for the model and for each preview. So the last few are remembered. */
    private FileContent inOwnProcess(byte[] bytes, Function<Duration, FileContent> reader) {
        String id = RawFile.idOf(bytes);
        FileContent known = RECENT_SCANS.get(id);
        if (known != null || timeLeft.isNegative()) {
            return Objects.requireNonNullElseGet(known, PdfReader::tooCostly);
        }
        long began = System.nanoTime();
        FileContent content = reader.apply(timeLeft.compareTo(FOR_ONE_FILE) < 0 ? timeLeft : FOR_ONE_FILE);
        timeLeft = timeLeft.minusNanos(System.nanoTime() - began);
        if (content instanceof FileContent.Scan) {
            RECENT_SCANS.put(id, content);
            RECENT_SCANS.keySet().stream()
                    .limit(Math.max(0, RECENT_SCANS.size() - RawNotice.MOST_FILES))
                    .toList()
                    .forEach(RECENT_SCANS::remove);
        }
        return content;
    }

    /** Slides and older Word files come in the same containers as spreadsheets. */
    private static FileContent perhapsSheets(String name, byte[] bytes) {
        try {
            return SheetReader.read(bytes);
        } catch (InvalidInput refused) {
            if (SHEET.matcher(name).matches()) {
                throw refused;
            }
            return otherKind();
        }
    }

    private static FileContent otherKind() {
        return new FileContent.Unread("Crier does not read its kind");
    }
}
