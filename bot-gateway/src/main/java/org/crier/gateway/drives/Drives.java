package org.crier.gateway.drives;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Projections;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.bson.Document;
import org.bson.conversions.Bson;
import org.crier.gateway.lookup.NoticeSummary;
import org.crier.model.notice.Student;
import org.crier.runtime.store.Database;
import org.crier.runtime.store.Documents;

/** Finds the drives that an enrollment number is in. Of each student list, one row at most is read. */
@Singleton
public class Drives {
    private record Listed(String id, boolean superseded, List<Student> students) {}

    private final MongoCollection<Document> notices;

    public Drives(Database database) {
        this.notices = database.notices().collection();
    }

    /** Those still running come first, then the most recently heard of. */
    public List<Drive> of(String enrollment) {
        Map<String, DriveNotice> byId = new HashMap<>();
        read(
                        Filters.eq("students.enrollment", enrollment),
                        Projections.elemMatch("students", Filters.eq("enrollment", enrollment)),
                        enrollment)
                .forEach(notice -> byId.put(notice.summary().id(), notice));
        if (byId.isEmpty()) {
            return List.of();
        }
        Set<String> keys = byId.values().stream().map(DriveNotice::driveKey).collect(Collectors.toSet());
        read(
                        Filters.or(Filters.in("driveId", keys), Filters.in("threadId", keys)),
                        Projections.slice("students", 1),
                        enrollment)
                .stream()
                .filter(notice -> keys.contains(notice.driveKey()))
                .forEach(notice -> byId.putIfAbsent(notice.summary().id(), notice));
        return byId.values().stream()
                .sorted(Comparator.comparing(
                                (DriveNotice notice) -> notice.summary().publishedAt())
                        .thenComparing(notice -> notice.summary().id()))
                .collect(Collectors.groupingBy(DriveNotice::driveKey))
                .values()
                .stream()
                .map(Drive::of)
                .sorted(Comparator.comparing(Drive::state)
                        .thenComparing(drive -> drive.latest().summary().publishedAt(), Comparator.reverseOrder()))
                .toList();
    }

    private List<DriveNotice> read(Bson filter, Bson oneRow, String enrollment) {
        return notices.find(filter)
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
                            row);
                })
                .into(new ArrayList<>());
    }
}
