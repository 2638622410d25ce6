package org.crier.model.placement;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Instant;
import java.util.List;
import org.crier.model.notice.Student;
import org.jspecify.annotations.Nullable;

/**
 * A document of {@code PlacementOffers}: everyone whom one company has placed. Pay is in lakhs of rupees a year.
 *
 * @param students those whose offers stand, pending or confirmed
 */
@MongoEntity(collection = Offer.COLLECTION)
public record Offer(
        String id,
        String company,
        List<Position> roles,
        List<Placed> students,
        List<String> locations,
        @Nullable String joiningDate,
        Instant createdAt,
        Instant updatedAt,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Withdrawal> withdrawn) {

    public static final String COLLECTION = "PlacementOffers";

    public record Position(
            String role, @Nullable Double lpa, @Nullable String payDetails) {}

    /**
     * @param pending the offer is provisional, or subject to a condition
     * @param locations where this offer is for; empty where only the company's are known
     */
    public record Placed(
            String name,
            @Nullable String enrollment,
            @Nullable String role,
            @Nullable Double lpa,
            Instant placedAt,
            @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean pending,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> locations) {

        public Placed(
                String name,
                @Nullable String enrollment,
                @Nullable String role,
                @Nullable Double lpa,
                Instant placedAt,
                boolean pending) {
            this(name, enrollment, role, lpa, placedAt, pending, List.of());
        }

        public Placed(
                String name,
                @Nullable String enrollment,
                @Nullable String role,
                @Nullable Double lpa,
                Instant placedAt) {
            this(name, enrollment, role, lpa, placedAt, false);
        }

        /** As {@link Student#key()} gives it. */
        public String key() {
            return new Student(name, enrollment, List.of()).key();
        }
    }

    public record Withdrawal(Placed student, Instant at) {}

    public Offer(
            String id,
            String company,
            List<Position> roles,
            List<Placed> students,
            List<String> locations,
            @Nullable String joiningDate,
            Instant createdAt,
            Instant updatedAt) {
        this(id, company, roles, students, locations, joiningDate, createdAt, updatedAt, List.of());
    }

    /** The same terms for other students. */
    public Offer madeTo(List<Placed> others, List<Withdrawal> gone, Instant created, Instant updated) {
        return new Offer(id, company, roles, others, locations, joiningDate, created, updated, gone);
    }
}
