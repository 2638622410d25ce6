package org.crier.gateway.college.statistics;

import java.time.YearMonth;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import org.crier.model.placement.Offer;
import org.crier.model.placement.Offers;
import org.jspecify.annotations.Nullable;

/**
 * One offer to one student.
 *
 * @param lpa zero where it is unknown
 * @param range null for a student of no configured branch
 */
record StudentOffer(
        Offer offer, Offer.Placed student, double lpa, BranchRanges.@Nullable Range range, YearMonth month) {
    static List<StudentOffer> of(Offer offer, BranchRanges batches, ZoneId zone) {
        return offer.students().stream()
                .map(student -> new StudentOffer(
                        offer,
                        student,
                        Offers.lpa(offer.roles(), student.role(), student.lpa()).orElse(0.0),
                        batches.rangeOf(student.enrollment()),
                        YearMonth.from(student.placedAt().atZone(zone))))
                .toList();
    }

    boolean inBatch(int year) {
        return range != null && range.batch() == year;
    }

    String branch() {
        return range == null ? "Other" : range.branch();
    }

    List<String> locations() {
        return student.locations().isEmpty() ? offer.locations() : student.locations();
    }

    String person() {
        return Objects.requireNonNullElse(student.enrollment(), student.name());
    }
}
