package org.crier.formatter.offers;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.crier.formatter.markup.WordMatcher;
import org.crier.model.Companies;
import org.crier.model.Ids;
import org.crier.model.Json;
import org.crier.model.notice.Notice;
import org.crier.model.notice.Student;
import org.crier.model.placement.Offer;
import org.crier.model.placement.OfferChanges;
import org.jspecify.annotations.Nullable;

/** The writer of {@code PlacementOffers}: one record for each company, however it is spelt. */
@Singleton
public class OfferService {
    private final OfferRepository offers;
    private final OfferChangesRepository changes;
    private final Map<String, CompanySpelling> spellings = new HashMap<>();

    public OfferService(OfferRepository offers, OfferChangesRepository changes) {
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

    /** @return whether the record changed */
    public boolean merge(Offer incoming) {
        while (true) {
            Optional<Offer> known = find(incoming);
            Offer merged = OfferMerge.into(known, incoming).offer();
            boolean changed = !known.equals(Optional.of(merged));
            if (!changed || known.map(before -> offers.replace(before, merged)).orElseGet(() -> insert(merged))) {
                noteChange(merged);
                return changed;
            }
        }
    }

    /** Does nothing for a company, or a student, that has no offer. */
    void withdraw(String company, List<Student> students, Instant at) {
        Offer sought = offer(company, List.of(), List.of(), List.of(), null, at, at);
        for (Optional<Offer> known = find(sought); known.isPresent(); known = find(sought)) {
            Offer after = OfferMerge.withdraw(known.get(), students, at);
            if (after.equals(known.get()) || offers.replace(known.get(), after)) {
                noteChange(after);
                return;
            }
        }
    }

    /** Undoes what a notice did to the offers. A company that it alone had brought goes too. */
    public synchronized void undo(Notice recalled) {
        for (Offer known : offers.changedAt(recalled.publishedAt())) {
            Offer after = OfferMerge.without(known, recalled);
            boolean itsOwn = !after.equals(known)
                    || Companies.key(known.company())
                            .equals(Companies.key(
                                    Objects.toString(recalled.facts().company(), "")));
            if (itsOwn && after.students().isEmpty() && after.withdrawn().isEmpty()) {
                offers.deleteById(known.id());
                spellings.clear();
            } else if (!after.equals(known) && !offers.replace(known, after)) {
                undo(recalled);
                return;
            }
            changes.note(new OfferChanges.Change(Ids.of("recall", recalled.id(), known.id()), known.id()));
        }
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
        return offers.byId(incoming.id())
                .or(() -> otherSpelling(incoming.company()).flatMap(offers::byId));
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

    private synchronized boolean insert(Offer offer) {
        boolean inserted = offers.insertIfAbsent(offer);
        spellings.put(offer.id(), CompanySpelling.of(offer.company()));
        return inserted;
    }

    /** Also for a merge that changed nothing, since a crash may have come between the first one and its note. */
    private void noteChange(Offer offer) {
        changes.note(new OfferChanges.Change(Ids.of(Json.text(offer)), offer.id()));
    }
}
