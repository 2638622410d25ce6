package org.crier.importer;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.model.Ids;
import org.crier.model.InvalidInput;
import org.crier.model.Json;
import org.crier.model.placement.OfficialSnapshot;

/** An old document of {@code OfficialPlacementData} as an {@link OfficialSnapshot}. */
final class OldSnapshots {
    private OldSnapshots() {}

    static OfficialSnapshot read(OldDocument old) {
        List<OfficialSnapshot.Batch> batches = old.part("batches").isPresent()
                ? old.list("batches").stream().map(OldSnapshots::batch).toList()
                : List.of(published(old));
        String hash = old.text("content_hash").orElseGet(() -> Ids.sha256(Json.bytes(batches)));
        // The Python bot renews a snapshot's time while the page stays the same, so the time is no part of the id.
        return new OfficialSnapshot(
                Ids.of("imported", hash, old.text("data_id", "_id").orElse("")),
                hash,
                old.timeOrCreation("scrape_timestamp", "timestamp"),
                old.textOrNull("main_heading"),
                old.textOrNull("intro_text"),
                old.list("recruiter_logos").stream()
                        .map(logo -> new OfficialSnapshot.Logo(logo.textOrNull("src"), logo.textOrNull("alt")))
                        .toList(),
                batches);
    }

    private static OfficialSnapshot.Batch batch(OldDocument batch) {
        return new OfficialSnapshot.Batch(
                batch.required("batch_name"),
                batch.flag("is_active").orElse(false),
                batch.texts("placement_pointers"),
                batch.list("package_distribution").stream()
                        .map(row -> new OfficialSnapshot.PackageRow(
                                row.text("category").orElse(""),
                                row.text("average").orElse(""),
                                row.text("median").orElse("")))
                        .toList());
    }

    /** The published shape names no batch, so it is taken for the one that graduates at the end of that academic year. */
    private static OfficialSnapshot.Batch published(OldDocument old) {
        List<String> lines = Stream.of("overall_statistics", "branch_wise", "company_wise", "sector_wise")
                .flatMap(section -> old.part(section).stream())
                .flatMap(OldSnapshots::lines)
                .toList();
        InvalidInput.unless(!lines.isEmpty(), "batches or overall_statistics is required");
        int year =
                old.timeOrCreation("timestamp").atZone(old.zone()).plusMonths(6).getYear();
        return new OfficialSnapshot.Batch(
                old.text("batch", "year").orElse(String.valueOf(year)), true, lines, List.of());
    }

    private static Stream<String> lines(OldDocument section) {
        if (section.json().isArray()) {
            return section.list("").stream().map(OldSnapshots::inWords);
        }
        return section.json()
                .propertyStream()
                .map(field -> field.getKey().replace('_', ' ') + ": "
                        + inWords(new OldDocument(field.getValue(), section.place(), section.zone())));
    }

    private static String inWords(OldDocument value) {
        return value.text("").orElseGet(() -> lines(value).collect(Collectors.joining(", ")));
    }
}
