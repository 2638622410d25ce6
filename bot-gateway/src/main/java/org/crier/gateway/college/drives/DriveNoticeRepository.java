package org.crier.gateway.college.drives;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Projections;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.bson.Document;
import org.bson.conversions.Bson;
import org.crier.gateway.college.notices.NoticeSummary;
import org.crier.kit.store.RecordRepository;
import org.crier.model.notice.Notice;
import org.crier.model.notice.Student;
import org.crier.model.notice.StudentOutcome;
import org.crier.runtime.store.Documents;

/** Notices as one student sees them. Of each student list, one row at most is read. */
@Singleton
public class DriveNoticeRepository implements RecordRepository<Notice, String> {

    private record Listed(String id, boolean superseded, List<Student> students) {}

    List<DriveNotice> listing(String enrollment) {
        return read(
                Filters.eq("students.enrollment", enrollment),
                Projections.elemMatch("students", Filters.eq("enrollment", enrollment)),
                enrollment);
    }

    /** @param keys of drives or of threads */
    List<DriveNotice> ofDrives(Set<String> keys, String enrollment) {
        return read(
                Filters.or(Filters.in("driveId", keys), Filters.in("threadId", keys)),
                Projections.slice("students", 1),
                enrollment);
    }

    private List<DriveNotice> read(Bson filter, Bson oneRow, String enrollment) {
        return mongoCollection()
                .find(filter, Document.class)
                .projection(Projections.fields(
                        Projections.include(NoticeSummary.FIELDS), Projections.include("superseded"), oneRow))
                .map(document -> {
                    Listed listed = Documents.read(new Document(document), Listed.class);
                    Student row = listed.students().stream()
                            .filter(student -> enrollment.equals(student.enrollment()))
                            .findFirst()
                            .orElse(null);
                    return new DriveNotice(
                            Documents.read(document, NoticeSummary.class),
                            listed.superseded(),
                            !listed.students().isEmpty(),
                            listed.students().stream().anyMatch(student -> student.outcome() != StudentOutcome.LISTED),
                            row);
                })
                .into(new ArrayList<>());
    }
}
