package org.crier.formatter.gemini;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.crier.formatter.markup.WordMatcher;
import org.crier.formatter.reading.CriteriaReader;
import org.crier.formatter.reading.DriveChangeReader;
import org.crier.formatter.reading.FactsBuilder;
import org.crier.formatter.reading.NoticeReading;
import org.crier.model.notice.DriveChange;
import org.crier.model.notice.Eligibility;
import org.crier.model.notice.Evidence;
import org.crier.model.notice.Student;
import org.crier.model.notice.StudentOutcome;
import org.jspecify.annotations.Nullable;

/** Weighs what the model says of outcomes, of the drive's state and of criteria. A claim whose words the notice lacks is ignored. */
record ClaimMerger(NoticeReading rules, GeminiExtraction answer, ExtractionVerifier evidence) {
    private record Outcome(StudentOutcome value, String words) {}

    /** The model never sees a row, so it has no say where a row decided. */
    List<Student> students() {
        List<Outcome> claims = answer.lists().stream()
                .flatMap(claim -> named(StudentOutcome.values(), claim.value())
                        .flatMap(value -> words(claim.words()).map(words -> new Outcome(value, words)))
                        .stream())
                .toList();
        String wording = rules.wording();
        Map<String, List<Outcome>> byIntroduction = new HashMap<>();
        List<String> introductions = rules.students().stream()
                .map(ClaimMerger::introduction)
                .distinct()
                .filter(words -> wording.contains(words.replace("…", "")))
                .toList();
        introductions.forEach(words -> byIntroduction.put(
                words,
                claims.stream()
                        .filter(claim -> introductions.size() == 1
                                || WordMatcher.contain(words, claim.words())
                                || WordMatcher.contain(claim.words(), words))
                        .toList()));
        return rules.students().stream()
                .map(student -> weighed(student, byIntroduction.getOrDefault(introduction(student), List.of())))
                .toList();
    }

    private static String introduction(Student student) {
        return Objects.toString(student.evidence(), "");
    }

    private static Student weighed(Student student, List<Outcome> claims) {
        Optional<Outcome> dissent = claims.stream()
                .filter(claim -> claim.value().good() != student.outcome().good())
                .findFirst();
        if (dissent.isPresent()) {
            return student.with(
                    StudentOutcome.LISTED,
                    student.outcome().good() ? dissent.get().words() : student.evidence());
        }
        if (claims.stream().map(Outcome::value).distinct().count() != 1) {
            return student;
        }
        Outcome claim = claims.get(0);
        boolean lesser = student.outcome() == StudentOutcome.SELECTED && claim.value() == StudentOutcome.THROUGH;
        return lesser || (student.outcome() == StudentOutcome.LISTED && claim.value() != StudentOutcome.LISTED)
                ? student.with(claim.value(), claim.words())
                : student;
    }

    /** The whole sentence is tested, since a quotation may leave out its "not" or its "if". */
    void state(FactsBuilder builder) {
        GeminiExtraction.Claim claim = answer.state();
        Optional<String> sentence = claim == null
                ? Optional.empty()
                : words(claim.words()).map(evidence::sentenceOf).filter(DriveChangeReader::asserts);
        if (claim != null && builder.change == null && sentence.isPresent()) {
            named(DriveChange.values(), claim.value()).ifPresent(change -> {
                builder.change = change;
                builder.restsOn(Evidence.Claim.CHANGE, sentence.get());
            });
        }
    }

    /** Each value must be in the words. The model may have passed over others, so the criteria count as incomplete. */
    void criteria(FactsBuilder builder) {
        GeminiExtraction.Criteria claim = answer.criteria();
        String words = claim == null
                ? ""
                : words(claim.words())
                        .map(evidence::sentenceOf)
                        .filter(CriteriaReader::firm)
                        .orElse("");
        if (claim == null || words.isEmpty() || builder.eligibility != null) {
            return;
        }
        List<Eligibility.Minimum> minimums = Stream.ofNullable(claim.minimumCgpa())
                .filter(least ->
                        least > 4 && least <= 10 && CriteriaReader.grades(words).equals(Set.of(least)))
                .map(least ->
                        new Eligibility.Minimum(null, Eligibility.Level.UNDERGRADUATE, least, Eligibility.Scale.CGPA))
                .toList();
        boolean branchesStated =
                claim.branches().stream().allMatch(branch -> branch != null && WordMatcher.contain(words, branch))
                        && claim.branches().size() >= CriteriaReader.branchesIn(words);
        boolean batchesStated =
                claim.batches().stream().allMatch(year -> year != null && WordMatcher.contain(words, year.toString()))
                        && claim.batches().size()
                                >= WordMatcher.of(words).stream()
                                        .filter(word -> word.matches("20\\d\\d"))
                                        .count();
        List<Eligibility.Course> courses = branchesStated
                ? claim.branches().stream()
                        .map(branch -> new Eligibility.Course(Eligibility.Course.ANY, branch))
                        .toList()
                : List.of();
        List<Integer> batches = batchesStated ? claim.batches() : List.of();
        if (!minimums.isEmpty() || !courses.isEmpty() || !batches.isEmpty()) {
            builder.eligibility = new Eligibility(courses, minimums, batches, false, true);
            builder.restsOn(Evidence.Claim.CRITERIA, words);
        }
    }

    private Optional<String> words(@Nullable String claimed) {
        return Optional.ofNullable(evidence.instructed() ? null : evidence.quote(claimed));
    }

    private static <T extends Enum<T>> Optional<T> named(T[] values, @Nullable String name) {
        return Stream.of(values)
                .filter(value -> value.name().equalsIgnoreCase(name))
                .findFirst();
    }
}
