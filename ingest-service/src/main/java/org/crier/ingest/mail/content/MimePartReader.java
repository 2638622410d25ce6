package org.crier.ingest.mail.content;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.mail.MessagingException;
import jakarta.mail.Multipart;
import jakarta.mail.Part;
import jakarta.mail.internet.ContentType;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeUtility;
import java.io.IOException;
import java.io.InputStream;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.crier.model.InvalidInput;
import org.crier.model.notice.RawFile;
import org.crier.runtime.files.Decoding;
import org.crier.telegram.text.Html;

/** Gathers the lines and files of a mail, however its parts are nested. */
final class MimePartReader {
    static final int MAX_DEPTH = 12;
    static final int MAX_PARTS = 200;
    private static final int MAX_TEXT_BYTES = 2 * 1024 * 1024;
    /** Senders give these names to UTF-8 and windows-1252 alike. */
    private static final Set<Charset> VAGUE = Set.of(StandardCharsets.US_ASCII, StandardCharsets.ISO_8859_1, UTF_8);

    final List<MailLine> lines = new ArrayList<>();
    final List<CalendarPart> calendars = new ArrayList<>();
    final MailFiles files;
    final StringBuilder markup = new StringBuilder();
    private int textRoom = MAX_TEXT_BYTES;
    private int parts;

    MimePartReader(WaitingFiles waiting) {
        this.files = new MailFiles(waiting);
    }

    void walk(Part part, int depth) throws MessagingException, IOException {
        // The mail itself is not one of its parts.
        InvalidInput.unless(depth == 0 || (depth <= MAX_DEPTH && ++parts <= MAX_PARTS), "it has too many parts");
        String name = fileName(part);
        boolean attached = Part.ATTACHMENT.equalsIgnoreCase(part.getDisposition());
        if (part.isMimeType("multipart/*") && part.getContent() instanceof Multipart children) {
            walk(children, part.isMimeType("multipart/alternative"), depth + 1);
        } else if (part.isMimeType("message/rfc822") && part.getContent() instanceof MimeMessage inner) {
            forwarded(inner, depth + 1);
        } else if (name.isEmpty() && !attached && part.isMimeType("text/html")) {
            String html = text(part);
            markup.append(html);
            lines.addAll(HtmlLineReader.of(html));
        } else if (name.isEmpty() && !attached && part.isMimeType("text/plain")) {
            SafeLinks.unwrapped(text(part)).lines().map(MailLine::typed).forEach(lines::add);
            lines.add(MailLine.GAP);
        } else if (!part.getContentType().matches("(?is)application/(x-)?(pgp|pkcs7)-signature.*")
                && (attached
                        || !name.isEmpty()
                        || part.isMimeType("image/*")
                        || part.isMimeType("text/calendar")
                        || part.isMimeType("text/csv"))) {
            files.add(part, name);
            CalendarPart.of(part).ifPresent(calendars::add);
        }
    }

    /** Of alternatives, the last that says anything is taken: senders put the richest last. */
    private void walk(Multipart children, boolean alternatives, int depth) throws MessagingException, IOException {
        int count = children.getCount();
        long written = written();
        for (int i = 0; i < count && !(alternatives && written() > written); i++) {
            walk(children.getBodyPart(alternatives ? count - 1 - i : i), depth);
        }
    }

    private long written() {
        return lines.stream().filter(line -> !line.gap()).count();
    }

    /** Written out as an inline forward would be, so that one rule strips both. */
    private void forwarded(MimeMessage inner, int depth) throws MessagingException, IOException {
        lines.add(new MailLine(ForwardHeaders.MARKER, ForwardHeaders.MARKER, MailLine.Kind.ATTACHED_MAIL, 0));
        Stream.of(
                        "From: " + header(inner, "From"),
                        "Subject: " + header(inner, "Subject"),
                        "Date: " + header(inner, "Date"),
                        "To:",
                        "")
                .map(MailLine::plain)
                .forEach(lines::add);
        walk(inner, depth);
    }

    /** Decoded, whether it came as encoded words or as raw bytes of any usual charset. */
    static String header(Part part, String name) throws MessagingException {
        String[] values = part.getHeader(name);
        return values == null ? "" : decoded(MimeUtility.unfold(values[0]));
    }

    static String fileName(Part part) throws MessagingException {
        return Html.shorten(decoded(Objects.requireNonNullElse(part.getFileName(), "")), RawFile.MAX_NAME_LENGTH);
    }

    private static String decoded(String raw) {
        boolean bytes = raw.chars().allMatch(c -> c <= 0xff);
        String text = bytes ? Decoding.text(raw.getBytes(StandardCharsets.ISO_8859_1)) : raw;
        try {
            return MimeUtility.decodeText(text).replaceAll("\\s+", " ").strip();
        } catch (UnsupportedEncodingException e) {
            return text.strip();
        }
    }

    private String text(Part part) throws MessagingException, IOException {
        byte[] bytes = bytes(part, textRoom);
        textRoom -= bytes.length;
        return charset(part).map(charset -> new String(bytes, charset)).orElseGet(() -> Decoding.text(bytes));
    }

    private static Optional<Charset> charset(Part part) throws MessagingException {
        try {
            return Optional.ofNullable(new ContentType(part.getContentType()).getParameter("charset"))
                    .map(name -> Charset.forName(MimeUtility.javaCharset(name)))
                    .filter(charset -> !VAGUE.contains(charset));
        } catch (jakarta.mail.internet.ParseException | IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }

    static byte[] bytes(Part part, int most) throws MessagingException, IOException {
        try (InputStream content = part.getInputStream()) {
            return content.readNBytes(most);
        }
    }
}
