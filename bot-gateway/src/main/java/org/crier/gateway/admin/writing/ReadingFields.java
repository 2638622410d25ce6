package org.crier.gateway.admin.writing;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.stream.Stream;
import org.crier.model.InvalidInput;
import org.crier.model.notice.Category;
import org.crier.model.notice.Correction;
import org.crier.model.notice.StudentOutcome;

/** The fields with which a clerk overrules what Crier reads, as they were typed. An empty one overrules nothing. */
public record ReadingFields(
        String category,
        String company,
        boolean noCompany,
        String deadlineDay,
        String deadlineTime,
        boolean noDeadline,
        String list) {
    public static final ReadingFields EMPTY = new ReadingFields("", "", false, "", "", false, "");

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
                list.isEmpty()
                        ? null
                        : Stream.of(StudentOutcome.values())
                                .filter(outcome -> outcome.wireName().equals(list))
                                .findFirst()
                                .orElseThrow(() -> new InvalidInput("That is nothing that a list can mean.")));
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
