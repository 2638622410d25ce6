package org.crier.formatter.files;

import java.awt.Rectangle;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.crier.formatter.files.Tesseract.Word;

/** Reads cleaned pages until its time is up, and judges whether their writing was made out. */
final class ScanReader {
    /** So many letters, and this share of all, may stay unread: a signature, a stamp, a logo. */
    private static final int LETTERS_OF_ORNAMENT = 25;

    private static final double SHARE_OF_SLIPS = 0.05;

    record Reading(List<PdfLine> lines, boolean whole) {}

    private record Attempt(List<PdfLine> lines, int unread) {}

    private final Tesseract tesseract;
    private final long deadline;

    /** @param deadline by {@link System#nanoTime} */
    ScanReader(Path program, long deadline) {
        this.tesseract = new Tesseract(program);
        this.deadline = deadline;
    }

    Reading read(List<ScanPage> pages) {
        List<PdfLine> lines = new ArrayList<>();
        boolean whole = true;
        for (ScanPage page : pages) {
            if (deadline - System.nanoTime() < 0) {
                return new Reading(lines, false);
            }
            Optional<Attempt> best = attempt(page, false)
                    .map(upright -> madeOut(page, upright) || upright.unread < page.letters() / 3
                            ? upright
                            : attempt(page, true)
                                    .filter(turned -> turned.unread < upright.unread / 2)
                                    .orElse(upright));
            best.ifPresent(attempt -> lines.addAll(attempt.lines));
            whole &= best.filter(attempt -> madeOut(page, attempt)).isPresent();
        }
        return new Reading(lines, whole);
    }

    private static boolean madeOut(ScanPage page, Attempt attempt) {
        return attempt.lines.isEmpty()
                ? page.letters() < ScanWriting.FEWEST_LETTERS
                : attempt.unread
                        <= Math.min(
                                LETTERS_OF_ORNAMENT + SHARE_OF_SLIPS * page.letters(),
                                Math.max(ScanWriting.FEWEST_LETTERS, page.letters() / 2));
    }

    private Optional<Attempt> attempt(ScanPage page, boolean upsideDown) {
        Bitmap bitmap = upsideDown ? page.bitmap().turned().turned() : page.bitmap();
        ScanWriting writing = ScanWriting.on(bitmap);
        return words(bitmap, false)
                .map(words -> improved(bitmap, writing, words))
                .map(words -> new Attempt(
                        ScanLines.of(page, bitmap, words), writing.lettersOutside(boxes(words, Word.SURE))));
    }

    /**
     * Tesseract runs the lines of a cell together where its neighbours stand halfway between them. They are read well
     * once the words that are certain have been rubbed out.
     */
    private List<Word> improved(Bitmap bitmap, ScanWriting writing, List<Word> first) {
        List<Rectangle> certain = boxes(first, Word.CERTAIN);
        int doubtful = writing.lettersOutside(certain);
        if (doubtful == 0 || doubtful > 0.7 * writing.letters()) {
            return first;
        }
        certain.forEach(box -> bitmap.rubOut(new Rectangle(box.x - 2, box.y - 2, box.width + 4, box.height + 4)));
        List<Word> words = new ArrayList<>(first);
        for (Word word : words(bitmap, true).orElse(List.of())) {
            if (word.confidence() >= Word.SURE
                    && words.stream()
                            .filter(word::overlaps)
                            .allMatch(other -> other.confidence() < word.confidence())) {
                words.removeIf(word::overlaps);
                words.add(word);
            }
        }
        return words;
    }

    private Optional<List<Word>> words(Bitmap bitmap, boolean scattered) {
        Duration left = Duration.ofNanos(deadline - System.nanoTime());
        return left.isNegative() ? Optional.empty() : tesseract.words(bitmap, scattered, left);
    }

    private static List<Rectangle> boxes(List<Word> words, int leastConfidence) {
        return words.stream()
                .filter(word -> word.confidence() >= leastConfidence)
                .map(Word::box)
                .toList();
    }
}
