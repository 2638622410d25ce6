package org.crier.formatter.corrections;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.crier.formatter.outcomes.ListNews;
import org.crier.formatter.reading.NoticeReading;
import org.crier.model.notice.Correction;
import org.crier.model.notice.StudentOutcome;
import org.jspecify.annotations.Nullable;

/**
 * A document of {@code NoticeCorrections}, under its notice's id. It is applied to each later version from the source.
 *
 * @param deadline as the source stated it; likewise {@code outcomes}
 */
@MongoEntity(collection = "NoticeCorrections")
public record StoredCorrection(
        String id, Correction correction, @Nullable Instant deadline, Set<StudentOutcome> outcomes) {
    /** All that has been corrected so far, with what the source itself said. */
    public static StoredCorrection after(
            Optional<StoredCorrection> earlier, Correction correction, NoticeReading uncorrected) {
        Correction before = earlier.map(StoredCorrection::correction).orElse(Correction.NONE);
        return new StoredCorrection(
                uncorrected.origin().id(),
                correction.over(before),
                before.setsDeadline()
                        ? earlier.orElseThrow().deadline()
                        : uncorrected.facts().deadline(),
                before.listMeans() == null
                        ? ListNews.outcomesOf(uncorrected.students())
                        : earlier.orElseThrow().outcomes());
    }

    /** Where the source has itself changed the deadline or the news of its list, its word is the later one. Held parts take their answers from the notice itself. */
    public Correction holdingFor(NoticeReading fresh) {
        boolean sameDeadline = Objects.equals(deadline, fresh.facts().deadline());
        return new Correction(
                correction.category(),
                correction.company(),
                sameDeadline ? correction.deadline() : null,
                sameDeadline && correction.deadlineIsDay(),
                sameDeadline && correction.noDeadline(),
                outcomes.equals(ListNews.outcomesOf(fresh.students())) ? correction.listMeans() : null,
                correction.groups(),
                List.of());
    }
}
