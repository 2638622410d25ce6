package org.crier.formatter.offers;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crier.model.notice.Notice;
import org.crier.model.notice.Student;
import org.crier.model.placement.Offer;
import org.jspecify.annotations.Nullable;

/**
 * A company's record after it has taken in more offers. Merging the same offers again changes nothing.
 *
 * @param added the students who were not in it before
 */
record OfferMerge(Offer offer, List<Offer.Placed> added) {
    /** A student who is listed twice is taken once, in a company's first offers too. */
    static OfferMerge into(Optional<Offer> known, Offer incoming) {
        return of(
                known.orElseGet(() -> new Offer(
                        incoming.id(),
                        incoming.company(),
                        List.of(),
                        List.of(),
                        List.of(),
                        null,
                        incoming.createdAt(),
                        incoming.updatedAt())),
                incoming);
    }

    private static OfferMerge of(Offer known, Offer incoming) {
        Map<String, Offer.Position> roles = new LinkedHashMap<>();
        Stream.concat(known.roles().stream(), incoming.roles().stream())
                .forEach(position -> roles.merge(folded(position.role()), position, OfferMerge::better));
        List<Offer.Placed> students = new ArrayList<>(known.students());
        List<Offer.Withdrawal> withdrawn = new ArrayList<>(known.withdrawn());
        for (Offer.Placed student : incoming.students()) {
            // An offer made after its withdrawal stands again; an older mail that is read again changes nothing.
            withdrawn.removeIf(
                    gone -> same(gone.student(), student) && gone.at().isBefore(student.placedAt()));
            if (withdrawn.stream().anyMatch(gone -> same(gone.student(), student))) {
                continue;
            }
            Offer.Placed spelt = inRole(student, roles);
            IntStream.range(0, students.size())
                    .filter(index -> same(students.get(index), student))
                    .findFirst()
                    .ifPresentOrElse(
                            index -> students.set(index, better(students.get(index), spelt, student.lpa())),
                            () -> students.add(spelt));
        }
        Offer merged = new Offer(
                known.id(),
                known.company(),
                List.copyOf(roles.values()),
                students,
                known.locations().isEmpty() ? incoming.locations() : known.locations(),
                known.joiningDate() == null ? incoming.joiningDate() : known.joiningDate(),
                known.createdAt(),
                Collections.max(List.of(known.updatedAt(), incoming.updatedAt())),
                withdrawn);
        return new OfferMerge(merged, students.subList(known.students().size(), students.size()));
    }

    /** The record without the offers that these students had by then. */
    static Offer withdraw(Offer known, List<Student> students, Instant at) {
        List<Offer.Placed> named = students.stream()
                .map(student -> new Offer.Placed(student.name(), student.enrollment(), null, null, at))
                .toList();
        List<Offer.Placed> gone = known.students().stream()
                .filter(placed ->
                        !placed.placedAt().isAfter(at) && named.stream().anyMatch(student -> same(placed, student)))
                .toList();
        return gone.isEmpty()
                ? known
                : new Offer(
                        known.id(),
                        known.company(),
                        known.roles(),
                        known.students().stream()
                                .filter(placed -> !gone.contains(placed))
                                .toList(),
                        known.locations(),
                        known.joiningDate(),
                        known.createdAt(),
                        Collections.max(List.of(known.updatedAt(), at)),
                        Stream.concat(
                                        known.withdrawn().stream(),
                                        gone.stream().map(placed -> new Offer.Withdrawal(placed, at)))
                                .toList());
    }

    /** The record as it would be without this notice: the offers that it made are gone, and those that it withdrew stand. */
    static Offer without(Offer known, Notice recalled) {
        Instant at = recalled.publishedAt();
        Predicate<Offer.Placed> named = placed -> recalled.students().stream()
                .anyMatch(student ->
                        same(placed, new Offer.Placed(student.name(), student.enrollment(), null, null, at)));
        List<Offer.Withdrawal> undone = known.withdrawn().stream()
                .filter(gone -> gone.at().equals(at) && named.test(gone.student()))
                .toList();
        return new Offer(
                known.id(),
                known.company(),
                known.roles(),
                Stream.concat(
                                known.students().stream()
                                        .filter(placed -> !(placed.placedAt().equals(at) && named.test(placed))),
                                undone.stream().map(Offer.Withdrawal::student))
                        .toList(),
                known.locations(),
                known.joiningDate(),
                known.createdAt(),
                known.updatedAt(),
                known.withdrawn().stream()
                        .filter(gone -> !undone.contains(gone))
                        .toList());
    }

    /** A student gets the record's spelling of their role and, if they have none, its pay. A sole role is everyone's. */
    private static Offer.Placed inRole(Offer.Placed student, Map<String, Offer.Position> roles) {
        Offer.Position position = student.role() != null
                ? roles.get(folded(student.role()))
                : roles.size() == 1 ? roles.values().iterator().next() : null;
        return position == null
                ? student
                : new Offer.Placed(
                        student.name(),
                        student.enrollment(),
                        position.role(),
                        student.lpa() == null ? position.lpa() : student.lpa(),
                        student.placedAt(),
                        student.pending());
    }

    private static boolean same(Offer.Placed one, Offer.Placed other) {
        return (one.enrollment() != null && other.enrollment() != null)
                ? one.enrollment().equals(other.enrollment())
                : folded(one.name()).equals(folded(other.name()));
    }

    private static Offer.Position better(Offer.Position known, Offer.Position incoming) {
        return raises(known.lpa(), incoming.lpa())
                ? new Offer.Position(known.role(), incoming.lpa(), either(incoming.payDetails(), known.payDetails()))
                : known;
    }

    /** @param stated only pay that is stated for the student raises theirs, not pay that their role has gained since */
    private static Offer.Placed better(Offer.Placed known, Offer.Placed incoming, @Nullable Double stated) {
        boolean raised = raises(known.lpa(), stated);
        return new Offer.Placed(
                known.name(),
                either(known.enrollment(), incoming.enrollment()),
                raised ? either(incoming.role(), known.role()) : known.role(),
                raised ? stated : known.lpa(),
                known.placedAt(),
                known.pending() && (incoming.pending() || !incoming.placedAt().isAfter(known.placedAt())));
    }

    private static boolean raises(@Nullable Double known, @Nullable Double incoming) {
        return incoming != null && (known == null || incoming > known);
    }

    private static @Nullable String either(@Nullable String preferred, @Nullable String other) {
        return preferred == null ? other : preferred;
    }

    private static String folded(String name) {
        return name.strip().replaceAll("\\s+", " ").toLowerCase(Locale.ROOT);
    }
}
