package org.crier.formatter.files;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.awt.Rectangle;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The program that recognises words. */
record Tesseract(Path program) {
    private static final int MOST_BYTES = 1024 * 1024;

    /** @param confidence out of a hundred */
    record Word(Rectangle box, double confidence, String text) {
        static final int SURE = 60;
        static final int CERTAIN = 85;

        boolean overlaps(Word other) {
            return box.contains(other.box.getCenterX(), other.box.getCenterY())
                    || other.box.contains(box.getCenterX(), box.getCenterY());
        }
    }

    static @Nullable Path onPath() {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .map(folder -> Path.of(folder, "tesseract"))
                .filter(file -> file.isAbsolute() && Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst()
                .orElse(null);
    }

    /**
     * Empty if it failed or ran out of time.
     *
     * @param scattered the words stand in no lines
     */
    Optional<List<Word>> words(Bitmap page, boolean scattered, Duration patience) {
        // It takes any input that is no picture for a list of files and addresses, so the header is always ours.
        byte[] header = ("P5\n" + page.width + " " + page.height + "\n255\n").getBytes(US_ASCII);
        ChildProcess.Output output = new ChildProcess(List.of(
                        program.toString(),
                        "stdin",
                        "stdout",
                        "--psm",
                        scattered ? "11" : "6",
                        "--dpi",
                        "250",
                        "-c",
                        "tessedit_do_invert=0",
                        "-c",
                        "tessedit_create_tsv=1"))
                .run(patience, MOST_BYTES, header, page.pixels);
        return output.status() != 0
                ? Optional.empty()
                : Optional.of(output.lines().stream()
                        .map(line -> line.split("\t", -1))
                        .filter(fields -> fields.length == 12 && fields[0].equals("5") && !fields[11].isBlank())
                        .map(Tesseract::word)
                        .toList());
    }

    /** It takes the I of "Iyer" for an l, gives a lone capital in both cases, and reads the stub of a rule as a sign. */
    private static String mended(String word) {
        return word.replaceAll("^[|_‘—]+(?=.)|(?<=.)[|_]+$", "")
                .replaceFirst("^l(?=[bcdfghjkmnpqrstvz]|yer|yengar)", "I")
                .replaceFirst("^(\\p{Lu})(?=\\p{Ll}\\.$)(?i:\\1)", "$1");
    }

    private static Word word(String[] fields) {
        return new Word(
                new Rectangle(
                        Integer.parseInt(fields[6]),
                        Integer.parseInt(fields[7]),
                        Integer.parseInt(fields[8]),
                        Integer.parseInt(fields[9])),
                Double.parseDouble(fields[10]),
                mended(fields[11].strip()));
    }
}
