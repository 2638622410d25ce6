package org.crier.formatter.offers;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crier.formatter.reading.FactsBuilder;
import org.crier.model.placement.Offer;
import org.jspecify.annotations.Nullable;

/**
 * A company's record after it has taken in more offers. Merging the same offers again changes nothing.
 *
 * @param added the students who were not in it before
 */
record OfferMerge(Offer offer, List<Offer.Placed> added) {
    /** A company's record, from all that was said of its offers. Empty where nothing made any. */
    static Optional<Offer> recordOf(String recordId, List<OfferEntry> entries) {
        Optional<Offer> record = Optional.empty();
        for (OfferEntry entry : entries.stream()
                .sorted(Comparator.comparing((OfferEntry each) -> each.offer().createdAt())
                        .thenComparing(OfferEntry::withdraws)
                        .thenComparing(OfferEntry::number))
                .toList()) {
            Offer said = entry.offer();
            record = entry.withdraws()
                    ? record.map(known -> withdraw(known, said.students(), said.createdAt()))
                    : Optional.of(of(record.orElseGet(() -> blank(recordId, said)), said)
                            .offer());
        }
        return record;
    }

    /** A student who is listed twice is taken once, in a company's first offers too. */
    static OfferMerge into(Optional<Offer> known, Offer incoming) {
        return of(known.orElseGet(() -> blank(incoming.id(), incoming)), incoming);
    }

    private static Offer blank(String id, Offer first) {
        return new Offer(
                id, first.company(), List.of(), List.of(), List.of(), null, first.createdAt(), first.updatedAt());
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
            Offer.Placed spelt = inRole(student, roles, incoming.locations());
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
                Stream.concat(
                                known.locations().stream(),
                                Stream.concat(
                                        incoming.locations().stream(),
                                        incoming.students().stream().flatMap(student -> student.locations().stream())))
                        .distinct()
                        .toList(),
                known.joiningDate() == null ? incoming.joiningDate() : known.joiningDate(),
                known.createdAt(),
                Collections.max(List.of(known.updatedAt(), incoming.updatedAt())),
                withdrawn);
        return new OfferMerge(merged, students.subList(known.students().size(), students.size()));
    }

    /** The record without the offers that these students had by then. */
    private static Offer withdraw(Offer known, List<Offer.Placed> named, Instant at) {
        List<Offer.Placed> gone = known.students().stream()
                .filter(placed ->
                        !placed.placedAt().isAfter(at) && named.stream().anyMatch(student -> same(placed, student)))
                .toList();
        return gone.isEmpty()
                ? known
                : known.madeTo(
                        known.students().stream()
                                .filter(placed -> !gone.contains(placed))
                                .toList(),
                        Stream.concat(
                                        known.withdrawn().stream(),
                                        gone.stream().map(placed -> new Offer.Withdrawal(placed, at)))
                                .toList(),
                        known.createdAt(),
                        Collections.max(List.of(known.updatedAt(), at)));
    }

    /** A student gets the record's spelling of their role and, if they have none, its pay and their mail's places. A sole role is everyone's. */
    private static Offer.Placed inRole(Offer.Placed student, Map<String, Offer.Position> roles, List<String> places) {
        Offer.Position position = student.role() != null
                ? roles.get(folded(student.role()))
                : roles.size() == 1 ? roles.values().iterator().next() : null;
        return new Offer.Placed(
                student.name(),
                student.enrollment(),
                position == null ? student.role() : position.role(),
                student.lpa() == null && position != null ? position.lpa() : student.lpa(),
                student.placedAt(),
                student.pending(),
                student.locations().isEmpty() ? places : student.locations());
    }

    private static boolean same(Offer.Placed one, Offer.Placed other) {
        return (one.enrollment() != null && other.enrollment() != null)
                ? one.enrollment().equals(other.enrollment())
                : folded(one.name()).equals(folded(other.name()));
    }

    private static Offer.Position better(Offer.Position known, Offer.Position incoming) {
        return raises(known.lpa(), incoming.lpa())
                ? new Offer.Position(
                        known.role(), incoming.lpa(), FactsBuilder.either(incoming.payDetails(), known.payDetails()))
                : known;
    }

    /** @param stated only pay that is stated for the student raises theirs, not pay that their role has gained since */
    private static Offer.Placed better(Offer.Placed known, Offer.Placed incoming, @Nullable Double stated) {
        boolean raised = raises(known.lpa(), stated);
        return new Offer.Placed(
                known.name(),
                FactsBuilder.either(known.enrollment(), incoming.enrollment()),
                raised ? FactsBuilder.either(incoming.role(), known.role()) : known.role(),
                raised ? stated : known.lpa(),
                known.placedAt(),
                known.pending() && (incoming.pending() || !incoming.placedAt().isAfter(known.placedAt())),
                incoming.locations().isEmpty() ? known.locations() : incoming.locations());
    }

    private static boolean raises(@Nullable Double known, @Nullable Double incoming) {
        return incoming != null && (known == null || incoming > known);
    }

    private static String folded(String name) {
        return name.strip().replaceAll("\\s+", " ").toLowerCase(Locale.ROOT);
    }
}
