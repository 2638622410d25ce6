package org.crier.formatter.pipeline;

import com.mongodb.client.model.Filters;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.crier.kit.store.RecordRepository;
import org.crier.model.people.User;

/** Reads the gateway's users. */
@Singleton
class SubscriberRepository implements RecordRepository<User, Long> {
    List<Long> chatsOf(Set<String> enrollments) {
        return mongoCollection()
                .distinct(
                        "_id",
                        Filters.and(Filters.in("profile.enrollment", enrollments), Filters.exists("subscribedAt")),
                        Long.class)
                .into(new ArrayList<>());
    }
}
