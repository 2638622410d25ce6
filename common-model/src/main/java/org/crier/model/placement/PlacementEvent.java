package org.crier.model.placement;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.List;
import org.crier.model.Companies;
import org.crier.model.Ids;
import org.crier.model.InvalidInput;
import org.crier.model.Json;
import org.jspecify.annotations.Nullable;

/**
 * A record of {@code placement-events}: students whom a company has just placed. Any service may publish one.
 *
 * @param id the same id is announced once; without one, the same company and students are
 * @param students only those who are newly placed
 * @param totalPlaced everyone whom the company has placed so far, these included
 * @param noticeId the document of {@code Notices} that it was read from
 * @param pending the offers are provisional, or subject to a condition
 * @param announced subscribers get that notice itself, so no summary is sent
 */
public record PlacementEvent(
        @Nullable String id,
        Type type,
        String company,
        List<Offer.Position> roles,
        @JsonAlias("newly_added_students") List<Selected> students,
        @JsonAlias("total_students") @Nullable Integer totalPlaced,
        List<String> locations,
        @Nullable String joiningDate,
        @Nullable String author,
        @Nullable Instant at,
        @Nullable String noticeId,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean pending,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean announced) {
    public static final int MAX_STUDENTS = 5000;
    public static final int MAX_ROLES = 50;
    public static final int MAX_TEXT_LENGTH = 500;
    public static final double MAX_LPA = 10_000;

    public enum Type {
        @JsonProperty("new_offer")
        NEW_OFFER,
        @JsonProperty("update_offer")
        UPDATE_OFFER
    }

    /** @param lpa lakhs of rupees a year; without it, the role's */
    public record Selected(
            String name,
            @JsonAlias("enrollment_number") @Nullable String enrollment,
            @Nullable String role,
            @JsonAlias("package") @Nullable Double lpa) {
        public Selected {
            checkText(InvalidInput.required(name, "students.name"), "students.name");
            checkText(enrollment, "students.enrollment");
            checkText(role, "students.role");
            checkPay(lpa, "students.lpa");
        }
    }

    public PlacementEvent {
        InvalidInput.required(type, "type (new_offer or update_offer)");
        checkText(InvalidInput.required(company, "company"), "company");
        checkText(joiningDate, "joiningDate");
        checkText(author, "author");
        InvalidInput.unless(
                noticeId == null || noticeId.matches("[0-9a-f]{20}"), "noticeId is not the key of a notice");
        InvalidInput.unless(students.size() <= MAX_STUDENTS, "there are more than 5,000 students");
        InvalidInput.unless(roles.size() <= MAX_ROLES, "there are more than 50 roles");
        InvalidInput.unless(type == Type.NEW_OFFER || !students.isEmpty(), "an update_offer needs students");
        InvalidInput.unless(
                totalPlaced == null || totalPlaced >= students.size(),
                "totalPlaced is less than the number of students");
        students.forEach(student -> InvalidInput.required(student, "each of students"));
        locations.forEach(location -> checkText(InvalidInput.required(location, "each of locations"), "locations"));
        for (Offer.Position position : roles) {
            checkText(
                    InvalidInput.required(
                            InvalidInput.required(position, "each of roles").role(), "roles.role"),
                    "roles.role");
            checkPay(position.lpa(), "roles.lpa");
        }
    }

    public PlacementEvent(
            @Nullable String id,
            Type type,
            String company,
            List<Offer.Position> roles,
            List<Selected> students,
            @Nullable Integer totalPlaced,
            List<String> locations,
            @Nullable String joiningDate,
            @Nullable String author,
            @Nullable Instant at,
            @Nullable String noticeId) {
        this(
                id,
                type,
                company,
                roles,
                students,
                totalPlaced,
                locations,
                joiningDate,
                author,
                at,
                noticeId,
                false,
                false);
    }

    /** What makes a repeat of this event the same event. */
    public String key() {
        return id == null || id.isBlank() ? Ids.of(Companies.key(company), Json.text(students)) : Ids.of(id);
    }

    private static void checkText(@Nullable String value, String field) {
        InvalidInput.unlessWithin(MAX_TEXT_LENGTH, value, field + " is longer than 500 characters");
    }

    private static void checkPay(@Nullable Double lpa, String field) {
        InvalidInput.unless(
                lpa == null || (lpa >= 0 && lpa <= MAX_LPA), field + " must be in lakhs a year, from 0 to 10,000");
    }
}
