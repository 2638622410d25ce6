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
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.crier.model.InvalidInput;
import org.crier.runtime.files.Decoding;
import org.crier.runtime.files.Spreadsheet;
import org.crier.telegram.text.Html;

/** Gathers the lines, student lists and attachment names of a mail, however its parts are nested. */
final class MimePartReader {
    private static final int MAX_DEPTH = 12;
    private static final int MAX_PARTS = 200;
    private static final int MAX_TEXT_BYTES = 2 * 1024 * 1024;
    /** Senders give these names to UTF-8 and windows-1252 alike. */
    private static final Set<Charset> VAGUE = Set.of(StandardCharsets.US_ASCII, StandardCharsets.ISO_8859_1, UTF_8);

    final List<MailLine> lines = new ArrayList<>();
    final List<String> tables = new ArrayList<>();
    final List<String> attachments = new ArrayList<>();
    private int parts;

    void walk(Part part, int depth) throws MessagingException, IOException {
        InvalidInput.unless(depth <= MAX_DEPTH && ++parts <= MAX_PARTS, "it has too many parts");
        String name = fileName(part);
        boolean attached = Part.ATTACHMENT.equalsIgnoreCase(part.getDisposition());
        if (part.isMimeType("multipart/*") && part.getContent() instanceof Multipart children) {
            walk(children, part.isMimeType("multipart/alternative"), depth + 1);
        } else if (part.isMimeType("message/rfc822") && part.getContent() instanceof MimeMessage inner) {
            forwarded(inner, depth + 1);
        } else if (name.toLowerCase(Locale.ROOT).matches(".*\\.(csv|tsv|xlsx?|xlsm|ods)")
                || part.isMimeType("text/csv")) {
            spreadsheet(part, name.isEmpty() ? "a list" : name);
        } else if (name.isEmpty() && !attached && part.isMimeType("text/html")) {
            lines.addAll(HtmlLineReader.of(text(part)));
        } else if (name.isEmpty() && !attached && part.isMimeType("text/plain")) {
            text(part)
                    .lines()
                    .map(line -> MailLine.plain(line.replaceFirst("^[> ]*>( |$)", "")))
                    .forEach(lines::add);
            lines.add(MailLine.GAP);
        } else if (attached
                || (!name.isEmpty() && !(part.isMimeType("image/*") && part.getHeader("Content-ID") != null))) {
            attachments.add(name.isEmpty() ? "a file without a name" : name);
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
        Stream.of(
                        ForwardHeaders.MARKER,
                        "From: " + header(inner, "From"),
                        "Subject: " + header(inner, "Subject"),
                        "Date:",
                        "To:",
                        "")
                .map(MailLine::plain)
                .forEach(lines::add);
        walk(inner, depth);
    }

    private void spreadsheet(Part part, String name) throws MessagingException, IOException {
        try {
            String table = StudentTableExtractor.of(Spreadsheet.read(bytes(part, Spreadsheet.MAX_BYTES + 1)));
            tables.add(table);
            if (table.isEmpty()) {
                attachments.add(name);
            }
        } catch (InvalidInput unreadable) {
            attachments.add(name + " (not read: " + unreadable.reason().split(";", 2)[0] + ")");
        }
    }

    /** Decoded, whether it came as encoded words or as raw bytes of any usual charset. */
    static String header(Part part, String name) throws MessagingException {
        String[] values = part.getHeader(name);
        return values == null ? "" : decoded(MimeUtility.unfold(values[0]));
    }

    private static String fileName(Part part) throws MessagingException {
        return Html.shorten(decoded(Objects.requireNonNullElse(part.getFileName(), "")), 150);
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

    private static String text(Part part) throws MessagingException, IOException {
        byte[] bytes = bytes(part, MAX_TEXT_BYTES);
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

    private static byte[] bytes(Part part, int most) throws MessagingException, IOException {
        try (InputStream content = part.getInputStream()) {
            return content.readNBytes(most);
        }
    }
}
