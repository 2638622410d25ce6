package org.crier.ingest.superset;

import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.crier.model.notice.Eligibility;
import org.crier.model.notice.Eligibility.Level;
import org.crier.model.notice.Eligibility.Minimum;
import org.crier.model.notice.Eligibility.Scale;
import org.crier.model.placement.Job;
import org.crier.model.placement.Pay;
import org.jspecify.annotations.Nullable;

/** Turns the portal's account of a job into a {@link Job}. What the portal does not say stays unsaid. */
final class JobMapper {
    /** No campus offer pays this in a month: the portal's interval is wrong, or the amount is. */
    private static final double IMPLAUSIBLE_MONTHLY = 400_000;

    private JobMapper() {}

    static Job of(ListedJob listed, JobDetail detail, Instant readAt) {
        JobDetail.Terms terms = Objects.requireNonNullElse(detail.jobProfile(), JobDetail.Terms.NONE);
        return new Job(
                listed.id(),
                listed.company(),
                listed.role(),
                first(terms.location(), detail.jobProfileLocation(), listed.jobProfileLocation()),
                pay(terms),
                first(terms.ctcAdditionalInfo()),
                listed.category(),
                first(detail.positionType(), listed.positionType()),
                eligibility(detail.eligibilityCheckResult()),
                given(Stream.of(
                        terms.allowGenderFemale() ? "Female" : "",
                        terms.allowGenderMale() ? "Male" : "",
                        terms.allowGenderOther() ? "Other" : "")),
                given(terms.requiredSkills().stream()),
                given(terms.stages().stream()
                        .sorted(Comparator.comparingInt(JobDetail.Stage::sequence))
                        .map(JobDetail.Stage::name)),
                first(String.join("", given(Stream.of(terms.jobDescription(), terms.invitationCustomText())))),
                terms.documents().stream().flatMap(JobMapper::attachment).toList(),
                listed.createdAt(),
                listed.deadline(),
                readAt);
    }

    private static @Nullable Pay pay(JobDetail.Terms terms) {
        double amount = DoubleStream.of(terms.amount(), terms.ctcMin(), terms.ctcMax())
                .filter(value -> value > 0)
                .findFirst()
                .orElse(0);
        boolean monthly = terms.ctcInterval() != null
                && terms.ctcInterval().toLowerCase(Locale.ROOT).startsWith("m");
        if (monthly && amount >= IMPLAUSIBLE_MONTHLY) {
            boolean corrected = terms.effectiveCtc() > 0 && terms.effectiveCtc() < IMPLAUSIBLE_MONTHLY;
            return new Pay(Math.round(corrected ? terms.effectiveCtc() : amount), corrected);
        }
        return amount > 0 ? new Pay(Math.round(amount), monthly) : null;
    }

    private static Eligibility eligibility(JobDetail.@Nullable Check check) {
        if (check == null) {
            return new Eligibility(List.of(), List.of(), List.of(), false);
        }
        JobDetail.Courses courses =
                Objects.requireNonNullElse(check.courseCheckResult(), new JobDetail.Courses(List.of()));
        return new Eligibility(
                courses.openedForCourses().stream()
                        .map(JobMapper::course)
                        .distinct()
                        .toList(),
                check.academicResults().stream().flatMap(JobMapper::minimum).toList(),
                List.of(),
                false);
    }

    private static Eligibility.Course course(JobDetail.Course course) {
        String programme = course.program() == null ? null : course.program().shortName();
        return new Eligibility.Course(
                Objects.requireNonNullElse(programme, ""), Objects.requireNonNullElse(course.name(), ""));
    }

    private static Stream<Minimum> minimum(JobDetail.Academic academic) {
        Double required = academic.required();
        if (required == null || required <= 0) {
            return Stream.empty();
        }
        Level level = switch (Objects.requireNonNullElse(academic.level(), "UG").toUpperCase(Locale.ROOT)) {
            case "UG" -> Level.UNDERGRADUATE;
            case "PG" -> Level.POSTGRADUATE;
            case "CLASS_X" -> Level.CLASS_X;
            case "CLASS_XII" -> Level.CLASS_XII;
            case "DUAL", "DUAL_DEGREE" -> Level.DUAL_DEGREE;
            default -> Level.OTHER;
        };
        return Stream.of(new Minimum(null, level, required, required <= 10 ? Scale.CGPA : Scale.PERCENT));
    }

    private static Stream<Job.Attachment> attachment(JobDetail.Attachment document) {
        return document.identifier() == null || document.name() == null
                ? Stream.empty()
                : Stream.of(new Job.Attachment(document.identifier(), document.name()));
    }

    private static @Nullable String first(@Nullable String... values) {
        return given(Arrays.stream(values)).stream().findFirst().orElse(null);
    }

    private static List<String> given(Stream<@Nullable String> values) {
        return values.filter(Objects::nonNull)
                .map(String::strip)
                .filter(value -> !value.isEmpty())
                .toList();
    }
}
