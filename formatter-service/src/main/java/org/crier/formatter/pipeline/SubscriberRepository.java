package org.crier.formatter.pipeline;

import com.mongodb.client.model.Filters;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.bson.conversions.Bson;
import org.crier.kit.store.RecordRepository;
import org.crier.model.people.User;

/** Reads the gateway's users, and its list of students. */
@Singleton
class SubscriberRepository implements RecordRepository<User, Long> {
    private static final String OFFICE_LIST = "ListedStudents";

    /** Those of these numbers that a user or the office's list has. */
    Set<String> known(Set<String> enrollments) {
        Bson among = Filters.in("profile.enrollment", enrollments);
        Set<String> known = mongoCollection()
                .distinct("profile.enrollment", among, String.class)
                .into(new HashSet<>());
        return mongoDatabase()
                .getCollection(OFFICE_LIST)
                .distinct("profile.enrollment", among, String.class)
                .into(known);
    }

    List<Long> chatsOf(Set<String> enrollments) {
        return mongoCollection()
                .distinct(
                        "_id",
                        Filters.and(Filters.in("profile.enrollment", enrollments), Filters.exists("subscribedAt")),
                        Long.class)
                .into(new ArrayList<>());
    }
}
