package org.crier.gateway.college.notices;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Projections;
import com.mongodb.client.model.Sorts;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.bson.conversions.Bson;
import org.crier.gateway.bot.screens.Page;
import org.crier.kit.store.RecordRepository;
import org.crier.model.Companies;
import org.crier.model.notice.Category;
import org.crier.model.notice.Notice;
import org.crier.model.notice.NoticeAttachment;
import org.crier.model.notice.RecalledNotice;
import org.crier.runtime.store.NoticeWords;
import org.crier.telegram.text.Html;

/** Finds current notices, newest first. The database does the matching, and only summaries come back. */
@Singleton
public class NoticeRepository implements RecordRepository<Notice, String> {
    private static final Bson CURRENT = Filters.eq("superseded", false);
    static final String COMPANY = "facts.company";

    private static final int MOST_RELATED = 100;

    /** A stranger is told only how long the list is, for which one field of each row is enough. */
    private static final Bson FOR_STRANGER = Projections.fields(
            Projections.include(NoticeSummary.FIELDS),
            Projections.include("source", "sourceId", "superseded", "publicText", "messageId", "students.name"));

    private record Key(String id) {}

    private record Attachments(List<NoticeAttachment> files) {}

    public Page<NoticeSummary> search(NoticeQuery query, int page, int size, Viewer viewer) {
        Page<NoticeSummary> found = page(filter(query, viewer.searchedFields()), page, size);
        return new Page<>(
                found.items().stream().map(viewer::view).toList(), found.number(), found.size(), found.total());
    }

    /** One that was recalled is found for an admin alone. */
    public Optional<ShownNotice> get(String id, Viewer viewer) {
        return Optional.ofNullable(mongoCollection()
                        .find(Filters.eq("_id", id))
                        .projection(viewer.stranger() ? FOR_STRANGER : null)
                        .first())
                .or(() -> Optional.ofNullable(
                                viewer.admin()
                                        ? recalled().find(Filters.eq("_id", id)).first()
                                        : null)
                        .map(RecalledNotice::notice))
                .map(viewer::view);
    }

    /** The files that {@link #get} would give, without the rest of the notice being read. */
    public List<NoticeAttachment> files(String id, Viewer viewer) {
        if (viewer.stranger()) {
            return List.of();
        }
        Attachments current = mongoCollection()
                .find(Filters.eq("_id", id), Attachments.class)
                .projection(Projections.include("files"))
                .first();
        return current == null
                ? get(id, viewer).map(recalled -> recalled.notice().files()).orElse(List.of())
                : current.files();
    }

    /** It has been read, and is not recalled. */
    public boolean stands(String id) {
        return count(Filters.eq("_id", id)) > 0;
    }

    /** Also true of one that was erased, or recalled before it was read. */
    public boolean wasRecalled(String id) {
        return recalled().countDocuments(Filters.eq("_id", id)) > 0;
    }

    /** Of these jobs of the portal, those whose postings were recalled. */
    List<String> recalledJobs(Collection<String> ids) {
        return recalled()
                .distinct("jobId", Filters.in("jobId", ids), String.class)
                .into(new ArrayList<>());
    }

    private MongoCollection<RecalledNotice> recalled() {
        return mongoDatabase()
                .getCollection(RecalledNotice.COLLECTION, RecalledNotice.class)
                .withCodecRegistry(mongoCollection().getCodecRegistry());
    }

    /** The current notices for everybody whose deadline lies between these times, other than those about applying for a job. */
    List<NoticeSummary> dueBetween(Instant from, Instant until, Viewer viewer) {
        return current(Filters.and(
                        Filters.gt("facts.deadline", from),
                        Filters.lte("facts.deadline", until),
                        Filters.ne("category", Category.JOB_POSTING.wireName()),
                        Filters.exists("facts.change", false),
                        viewer.enrollment() == null || viewer.stranger()
                                ? Filters.exists("students.0", false)
                                : Filters.or(
                                        Filters.exists("students.0", false),
                                        Filters.eq("students.enrollment", viewer.enrollment()))))
                .stream()
                .map(viewer::view)
                .toList();
    }

