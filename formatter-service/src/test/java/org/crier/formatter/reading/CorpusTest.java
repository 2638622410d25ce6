package org.crier.formatter.reading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.crier.formatter.FormatterFixture;
import org.crier.formatter.markup.WordMatcher;
import org.crier.model.Json;
import org.crier.model.notice.Eligibility;
import org.crier.model.notice.Facts;
import org.crier.model.notice.RawNotice;
import org.crier.model.notice.Student;
import org.crier.model.notice.StudentOutcome;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Reads invented, model-labelled notices in many offices' styles, each on its own. Reading less than a notice says is
 * scored; reading what it does not say fails. The manual's figures are of those in {@code measured.jsonl}.
 */
class CorpusTest {
    record Labelled(
            String id,
            String title,
            String content,
            Instant publishedAt,
            String company,
            String deadline,
            String change,
            Map<String, StudentOutcome> students,
            Criteria criteria,
            boolean plain) {}

    record Criteria(Double cgpa, List<String> branches, List<Integer> batches) {}

    private static final String PLAIN = "facts of labelled postings and plainly titled lists";

    private final List<String> untrue = new ArrayList<>();
    private final Map<String, Integer> stated = new TreeMap<>();
    private final Map<String, Integer> found = new TreeMap<>();

    @ParameterizedTest
    @ValueSource(strings = {"notices.jsonl", "measured.jsonl"})
    void nothingUntrueIsReadAndMostOfWhatIsPlain(String file) throws IOException {
        try (InputStream corpus = getClass().getResourceAsStream("/corpus/" + file)) {
            new String(corpus.readAllBytes(), UTF_8)
                    .lines()
                    .map(line -> Json.read(line, Labelled.class))
                    .forEach(this::score);
        }
        stated.forEach((kind, count) ->
                System.out.printf("%s, %s: %d of %d%n", file, kind, found.getOrDefault(kind, 0), count));

        assertThat(untrue).isEmpty();
        assertThat(found.get(PLAIN)).isGreaterThanOrEqualTo((int) Math.ceil(stated.get(PLAIN) * 0.75));
    }

    private void score(Labelled label) {
        RawNotice raw = new RawNotice(
                label.id(), "office", label.title(), label.content(), null, label.publishedAt(), null, null, false);
        NoticeReading reading =
                new NoticeReader(FormatterFixture.TIMES).read(raw, NoticeOrigin.of(raw, label.publishedAt()));
        Facts facts = reading.facts();
        Map<String, StudentOutcome> read = reading.students().stream()
                .collect(Collectors.toMap(
                        student -> Objects.toString(student.enrollment(), student.name()),
                        Student::outcome,
                        (one, other) -> one));
        label.students().forEach((number, outcome) -> {
            count(label, "students", number, read.containsKey(number) ? number : null, String::equals);
            StudentOutcome got = read.get(number) == StudentOutcome.LISTED ? null : read.get(number);
            count(
                    label,
                    outcome.good() ? "good news" : "bad news",
                    outcome == StudentOutcome.LISTED ? null : outcome,
                    got,
                    StudentOutcome::equals);
        });
        read.forEach((number, outcome) -> count(
                label,
                "good news",
                null,
                outcome.good() && !label.students().containsKey(number) ? number : null,
                String::equals));
        count(
                label,
                "deadlines",
                label.deadline() == null
                        ? null
                        : FormatterFixture.at(
                                label.deadline().contains("T") ? label.deadline() : label.deadline() + "T23:59"),
                facts.deadline(),
                Instant::equals);
        count(
                label,
                "companies",
                label.company(),
                facts.company(),
                (wanted, got) -> WordMatcher.contain(wanted, got) || WordMatcher.contain(got, wanted));
        count(
                label,
                "changes",
                label.change(),
                facts.change() == null ? null : facts.change().wireName(),
                CorpusTest::sameEffect);
        count(
                label,
                "least CGPAs",
                label.criteria() == null ? null : label.criteria().cgpa(),
                facts.eligibility() == null
                        ? null
                        : facts.eligibility().minimums().stream()
                                .filter(least -> least.scale() == Eligibility.Scale.CGPA)
                                .map(Eligibility.Minimum::value)
                                .findFirst()
                                .orElse(null),
                Double::equals);
    }

    /** The labels do not tell a round that is called off from one that is put off. An extension is one kind of correction. */
    private static boolean sameEffect(String labelled, String read) {
        return labelled.equals(read.replaceFirst("round_.*", "postponed"))
                || read.equals("round_" + labelled)
                || (labelled.equals("extended") && read.equals("corrected"));
    }

    private <T> void count(Labelled label, String kind, T wanted, T got, BiPredicate<T, T> agrees) {
        List<String> totals = label.plain() && !kind.matches("students|changes") ? List.of(kind, PLAIN) : List.of(kind);
        if (wanted != null) {
            totals.forEach(total -> stated.merge(total, 1, Integer::sum));
        }
        if (got != null && wanted != null && agrees.test(wanted, got)) {
            totals.forEach(total -> found.merge(total, 1, Integer::sum));
        } else if (got != null) {
            untrue.add("%s, %s: %s for %s".formatted(label.id(), kind, got, wanted));
        }
    }
}
