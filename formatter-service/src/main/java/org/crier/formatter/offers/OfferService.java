package org.crier.formatter.offers;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.formatter.archive.Archive;
import org.crier.formatter.markup.WordMatcher;
import org.crier.model.Companies;
import org.crier.model.Ids;
import org.crier.model.Json;
import org.crier.model.Topics;
import org.crier.model.notice.Notice;
import org.crier.model.notice.Student;
import org.crier.model.placement.Offer;
import org.crier.model.placement.OfferChanges;
import org.jspecify.annotations.Nullable;

/** The writer of {@code PlacementOffers}: one record for each company, however it is spelt. */
@Singleton
public class OfferService {
    /** @param withdraws its students lose their offers, at its time */
    public record Statement(Offer offer, boolean withdraws) {}

    private final OfferRepository offers;
    private final OfferChangesRepository changes;
    private final Archive archive;
    private final Map<String, CompanySpelling> spellings = new HashMap<>();

    public OfferService(OfferRepository offers, OfferChangesRepository changes, Archive archive) {
        this.archive = archive;
        this.offers = offers;
        this.changes = changes;
    }

    /** Offers that are yet to be merged, under the id that their company's record gets. */
    public static Offer offer(
            String company,
            List<Offer.Position> roles,
            List<Offer.Placed> students,
            List<String> locations,
            @Nullable String joiningDate,
            Instant createdAt,
            Instant updatedAt) {
        return new Offer(
                Ids.of("offer", Companies.key(company)),
                company,
                roles,
                students,
                locations,
                joiningDate,
                createdAt,
                updatedAt);
    }

    /**
     * Adds offers that come from no notice.
     *
     * @return whether the record changed
     */
    public synchronized boolean merge(Offer imported) {
        Optional<Offer> before = find(imported);
        String id = Ids.of("import", Json.text(imported));
        boolean entered =
                before.isPresent() && archive.get(OfferEntry.class, id).isPresent();
        return !entered
                && !derive(enter(id, null, new Statement(imported, false)), Set.of())
                        .equals(before);
    }

    /** Replaces all that a notice says of offers. For a recalled one that is nothing. */
    public synchronized void replaceStatements(String noticeId, List<Statement> statements) {
        List<OfferEntry> earlier = archive.where(OfferEntry.class, "noticeId", noticeId);
        Set<String> records = new LinkedHashSet<>();
        statements.forEach(each -> records.add(enter(Ids.of(noticeId, Json.text(each)), noticeId, each)));
        Set<String> gone = earlier.stream()
                .filter(entry -> !statements.contains(new Statement(entry.offer(), entry.withdraws())))
                .map(OfferEntry::id)
                .collect(Collectors.toSet());
        earlier.forEach(entry -> records.add(entry.recordId()));
        // The entries go last, so that a call that was cut short still finds their records when it is repeated.
        records.forEach(recordId -> derive(recordId, gone));
        gone.forEach(id -> archive.delete(OfferEntry.class, id));
    }

    /** Gives a record that was stored without entries one for each time at which it gained or lost students. */
    public synchronized void adopt(Offer record) {
        if (!archive.where(OfferEntry.class, "recordId", record.id(), "offer").isEmpty()) {
            return;
        }
        Map<Instant, List<Offer.Placed>> made = Stream.concat(
                        record.students().stream(), record.withdrawn().stream().map(Offer.Withdrawal::student))
                .collect(Collectors.groupingBy(
                        Offer.Placed::placedAt, TreeMap::new, Collectors.toCollection(ArrayList::new)));
        made.putIfAbsent(record.createdAt(), List.of());
        List<Statement> statements = new ArrayList<>();
        made.forEach(
                (at, students) -> statements.add(new Statement(record.madeTo(students, List.of(), at, at), false)));
        record.withdrawn()
                .forEach(gone -> statements.add(
                        new Statement(record.madeTo(List.of(gone.student()), List.of(), gone.at(), gone.at()), true)));
        archive.put(
                OfferEntry.class,
                statements.stream()
                        .map(each -> new OfferEntry(
                                Ids.of("adopted", Json.text(each)),
                                sourceOf(each.offer()),
                                record.id(),
                                each.offer(),
                                each.withdraws(),
                                0))
                        .toList());
    }

    /** The mail that was published at the time of these offers, and that names one of their students. */
    private @Nullable String sourceOf(Offer offers) {
        Set<String> named = offers.students().stream().map(Offer.Placed::key).collect(Collectors.toSet());
        return archive
                .where(Notice.class, "publishedAt", offers.createdAt(), "message", "fullText", "publicText")
                .stream()
                .filter(notice -> !notice.source().equals(Topics.PLACEMENT_EVENTS)
                        && notice.students().stream().map(Student::key).anyMatch(named::contains))
                .map(Notice::id)
                .findFirst()
                .orElse(null);
    }

    /** @return the id of the company's record */
    private String enter(String id, @Nullable String noticeId, Statement statement) {
        Optional<Offer> known = find(statement.offer());
        known.ifPresent(this::adopt);
        String recordId = known.orElse(statement.offer()).id();
        int number =
                archive.where(OfferEntry.class, "recordId", recordId, "offer").size();
        archive.put(
                OfferEntry.class,
                List.of(new OfferEntry(id, noticeId, recordId, statement.offer(), statement.withdraws(), number)));
        return recordId;
    }

    /** An import or another replica may add an entry meanwhile, so this ends only once the entries are those that it went by. */
    private Optional<Offer> derive(String recordId, Set<String> leftOut) {
        List<OfferEntry> entries = archive.where(OfferEntry.class, "recordId", recordId);
        Optional<Offer> record = OfferMerge.recordOf(
                recordId,
                entries.stream().filter(entry -> !leftOut.contains(entry.id())).toList());
        if (!record.equals(archive.get(Offer.class, recordId))) {
            record.ifPresentOrElse(
                    now -> archive.put(Offer.class, List.of(now)), () -> archive.delete(Offer.class, recordId));
        }
        record.ifPresentOrElse(
                now -> spellings.put(recordId, CompanySpelling.of(now.company())), () -> spellings.remove(recordId));
        // Also where nothing changed, since a crash may have come between the first write and its note.
        changes.note(new OfferChanges.Change(Ids.of(UUID.randomUUID().toString()), recordId));
        return entries.equals(archive.where(OfferEntry.class, "recordId", recordId))
                ? record
                : derive(recordId, leftOut);
    }

    /** The one company with offers that these words name. */
    Optional<String> companyNamedIn(String words) {
        List<String> named = offers.companies().stream()
                .map(OfferRepository.Company::company)
                .filter(company -> WordMatcher.contain(words, company))
                .toList();
        return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
    }

    Optional<Offer> find(Offer incoming) {
        return archive.get(Offer.class, incoming.id())
                .or(() -> otherSpelling(incoming.company()).flatMap(id -> archive.get(Offer.class, id)));
    }

    /** Where the name fits two companies, it is taken to be a third. */
    private synchronized Optional<String> otherSpelling(String company) {
        if (spellings.size() != offers.estimatedCount()) {
            spellings.clear();
            offers.companies().forEach(known -> spellings.put(known.id(), CompanySpelling.of(known.company())));
        }
        CompanySpelling sought = CompanySpelling.of(company);
        List<String> ids = spellings.entrySet().stream()
                .filter(known -> known.getValue().sameCompany(sought))
                .map(Map.Entry::getKey)
                .toList();
        return ids.size() == 1 ? Optional.of(ids.get(0)) : Optional.empty();
    }
}
