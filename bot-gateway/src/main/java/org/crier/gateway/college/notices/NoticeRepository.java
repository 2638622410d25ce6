package org.crier.gateway.college.notices;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Projections;
import com.mongodb.client.model.Sorts;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bson.conversions.Bson;
import org.crier.gateway.bot.screens.Page;
import org.crier.gateway.college.drives.DriveRepository;
import org.crier.kit.store.RecordRepository;
import org.crier.kit.store.StoredAsText;
import org.crier.kit.text.NoticeLine;
import org.crier.kit.text.NoticeText;
import org.crier.model.Companies;
import org.crier.model.InvalidInput;
import org.crier.model.Times;
import org.crier.model.Topics;
import org.crier.model.drive.Drive;
import org.crier.model.drive.LaterNews;
import org.crier.model.notice.Category;
import org.crier.model.notice.HeldPart;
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

    private record Attachments(List<NoticeAttachment> files, List<HeldPart> held) {}

    private record StoredText(@StoredAsText NoticeText text) {}

    private final DriveRepository drives;
    private final Times times;

    public NoticeRepository(DriveRepository drives, Times times) {
        this.drives = drives;
        this.times = times;
    }

    public Page<NoticeSummary> search(NoticeQuery query, int page, int size, Viewer viewer) {
        Page<NoticeSummary> found = page(filter(query, viewer.searchedFields()), page, size);
        return new Page<>(shownTo(viewer, found.items(), news -> true), found.number(), found.size(), found.total());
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
                .map(notice -> viewer.view(
                        notice,
                        drives.outlines(List.of(Drive.idOf(notice.driveId(), notice.threadId()))).stream()
                                .findFirst()
                                .orElse(null),
                        times));
    }

    /** A notice's own words, as far as this viewer may read them. Empty for one that was recalled. */
    public Optional<List<NoticeLine>> lines(String id, Viewer viewer) {
        return text(id).map(viewer::view);
    }

    Optional<NoticeText> text(String id) {
        return Optional.ofNullable(mongoDatabase()
                        .getCollection(NoticeText.COLLECTION, StoredText.class)
                        .withCodecRegistry(mongoCollection().getCodecRegistry())
                        .find(Filters.eq("_id", id))
                        .projection(Projections.include("text"))
                        .first())
                .map(StoredText::text);
    }

    /** The id of the notice that stands in the place of this one. An offer mail's summary does not count as that. */
    public Optional<String> replacementOf(Notice notice) {
        Bson standing = Filters.and(
                Filters.eq("threadId", notice.threadId()), CURRENT, Filters.ne("source", Topics.PLACEMENT_EVENTS));
        return notice.superseded()
                ? summaries(standing, 0, 1).stream().map(NoticeSummary::id).findFirst()
                : Optional.empty();
    }

    /** The files that {@link #get} would give, and for an admin those that are held, without the rest of the notice being read. */
    public List<NoticeAttachment> files(String id, Viewer viewer) {
        if (viewer.stranger()) {
            return List.of();
        }
        Attachments current = mongoCollection()
                .find(Filters.eq("_id", id), Attachments.class)
                .projection(Projections.include("files", "held"))
                .first();
        return current == null
                ? get(id, viewer).map(recalled -> recalled.notice().files()).orElse(List.of())
                : Notice.filesForAdmin(current.files(), viewer.admin() ? current.held() : List.of());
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

    /** The current notices for everybody whose deadline lies between these times, unless that is a drive's own or the drive is halted. */
    List<NoticeSummary> dueBetween(Instant from, Instant until, Viewer viewer) {
        Bson due = Filters.and(
                CURRENT,
                Filters.gt("facts.deadline", from),
                Filters.lte("facts.deadline", until),
                Filters.ne("category", Category.JOB_POSTING.wireName()),
                Filters.exists("students.0", false));
        return shownTo(viewer, summaries(due, 0, 0), news -> !news.aboutApplying() && news.interruption() == null);
    }

    /** The other current notices of its thread and its drive, newest first, and a hundred at most. */
    public List<NoticeSummary> relatedTo(Notice notice, Viewer viewer) {
        Bson sameThread = Filters.eq("threadId", notice.threadId());
        return shownTo(
                viewer,
                summaries(
                        Filters.and(
                                CURRENT,
                                Filters.ne("_id", notice.id()),
                                notice.driveId() == null
                                        ? sameThread
                                        : Filters.or(sameThread, Filters.eq("driveId", notice.driveId()))),
                        0,
                        MOST_RELATED),
                news -> true);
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

    private List<NoticeSummary> shownTo(Viewer viewer, List<NoticeSummary> notices, Predicate<LaterNews> wanted) {
        Map<String, Drive> byId = drives
                .outlines(notices.stream().map(NoticeSummary::driveKey).toList())
                .stream()
                .collect(Collectors.toMap(Drive::id, drive -> drive));
        return notices.stream()
                .flatMap(notice -> Stream.of(new LaterNews(
                                notice.id(), notice.category(), notice.facts(), byId.get(notice.driveKey())))
                        .filter(wanted)
                        .map(news -> viewer.view(notice, news, times)))
                .toList();
    }

    /** For an admin who acts on a notice that may have gone since it was shown. */
    public Notice require(String id) {
        return findByIdOptional(id).orElseThrow(NoticeRepository::gone);
    }

    public static InvalidInput gone() {
        return new InvalidInput("That notice was recalled, or is no longer kept.");
    }
}
