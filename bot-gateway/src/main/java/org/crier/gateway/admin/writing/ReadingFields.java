package org.crier.gateway.admin.writing;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crier.model.InvalidInput;
import org.crier.model.notice.Category;
import org.crier.model.notice.Correction;
import org.crier.model.notice.HeldPart;
import org.crier.model.notice.StudentGroup;
import org.crier.model.notice.StudentOutcome;

/** The fields with which a clerk overrules what Crier reads, as they were typed. An empty one overrules nothing. */
public record ReadingFields(
        String category,
        String company,
        boolean noCompany,
        String deadlineDay,
        String deadlineTime,
        boolean noDeadline,
        String list,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Correction.GroupNews> groups,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Correction.PartChoice> parts) {
    public static final ReadingFields EMPTY = new ReadingFields("", "", false, "", "", false, "", List.of(), List.of());

    /** @throws InvalidInput naming the field that cannot be read */
    public Correction correction(ZoneId zone) {
        InvalidInput.unless(!deadlineDay.isEmpty() || deadlineTime.isEmpty(), "The deadline has a time, but no day.");
        InvalidInput.unless(
                !noCompany || company.isBlank(), "Give a company, or say that there is none, but not both.");
        return new Correction(
                category.isEmpty()
                        ? null
                        : Category.named(category).orElseThrow(() -> new InvalidInput("That is no category.")),
                noCompany ? "" : company.isBlank() ? null : company.strip(),
                deadlineDay.isEmpty()
                        ? null
                        : time(
                                deadlineDay + "T" + (deadlineTime.isEmpty() ? "12:00" : deadlineTime),
                                zone,
                                "The deadline"),
                !deadlineDay.isEmpty() && deadlineTime.isEmpty(),
                noDeadline,
                list.isEmpty() ? null : outcome(list),
                groups,
                parts);
    }

    /** @throws InvalidInput for any other word than a {@link StudentOutcome#wireName()} */
    public static StudentOutcome outcome(String typed) {
        return Stream.of(StudentOutcome.values())
                .filter(outcome -> outcome.wireName().equals(typed))
                .findFirst()
                .orElseThrow(() -> new InvalidInput("That is nothing that a list can mean."));
    }

    /** @throws InvalidInput for any other word than a {@link HeldPart.Choice#wireName()} */
    public static HeldPart.Choice choice(String typed) {
        return Stream.of(HeldPart.Choice.values())
                .filter(choice -> choice.wireName().equals(typed))
                .findFirst()
                .orElseThrow(
                        () -> new InvalidInput("The choice for a table or a file must be share, keep or confirm."));
    }

    /** What the clerk has said of this group, or else of the whole list. */
    public Optional<StudentOutcome> newsFor(StudentGroup group) {
        return Correction.of(groups)
                .newsFor(group)
                .or(() -> Optional.of(list).filter(typed -> !typed.isEmpty()).map(ReadingFields::outcome));
    }

    /** As a browser's date and time fields write it. */
    static Instant time(String typed, ZoneId zone, String what) {
        try {
            return LocalDateTime.parse(typed).atZone(zone).toInstant();
        } catch (DateTimeParseException e) {
            throw new InvalidInput(what + " is no day and time, such as 2026-09-14 and 17:00.");
        }
    }
}
