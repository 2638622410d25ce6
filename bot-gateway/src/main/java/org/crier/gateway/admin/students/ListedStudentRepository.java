package org.crier.gateway.admin.students;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Updates;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.crier.gateway.people.Erasure;
import org.crier.kit.store.RecordRepository;
import org.crier.runtime.store.Documents;

@Singleton
public class ListedStudentRepository implements RecordRepository<ListedStudent, String>, Erasure {
    @Override
    public void ensureIndexes() {
        store().indexed("chatId");
    }

    /** Leaves the link and its account as they are. */
    void setDetails(ListedStudent student) {
        store().update(
                        student.id(),
                        Updates.combine(
                                Updates.set("name", student.name()),
                                Updates.set("profile", Documents.value(student.profile()))));
    }

    /** @return empty if the link is void, or another account has used it; of two who try at once, one gets it */
    Optional<ListedStudent> take(String id, int issue, long chatId) {
        return store().updateIf(
                        Filters.and(
                                Filters.eq("_id", id),
                                Filters.eq("issue", issue),
                                Filters.or(Filters.exists("chatId", false), Filters.eq("chatId", chatId))),
                        Updates.set("chatId", chatId));
    }

    void reissue(String id) {
        store().update(id, Updates.combine(Updates.inc("issue", 1), Updates.unset("chatId")));
    }

    /** Their row stays on the list, which is the office's own record. Their used link stays void. */
    @Override
    public void erase(long chatId) {
        list(Filters.eq("chatId", chatId)).forEach(student -> reissue(student.id()));
    }
}
