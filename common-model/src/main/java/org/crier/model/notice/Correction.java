package org.crier.model.notice;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crier.model.InvalidInput;
import org.jspecify.annotations.Nullable;

/**
 * What the office says of a notice, in place of what Crier would read. What is null stays as it is read.
 *
 * @param company empty for none
 * @param deadlineIsDay only the day of {@code deadline} counts
 * @param listMeans what holds for every student on its list
 * @param groups what holds for single groups of them, in place of {@code listMeans}
 * @param parts what becomes of the tables and files that are held, in the order in which it was said
 */
public record Correction(
        @Nullable Category category,
        @Nullable String company,
        @Nullable Instant deadline,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean deadlineIsDay,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean noDeadline,
        @Nullable StudentOutcome listMeans,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<GroupNews> groups,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<PartChoice> parts) {
    /** @param id a {@link HeldPart#id()} */
    public record PartChoice(String id, HeldPart.Choice choice) {
        public PartChoice {
            InvalidInput.required(id, "correction.parts.id");
            InvalidInput.required(choice, "correction.parts.choice");
        }
    }

    /** @param id a {@link StudentGroup#id()} */
    public record GroupNews(String id, StudentOutcome means) {
        public GroupNews {
            InvalidInput.required(id, "correction.groups.id");
            InvalidInput.required(means, "correction.groups.means");
        }
    }

    public static final Correction NONE = new Correction(null, null, null, false, false, null);

    /** The evidence of a fact that a correction has set. */
    public static final String EVIDENCE = "Set by the office";

    public Correction {
        groups.forEach(group -> InvalidInput.required(group, "each of correction.groups"));
        parts.forEach(part -> InvalidInput.required(part, "each of correction.parts"));
        InvalidInput.unless(company == null || company.length() <= 200, "A company's name has at most 200 characters.");
        InvalidInput.unless(
                deadline == null || !noDeadline, "Give a deadline, or say that there is none, but not both.");
        InvalidInput.unless(
                deadline == null || (deadline.isAfter(Instant.EPOCH) && deadline.isBefore(RawNotice.LATEST)),
                "A deadline must be between 1970 and 2200.");
    }

    public Correction(
            @Nullable Category category,
            @Nullable String company,
            @Nullable Instant deadline,
            boolean deadlineIsDay,
            boolean noDeadline,
            @Nullable StudentOutcome listMeans) {
        this(category, company, deadline, deadlineIsDay, noDeadline, listMeans, List.of(), List.of());
    }

    /** Says only what becomes of one part. */
    public static Correction of(PartChoice part) {
        return new Correction(null, null, null, false, false, null, List.of(), List.of(part));
    }

    /** Says only what these groups' news is. */
    public static Correction of(List<GroupNews> groups) {
        return new Correction(null, null, null, false, false, null, groups, List.of());
    }

    /** What this says of one group, if anything. */
    public Optional<StudentOutcome> newsFor(StudentGroup group) {
        return groups.stream()
                .filter(news -> news.id().equals(group.id()))
                .map(GroupNews::means)
                .findFirst()
                .or(() -> Optional.ofNullable(listMeans));
    }

    public boolean setsDeadline() {
        return deadline != null || noDeadline;
    }

    /** This, and of an earlier one what this leaves open. */
    public Correction over(Correction earlier) {
        Correction due = setsDeadline() ? this : earlier;
        return new Correction(
                category == null ? earlier.category : category,
                company == null ? earlier.company : company,
                due.deadline,
                due.deadlineIsDay,
                due.noDeadline,
                listMeans == null ? earlier.listMeans : listMeans,
                Stream.concat(
                                groups.stream(),
                                earlier.groups.stream()
                                        .filter(old -> listMeans == null
                                                && groups.stream()
                                                        .noneMatch(news ->
                                                                news.id().equals(old.id()))))
                        .toList(),
                Stream.concat(earlier.parts.stream().filter(old -> !parts.contains(old)), parts.stream())
                        .toList());
    }
}
