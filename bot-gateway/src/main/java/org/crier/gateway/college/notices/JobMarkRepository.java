package org.crier.gateway.college.notices;

import io.quarkus.mongodb.panache.common.MongoEntity;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import org.crier.gateway.people.Erasure;
import org.crier.kit.store.RecordRepository;
import org.jspecify.annotations.Nullable;

/** Which button a student last pressed under each posting, for /jobs and the calendar. The dispatcher keeps the reminders. */
@Singleton
public class JobMarkRepository implements RecordRepository<JobMarkRepository.Marks, Long>, Erasure {
    private static final int MOST_KEPT = 500;

    record Mark(String threadId, boolean applied) {}

    /** One student's marks, oldest first. */
    @MongoEntity(collection = "JobMarks")
    public record Marks(long id, List<Mark> marks) {
        public boolean applied(@Nullable String threadId) {
            return threadId != null && marks.contains(new Mark(threadId, true));
        }

        public boolean wantsReminder(@Nullable String threadId) {
            return threadId != null && marks.contains(new Mark(threadId, false));
        }
    }

    public Marks of(long chatId) {
        return findByIdOptional(chatId).orElse(new Marks(chatId, List.of()));
    }

    void mark(long chatId, String threadId, boolean applied) {
        List<Mark> marks = new ArrayList<>(of(chatId).marks());
        marks.removeIf(mark -> mark.threadId().equals(threadId));
        marks.add(new Mark(threadId, applied));
        persistOrUpdate(new Marks(chatId, marks.subList(Math.max(0, marks.size() - MOST_KEPT), marks.size())));
    }

    @Override
    public void erase(long chatId) {
        deleteById(chatId);
    }
}
