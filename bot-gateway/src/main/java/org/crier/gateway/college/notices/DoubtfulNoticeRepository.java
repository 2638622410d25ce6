package org.crier.gateway.college.notices;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Projections;
import com.mongodb.client.model.Sorts;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bson.conversions.Bson;
import org.crier.kit.store.RecordRepository;
import org.crier.model.notice.Category;
import org.crier.model.notice.Evidence;
import org.crier.model.notice.HeldPart;
import org.crier.model.notice.Notice;
import org.crier.model.notice.StudentGroup;
import org.crier.model.notice.StudentOutcome;

/** Finds the notices of which Crier was not sure, for an admin to look at. A correction of the fact ends the doubt. */
@Singleton
public class DoubtfulNoticeRepository implements RecordRepository<Notice, String> {
    public record Doubtful(String id, String headline, Instant publishedAt, List<String> doubts) {}

    public record Grouped(String id, String headline, List<StudentGroup> groups) {}

    public record Holding(String id, String headline, List<HeldPart> held) {}

    private record Doubt(String words, Bson filter) {}

    private static final int MOST_OF_A_KIND = 10;

    private static final List<Doubt> DOUBTS = List.of(
            new Doubt("its deadline could not be read with certainty", Filters.exists("facts.deadlineWords")),
            new Doubt(
                    "it does not say what being on its list means",
                    Filters.and(
                            Filters.eq("students.outcome", StudentOutcome.LISTED.wireName()),
                            Filters.exists("groups", false),
                            Filters.ne("evidence.claim", Evidence.Claim.LIST.wireName()))),
            new Doubt(
                    "no company was found",
                    Filters.and(
                            Filters.in(
                                    "category",
                                    Category.JOB_POSTING.wireName(),
                                    Category.SHORTLISTING.wireName(),
                                    Category.PLACEMENT_OFFER.wireName()),
                            Filters.exists("facts.company", false),
                            Filters.ne("evidence.claim", Evidence.Claim.COMPANY.wireName()))),
            new Doubt(
                    "it changes a drive, but not one that could be told",
                    Filters.and(
                            Filters.exists("facts.change"),
                            Filters.exists("facts.company"),
                            Filters.exists("driveId", false))),
            new Doubt("a file of it was not read, or not passed on", Filters.exists("files.note")));

    /** Current ones, newest first. */
    public List<Doubtful> since(Instant time) {
        Map<String, Doubtful> found = new HashMap<>();
        for (Doubt doubt : DOUBTS) {
            mongoCollection()
                    .find(
                            Filters.and(
                                    Filters.gt("publishedAt", time),
                                    Filters.ne("superseded", true),
                                    Filters.exists("messageId"),
                                    doubt.filter()),
                            Doubtful.class)
                    .projection(Projections.include("headline", "publishedAt"))
                    .sort(Sorts.descending("publishedAt"))
                    .limit(MOST_OF_A_KIND)
                    .forEach(notice -> found.computeIfAbsent(
                                    notice.id(),
                                    id -> new Doubtful(id, notice.headline(), notice.publishedAt(), new ArrayList<>()))
                            .doubts()
                            .add(doubt.words()));
        }
        return found.values().stream()
                .sorted(Comparator.comparing(Doubtful::publishedAt).reversed())
                .toList();
    }

    /** The latest current ones that have gone out with a group whose news nobody has settled. */
    public List<Grouped> withUnsettledGroups(Instant since) {
        return mongoCollection()
                .find(
                        Filters.and(
                                Filters.gt("publishedAt", since),
                                Filters.ne("superseded", true),
                                Filters.exists("messageId"),
                                Filters.elemMatch("groups", Filters.exists("reader", false))),
                        Grouped.class)
                .projection(Projections.include("headline", "groups"))
                .sort(Sorts.descending("publishedAt"))
                .limit(MOST_OF_A_KIND)
                .into(new ArrayList<>());
    }

    /** Current ones, newest first. Those that were stored without a message count too, since their pages wait. */
    public List<Holding> withWaitingParts(Instant since) {
        return mongoCollection()
                .find(
                        Filters.and(
                                Filters.gt("publishedAt", since),
                                Filters.ne("superseded", true),
                                Filters.eq("held.state", HeldPart.State.WAITING.wireName())),
                        Holding.class)
                .projection(Projections.include("headline", "held"))
                .sort(Sorts.descending("publishedAt"))
                .limit(MOST_OF_A_KIND)
                .into(new ArrayList<>());
    }
}
