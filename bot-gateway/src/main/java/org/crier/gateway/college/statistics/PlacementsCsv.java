package org.crier.gateway.college.statistics;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.crier.gateway.audit.ExportTable;
import org.crier.model.placement.Offer;
import org.crier.model.placement.Pay;

/** One row for each offer to a student, by name. */
public final class PlacementsCsv {
    public static final String FILE_NAME = "placements.csv";

    private static final List<String> HEADER = List.of(
            "Student Name", "Enrollment Number", "Company", "Role", "Package (LPA)", "Job Location", "Joining Date");

    private PlacementsCsv() {}

    static byte[] of(List<StudentOffer> placements) {
        return new ExportTable(
                        HEADER,
                        placements.stream()
                                .sorted(Comparator.comparing(
                                        placement -> placement.student().name(), String.CASE_INSENSITIVE_ORDER))
                                .map(PlacementsCsv::cells)
                                .toList())
                .csv();
    }

    private static List<String> cells(StudentOffer placement) {
        Offer offer = placement.offer();
        Offer.Placed student = placement.student();
        return List.of(
                student.name(),
                Objects.toString(student.enrollment(), ""),
                offer.company(),
                Objects.toString(student.role(), "N/A"),
                placement.lpa() > 0 ? Pay.lpa(placement.lpa()) : "TBD",
                offer.locations().isEmpty() ? "N/A" : String.join(", ", offer.locations()),
                Objects.toString(offer.joiningDate(), "TBD"));
    }
}
