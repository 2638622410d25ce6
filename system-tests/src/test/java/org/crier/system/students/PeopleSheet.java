package org.crier.system.students;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.crier.model.notice.RawFile;
import org.crier.model.notice.RawNotice;

/** A few people, each beside a private cell, in one of the many forms that an office might send. */
record PeopleSheet(List<List<String>> rows) {
    /** Every private cell has these digits, as a mark. */
    static final String PRIVATE_CELL = "73.19";

    private static final List<String> NAMES =
            List.of("Tarun Vellore", "Nisha Okhade", "Kota V S R Satya Teja", "Zubair Lakdawala", "Meenakshi Ramdurg");
    private static final List<String> OVER_NAMES =
            List.of("Name", "Student", "Who", "Participant", "नाम", "Members", "");
    private static final List<String> OVER_CELLS =
            List.of("Marks", "Lab", "Panel", "Q1", "अंक", "Position", "Room", "");
    private static final List<UnaryOperator<String>> CASES =
            List.of(text -> text, text -> text.toLowerCase(Locale.ROOT), text -> text.toUpperCase(Locale.ROOT));

    enum Container {
        TABLE,
        BARS,
        LINES,
        CSV,
        NAMELESS_FILE,
        WEB_PAGE,
        TEXT_FILE,
        ZIP
    }

    static PeopleSheet random(Random random) {
        UnaryOperator<String> casing = pick(CASES, random);
        boolean numbered = random.nextBoolean();
        List<List<String>> rows = new ArrayList<>();
        if (random.nextInt(4) > 0) {
            rows.add(List.of(
                    pick(List.of("Roll No", "ID", ""), random), pick(OVER_NAMES, random), pick(OVER_CELLS, random)));
        }
        for (int at = random.nextInt(3); at < NAMES.size(); at++) {
            rows.add(List.of("VRK24ME10" + at, NAMES.get(at), PRIVATE_CELL));
        }
        return new PeopleSheet(rows.stream()
                .map(row -> row.stream().skip(numbered ? 0 : 1).map(casing).toList())
                .toList());
    }

    RawNotice notice(String title, Container container) {
        String table = joined("</td><td>", "</td></tr><tr><td>");
        String html = "<table><tr><td>" + table + "</td></tr></table>";
        byte[] csv = (joined(",", "\r\n") + "\r\n").getBytes(UTF_8);
        String content = switch (container) {
            case TABLE -> html;
            case BARS -> joined(" | ", "<br>");
            case LINES -> joined(" - ", "<br>");
            default -> "";
        };
        List<RawFile> files = switch (container) {
            case CSV -> List.of(RawFile.of("sheet.csv", csv));
            case NAMELESS_FILE -> List.of(RawFile.of("attachment", csv));
            case WEB_PAGE -> List.of(RawFile.of("sheet.htm", html.getBytes(UTF_8)));
            case TEXT_FILE -> List.of(RawFile.of("sheet.txt", joined("  ", "\n").getBytes(UTF_8)));
            case ZIP -> List.of(RawFile.of("sheets.zip", zipped(csv)));
            default -> List.of();
        };
        return new RawNotice(
                title,
                "desk",
                title,
                "<p>For your information.</p>" + content,
                null,
                null,
                null,
                null,
                false,
                files,
                null);
    }

    private String joined(String betweenCells, String betweenRows) {
        return rows.stream().map(row -> String.join(betweenCells, row)).collect(Collectors.joining(betweenRows));
    }

    private static byte[] zipped(byte[] file) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("results/sheet.csv"));
            zip.write(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static <T> T pick(List<T> values, Random random) {
        return values.get(random.nextInt(values.size()));
    }
}
