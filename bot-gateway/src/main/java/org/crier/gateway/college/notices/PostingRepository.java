package org.crier.gateway.college.notices;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Projections;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.bson.conversions.Bson;
import org.crier.kit.store.RecordRepository;
import org.crier.model.notice.Category;
import org.crier.model.notice.Notice;

/** The current postings, and the notices that change their drives. Each list has the newest first. */
@Singleton
public class PostingRepository implements RecordRepository<Notice, String> {
    private static final String COMPANY = "facts.company";
    private static final Bson CHANGES_DRIVE = Filters.and(
            Filters.exists("facts.change"),
            Filters.exists("driveId"),
            Filters.ne("category", Category.JOB_POSTING.wireName()));

    /** An update that was stored without evidence, and so cannot say that it is a change. One with a list is not about applying. */
    private static final Bson MOVES_DEADLINE = Filters.and(
            Filters.eq("category", Category.UPDATE.wireName()),
            Filters.exists("facts.deadline"),
            Filters.exists("evidence", false),
            Filters.exists(COMPANY),
            Filters.exists("facts.role"),
            Filters.exists("students.0", false));

    private static final Bson ABOUT_APPLYING = Filters.or(
            CHANGES_DRIVE,
            Filters.and(
                    Filters.eq("superseded", false),
                    Filters.or(Filters.eq("category", Category.JOB_POSTING.wireName()), MOVES_DEADLINE)));

    List<NoticeSummary> all() {
        return read(Filters.empty());
    }

    List<NoticeSummary> dueOrPublishedAfter(Instant due, Instant published) {
        return read(Filters.or(Filters.gt("facts.deadline", due), Filters.gt("publishedAt", published)));
    }

    List<NoticeSummary> ofThread(String threadId) {
        return read(Filters.eq("threadId", threadId));
    }

    List<NoticeSummary> linkedBy(OpeningLinks links) {
        List<String> spellings = distinctTexts(COMPANY);
        spellings.removeIf(name -> !links.companies().contains(CompanyKeys.of(name)));
        return read(Filters.or(
                Filters.in("threadId", links.threads()),
                Filters.in("driveId", links.drives()),
                Filters.in("facts.jobId", links.jobs()),
                Filters.in(COMPANY, spellings)));
    }

    /** Sorted here, since MongoDB might otherwise choose the index of the order over those of the filter. */
    private List<NoticeSummary> read(Bson filter) {
        List<NoticeSummary> found = mongoCollection()
                .find(Filters.and(filter, ABOUT_APPLYING), NoticeSummary.class)
                .projection(Projections.include(NoticeSummary.FIELDS))
                .into(new ArrayList<>());
        found.sort(Comparator.comparing(NoticeSummary::publishedAt)
                .thenComparing(NoticeSummary::id)
                .reversed());
        return found;
    }
}
