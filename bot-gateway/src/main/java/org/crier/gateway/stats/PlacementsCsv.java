package org.crier.gateway.stats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;
import org.crier.model.placement.Offer;
import org.crier.model.placement.Pay;

/** One row for each offer to a student, by name, safe to open in a spreadsheet. */
final class PlacementsCsv {
    static final String FILE_NAME = "placements.csv";

    private static final Pattern FORMULA = Pattern.compile("^(?:[\\t\\r\\n]|[\\s\\p{Z}]*[=+\\-@＝＋－＠])");
    private static final CSVFormat FORMAT = CSVFormat.RFC4180
            .builder()
            .setQuoteMode(QuoteMode.ALL)
            .setHeader(
                    "Student Name",
                    "Enrollment Number",
                    "Company",
                    "Role",
                    "Package (LPA)",
                    "Job Location",
                    "Joining Date")
            .get();

    private PlacementsCsv() {}

    static byte[] of(List<Placement> placements) {
        // Without the byte-order mark, Excel takes the file for a legacy code page and garbles the rupee sign.
        StringBuilder text = new StringBuilder("\uFEFF");
        List<Placement> byName = new ArrayList<>(placements);
        byName.sort(Comparator.comparing(placement -> placement.student().name(), String.CASE_INSENSITIVE_ORDER));
        try (CSVPrinter csv = new CSVPrinter(text, FORMAT)) {
            for (Placement placement : byName) {
                csv.printRecord(
                        cells(placement).map(cell -> FORMULA.matcher(cell).find() ? "'" + cell : cell));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().getBytes(UTF_8);
    }

    private static Stream<String> cells(Placement placement) {
        Offer offer = placement.offer();
        Offer.Placed student = placement.student();
        return Stream.of(
                student.name(),
                Objects.toString(student.enrollment(), ""),
                offer.company(),
                Objects.toString(student.role(), "N/A"),
                placement.lpa() > 0 ? Pay.lpa(placement.lpa()) : "TBD",
                offer.locations().isEmpty() ? "N/A" : String.join(", ", offer.locations()),
                Objects.toString(offer.joiningDate(), "TBD"));
    }
}
