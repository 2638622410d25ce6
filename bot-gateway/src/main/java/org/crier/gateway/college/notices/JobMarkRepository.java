package org.crier.gateway.college.notices;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import org.crier.gateway.people.Erasure;
import org.crier.kit.store.RecordRepository;
import org.crier.model.people.JobMarks;

/** The writer of {@code JobMarks}. The dispatcher keeps the reminders. */
@Singleton
public class JobMarkRepository implements RecordRepository<JobMarks, Long>, Erasure {
    private static final int MOST_KEPT = 500;

    @Override
    public void ensureIndexes() {
        store().indexed("marks.threadId");
    }

    public JobMarks of(long chatId) {
        return findByIdOptional(chatId).orElse(new JobMarks(chatId, List.of()));
    }

    void mark(long chatId, JobMarks.Mark latest) {
        List<JobMarks.Mark> marks = new ArrayList<>(of(chatId).marks());
        marks.removeIf(mark -> mark.threadId().equals(latest.threadId()));
        marks.add(latest);
        persistOrUpdate(new JobMarks(chatId, marks.subList(Math.max(0, marks.size() - MOST_KEPT), marks.size())));
    }

    @Override
    public void erase(long chatId) {
        deleteById(chatId);
    }
}
