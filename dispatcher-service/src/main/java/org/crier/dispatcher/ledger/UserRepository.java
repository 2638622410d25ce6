package org.crier.dispatcher.ledger;

import com.mongodb.client.model.Filters;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.crier.kit.store.RecordRepository;
import org.crier.model.people.Role;
import org.crier.model.people.User;
import org.crier.runtime.store.Documents;
import org.crier.runtime.store.Store;

/** Reads the gateway's users. */
@Singleton
public class UserRepository implements RecordRepository<User, Long> {

    public Map<Long, User> byChat(Collection<Long> chats) {
        return listByIds(chats).stream().collect(Collectors.toMap(User::id, user -> user));
    }

    public List<User> admins() {
        return list(Filters.eq("roles", Documents.value(Role.ADMIN)));
    }

    public void forAll(int batchSize, Consumer<List<User>> reader) {
        store().inBatches(Store.ALL, batchSize, reader);
    }

    public void forEnrollments(Set<String> enrollments, int batchSize, Consumer<List<User>> reader) {
        store().inBatches(Filters.in("profile.enrollment", enrollments), batchSize, reader);
    }

    public void forSubscribers(int batchSize, Consumer<List<User>> reader) {
        store().inBatches(Filters.and(Filters.eq("active", true), Filters.exists("subscribedAt")), batchSize, reader);
    }
}
