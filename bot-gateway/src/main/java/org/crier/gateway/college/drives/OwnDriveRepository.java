package org.crier.gateway.college.drives;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Projections;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.crier.gateway.college.notices.Viewer;
import org.crier.kit.store.RecordRepository;
import org.crier.model.drive.Drive;
import org.crier.model.notice.Notice;
import org.crier.model.notice.Student;
import org.jspecify.annotations.Nullable;

/** Finds the drives that an enrollment number is in. Of each student list, only that one row is read. */
@Singleton
public class OwnDriveRepository implements RecordRepository<Notice, String> {
    private record Listing(
            String id, String threadId, @Nullable String driveId, List<Student> students) {}

    private final DriveRepository drives;

    public OwnDriveRepository(DriveRepository drives) {
        this.drives = drives;
    }

    /** Those still running come first, then the most recently heard of. A stranger has none. */
    public List<OwnDrive> of(Viewer viewer) {
        return among(viewer, id -> true);
    }

    public List<OwnDrive> among(Viewer viewer, Predicate<String> driveIds) {
        String enrollment = viewer.enrollment();
        if (enrollment == null || viewer.stranger()) {
            return List.of();
        }
        List<Listing> listings = mongoCollection()
                .find(Filters.eq("students.enrollment", enrollment), Listing.class)
                .projection(Projections.fields(
                        Projections.include("threadId", "driveId"),
                        Projections.elemMatch("students", Filters.eq("enrollment", enrollment))))
                .into(new ArrayList<>());
        Map<String, Student> rows = listings.stream()
                .collect(Collectors.toMap(
                        Listing::id, listing -> listing.students().get(0)));
        return drives
                .listByIds(listings.stream()
                        .map(listing -> Drive.idOf(listing.driveId(), listing.threadId()))
                        .filter(driveIds)
                        .collect(Collectors.toSet()))
                .stream()
                .flatMap(drive ->
                        drive.standingOf(enrollment).map(standing -> new OwnDrive(drive, standing, rows)).stream())
                .sorted(Comparator.comparing((OwnDrive own) -> own.standing().state())
                        .thenComparing(own -> own.drive().activeAt(), Comparator.reverseOrder()))
                .toList();
    }
}
