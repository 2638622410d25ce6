package org.crier.gateway.college.drives;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Projections;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.crier.gateway.college.notices.Viewer;
import org.crier.kit.store.RecordRepository;
import org.crier.model.notice.Notice;
import org.crier.model.notice.Student;
import org.jspecify.annotations.Nullable;

/** Finds the drives that an enrollment number is in. Of each student list, only that one row is read. */
@Singleton
public class OwnDriveRepository implements RecordRepository<Notice, String> {
    private record OwnRow(String id, List<Student> students) {}

    private final DriveRepository drives;

    public OwnDriveRepository(DriveRepository drives) {
        this.drives = drives;
    }

    /** Those still running come first, then the most recently heard of. A stranger has none. */
    public List<OwnDrive> of(Viewer viewer) {
        return withRows(withoutRows(viewer, null), viewer);
    }

    public Optional<OwnDrive> one(Viewer viewer, String driveId) {
        return withRows(withoutRows(viewer, Set.of(driveId)), viewer).stream().findFirst();
    }

    /**
     * Enough to word a standing, without the cells of its appointments.
     *
     * @param ids null for all of their drives
     */
    public List<OwnDrive> withoutRows(Viewer viewer, @Nullable Set<String> ids) {
        String enrollment = viewer.enrollment();
        return enrollment == null || viewer.stranger()
                ? List.of()
                : drives.ofStudent(enrollment, ids).stream()
                        .flatMap(
                                drive -> drive
                                        .standingOf(enrollment)
                                        .map(standing -> new OwnDrive(drive, standing, Map.of()))
                                        .stream())
                        .sorted(Comparator.comparing(
                                        (OwnDrive own) -> own.standing().state())
                                .thenComparing(own -> own.drive().activeAt(), Comparator.reverseOrder()))
                        .toList();
    }

    private List<OwnDrive> withRows(List<OwnDrive> found, Viewer viewer) {
        List<String> noticeIds = found.stream()
                .map(OwnDrive::standing)
                .flatMap(standing -> Stream.concat(
                        Stream.of(standing.lastNoticeId()),
                        standing.seats().stream().flatMap(seat -> Stream.ofNullable(seat.rowNoticeId()))))
                .toList();
        Map<String, Student> rows = new HashMap<>();
        if (!noticeIds.isEmpty()) {
            mongoCollection()
                    .find(Filters.in("_id", noticeIds), OwnRow.class)
                    .projection(Projections.elemMatch("students", Filters.eq("enrollment", viewer.enrollment())))
                    .forEach(notice -> notice.students().forEach(row -> rows.put(notice.id(), row)));
        }
        return found.stream()
                .map(own -> new OwnDrive(own.drive(), own.standing(), rows))
                .toList();
    }
}