    /** The other current notices of its thread and its drive, newest first, and a hundred at most. */
    public List<NoticeSummary> relatedTo(Notice notice, Viewer viewer) {
        Bson sameThread = Filters.eq("threadId", notice.threadId());
        return summaries(
                        Filters.and(
                                CURRENT,
                                Filters.ne("_id", notice.id()),
                                notice.driveId() == null
                                        ? sameThread
                                        : Filters.or(sameThread, Filters.eq("driveId", notice.driveId()))),
                        0,
                        MOST_RELATED)
                .stream()
                .map(viewer::view)
                .toList();
    }

    /** Of these notices, the ids of those whose list has this number. */
    public Set<String> listing(String enrollment, List<String> ids) {
        return mongoCollection()
                .find(
                        Filters.and(
                                Filters.in("_id", ids),
                                Filters.regex("students.enrollment", "^" + Pattern.quote(enrollment) + "$", "i")),
                        Key.class)
                .projection(Projections.include("_id"))
                .map(Key::id)
                .into(new HashSet<>());
    }

    /** The companies that notices name, one spelling of each, in alphabetical order. */
    public List<String> companies() {
        Map<String, String> byKey = new TreeMap<>();
        distinctTexts(COMPANY)
                .forEach(name -> byKey.merge(
                        CompanyKeys.of(name), name, (one, other) -> other.length() < one.length() ? other : one));
        return List.copyOf(byKey.values());
    }

    /** Of these names, those that mean this company; failing that, those that contain what was typed. */
    public List<String> meaning(String company, List<String> names) {
        String key = Companies.key(company);
        List<String> same =
                names.stream().filter(name -> CompanyKeys.of(name).equals(key)).toList();
        String part = company.toLowerCase(Locale.ROOT);
        return same.isEmpty() && !key.isEmpty()
                ? names.stream()
                        .filter(name -> CompanyKeys.of(name).contains(key)
                                || name.toLowerCase(Locale.ROOT).contains(part))
                        .toList()
                : same;
    }

    private Bson filter(NoticeQuery query, List<String> fields) {
        List<Bson> all = new ArrayList<>(List.of(CURRENT));
        if (query.category() != null) {
            all.add(Filters.eq("category", query.category().wireName()));
        }
        if (query.company() != null) {
            all.add(Filters.in(COMPANY, meaning(query.company(), distinctTexts(COMPANY))));
        }
        NoticeWords.narrowing(query.terms()).ifPresent(all::add);
        for (String term : query.terms()) {
            all.add(Filters.or(fields.stream()
                    .map(field -> Filters.regex(field, pattern(field, term), "i"))
                    .toList()));
        }
        return Filters.and(all);
    }

    /** The texts are markup, whose tags and entities are not words. */
    private static String pattern(String field, String term) {
        return field.endsWith("Text")
                ? "(?<![\\p{L}\\p{N}&])" + Pattern.quote(Html.escape(term)) + "(?![^<>]*+>)"
                : "(?<![\\p{L}\\p{N}])" + Pattern.quote(term);
    }

    private Page<NoticeSummary> page(Bson filter, int page, int size) {
        long total = count(filter);
        int number = Page.nearest(page, size, total);
        return new Page<>(total == 0 ? List.of() : summaries(filter, (number - 1) * size, size), number, size, total);
    }

    private List<NoticeSummary> summaries(Bson filter, int skip, int limit) {
        return mongoCollection()
                .find(filter, NoticeSummary.class)
                .projection(Projections.include(NoticeSummary.FIELDS))
                .sort(Sorts.descending("publishedAt", "_id"))
                .skip(skip)
                .limit(limit)
                .into(new ArrayList<>());
    }

    private List<NoticeSummary> current(Bson filter) {
        return summaries(Filters.and(CURRENT, filter), 0, 0);
    }
}
