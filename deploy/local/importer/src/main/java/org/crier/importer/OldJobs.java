package org.crier.importer;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crier.model.notice.Detail;
import org.crier.model.notice.Eligibility;
import org.crier.model.placement.Job;
import org.crier.model.placement.Pay;
import org.jspecify.annotations.Nullable;

/** An old document of {@code Jobs} as a {@link Job}. */
final class OldJobs {
    /** The portal sometimes calls a yearly amount monthly. */
    private static final long IMPLAUSIBLE_MONTHLY = 400_000;

    private static final Pattern MONTHLY =
            Pattern.compile("(?i)\\D*[\\d,.]+\\D*(?:month|\\bp\\.?m\\b|stipend)\\D*|\\D*stipend\\D*[\\d,.]+[^\\dl]*");

    private OldJobs() {}

    static Instant saved(OldDocument old) {
        return old.timeOrCreation("updated_at", "saved_at", "created_at");
    }

    static Job read(OldDocument old) {
        return new Job(
                old.required("id", "job_id"),
                old.required("company"),
                old.required("job_profile", "job_title"),
                old.text("location", "position_details.job_location", "position_details.location")
                        .filter(place -> !place.equals("Unknown"))
                        .orElse(null),
                pay(old),
                old.textOrNull("package_info"),
                old.textOrNull("placement_category"),
                old.textOrNull("placement_type", "position_details.job_type"),
                eligibility(old),
                old.texts("allowed_genders"),
                old.texts("required_skills"),
                old.texts("hiring_flow"),
                old.textOrNull("job_description", "description", "content"),
                old.list("documents").stream()
                        .flatMap(document -> document
                                .text("identifier")
                                .map(id -> new Job.Attachment(
                                        id, document.text("name").orElse(id)))
                                .stream())
                        .toList(),
                old.time("createdAt", "posted_at", "created_at").orElse(null),
                old.time("deadline", "application_deadline").orElse(null),
                saved(old),
                details(old));
    }

    /** A monthly amount in words has been read as twelve of them. */
    private static @Nullable Pay pay(OldDocument old) {
        boolean monthly =
                old.text("annum_months").orElse("").toLowerCase(Locale.ROOT).startsWith("m");
        boolean monthlyInWords = old.text("package", "compensation")
                .filter(MONTHLY.asMatchPredicate())
                .isPresent();
        return OldAmounts.rupees(old, "package", "compensation")
                .map(rupees -> monthlyInWords
                        ? new Pay(Math.round(rupees / 12.0), true)
                        : new Pay(rupees, monthly && rupees < IMPLAUSIBLE_MONTHLY))
                .orElse(null);
    }

    private static List<Detail> details(OldDocument old) {
        Optional<String> positions = old.text(
                        "position_details.total_positions",
                        "position_details.positions",
                        "position_details.number_of_positions",
                        "position_details.openings")
                .filter(count -> !count.equals("0"));
        Optional<String> bonus =
                OldAmounts.rupees(old, "compensation.bonus").map(rupees -> new Pay(rupees, false).amount());
        return Stream.concat(
                        positions.map(count -> new Detail("Positions", count)).stream(),
                        bonus.map(amount -> new Detail("Bonus", amount)).stream())
                .toList();
    }

    private static Eligibility eligibility(OldDocument old) {
        Stream<Eligibility.Minimum> stored = old.list("eligibility_marks").stream()
                .flatMap(mark -> minimum(mark.text("level").orElse("UG"), mark.number("criteria")));
        Stream<Eligibility.Minimum> published =
                minimum("UG", old.number("qualification_criteria.min_cgpa", "qualification_criteria.cgpa"));
        return new Eligibility(
                old.texts("eligibility_courses", "qualification_criteria.branches").stream()
                        .map(OldJobs::course)
                        .toList(),
                Stream.concat(stored, published).toList(),
                old.texts("qualification_criteria.batch_years").stream()
                        .filter(year -> year.matches("\\d{4}"))
                        .map(Integer::valueOf)
                        .toList(),
                false);
    }

    private static Eligibility.Course course(String name) {
        String[] parts = name.split(" - ", 2);
        return new Eligibility.Course(
                parts.length == 1 || parts[0].equals("Unknown") ? "" : parts[0], parts[parts.length - 1]);
    }

    private static Stream<Eligibility.Minimum> minimum(String name, Optional<Double> least) {
        Eligibility.Level level = Map.of(
                        "UG",
                        Eligibility.Level.UNDERGRADUATE,
                        "PG",
                        Eligibility.Level.POSTGRADUATE,
                        "CLASS_X",
                        Eligibility.Level.CLASS_X,
                        "CLASS_XII",
                        Eligibility.Level.CLASS_XII,
                        "DUAL",
                        Eligibility.Level.DUAL_DEGREE,
                        "DUAL_DEGREE",
                        Eligibility.Level.DUAL_DEGREE)
                .getOrDefault(name, Eligibility.Level.OTHER);
        return least
                .filter(value -> value > 0)
                .map(value -> new Eligibility.Minimum(
                        null, level, value, value <= 10 ? Eligibility.Scale.CGPA : Eligibility.Scale.PERCENT))
                .stream();
    }
}
