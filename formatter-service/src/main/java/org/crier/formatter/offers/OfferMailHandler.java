package org.crier.formatter.offers;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.quarkus.mongodb.panache.common.MongoEntity;
import jakarta.inject.Singleton;
import java.time.ZoneId;
import java.util.Optional;
import java.util.stream.Collectors;
import org.crier.formatter.outcomes.OfferStateReader;
import org.crier.formatter.reading.NoticeOrigin;
import org.crier.formatter.reading.NoticeReading;
import org.crier.kit.topics.Publisher;
import org.crier.model.Ids;
import org.crier.model.Times;
import org.crier.model.Topics;
import org.crier.model.notice.RawNotice;
import org.crier.model.notice.StudentOutcome;
import org.crier.model.placement.Offer;
import org.crier.model.placement.PlacementEvent;
import org.jspecify.annotations.Nullable;

/** Merges the offers that a mail announces, and publishes who is newly placed. */
@Singleton
public class OfferMailHandler {
    /**
     * What one mail added to one company. It is stored before the merge, because afterwards nobody is new any more,
     * and a replay must still publish the same event.
     *
     * @param event null where there is nothing to announce
     * @param sentItself the mail says more than a summary would: bad news for some, or that an offer is now firm
     */
    @MongoEntity(collection = "OfferReceipts")
    record Receipt(
            String id,
            @Nullable PlacementEvent event,
            @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean sentItself) {}

    private final OfferReceiptRepository receipts;
    private final OfferService offerService;
    private final Publisher publisher;
    private final ZoneId zone;

    public OfferMailHandler(
            OfferReceiptRepository receipts, OfferService offerService, Publisher publisher, Times times) {
        this.receipts = receipts;
        this.offerService = offerService;
        this.publisher = publisher;
        this.zone = times.zone();
    }

    /** @return whether it announces final offers, in which case their summary is sent in its place */
    public boolean take(RawNotice raw, NoticeReading reading) {
        boolean taken = false;
        boolean sentItself = false;
        boolean mixed = reading.students().stream().anyMatch(student -> student.outcome() != StudentOutcome.SELECTED);
        for (Offer offer : OfferMailReader.read(raw, reading, zone)) {
            String id = Ids.of(raw.key(), raw.version(), offer.id());
            Optional<Receipt> receipt =
                    receipts.findByIdOptional(id).or(() -> open(id, offer, reading.origin(), raw.silent(), mixed));
            if (receipt.isPresent()) {
                offerService.merge(offer);
                Optional.ofNullable(receipt.get().event())
                        .ifPresent(event -> publisher.publish(Topics.PLACEMENT_EVENTS, offer.id(), event));
                taken = true;
                sentItself |= receipt.get().sentItself();
            }
        }
        return taken && !sentItself;
    }

    /** Takes the offers that a notice withdraws out of their companies' records. The notice itself is sent as any other. */
    public void withdraw(NoticeReading reading) {
        reading.students().stream()
                .filter(OfferStateReader::withdrawn)
                .collect(Collectors.groupingBy(student -> OfferMailReader.companyOf(student, reading.facts())))
                .forEach((company, students) -> (company.isEmpty()
                                ? offerService.companyNamedIn(reading.wording())
                                : Optional.of(company))
                        .ifPresent(known -> offerService.withdraw(
                                known, students, reading.origin().publishedAt())));
    }

    /** An offer needs a pay figure: its own or, where the mail adds students, that of the company's earlier offers. */
    private Optional<Receipt> open(String id, Offer offer, NoticeOrigin origin, boolean silent, boolean mixed) {
        Optional<Offer> known = offerService.find(offer);
        OfferMerge merge = OfferMerge.into(known, offer);
        boolean changesState = !merge.added().isEmpty()
                || known.stream().flatMap(before -> before.students().stream()).anyMatch(Offer.Placed::pending);
        if (!statesPay(offer) && (!changesState || !statesPay(merge.offer()))) {
            return Optional.empty();
        }
        boolean news = !silent && (known.isEmpty() || !merge.added().isEmpty());
        boolean confirms = known.stream()
                .flatMap(before -> before.students().stream())
                .anyMatch(student ->
                        student.pending() && !merge.offer().students().contains(student));
        Receipt receipt = new Receipt(
                id, news ? event(id, known.isEmpty(), merge, origin, mixed || confirms) : null, mixed || confirms);
        receipts.persistOrUpdate(receipt);
        return Optional.of(receipt);
    }

    private static boolean statesPay(Offer offer) {
        return offer.roles().stream().anyMatch(position -> position.lpa() != null)
                || offer.students().stream().anyMatch(student -> student.lpa() != null);
    }

    private static PlacementEvent event(
            String id, boolean first, OfferMerge merge, NoticeOrigin origin, boolean announced) {
        Offer offer = merge.offer();
        return new PlacementEvent(
                id,
                first ? PlacementEvent.Type.NEW_OFFER : PlacementEvent.Type.UPDATE_OFFER,
                offer.company(),
                offer.roles().stream().limit(PlacementEvent.MAX_ROLES).toList(),
                merge.added().stream()
                        .map(student -> new PlacementEvent.Selected(
                                student.name(), student.enrollment(), student.role(), student.lpa()))
                        .toList(),
                offer.students().size(),
                offer.locations(),
                offer.joiningDate(),
                origin.author(),
                origin.publishedAt(),
                origin.id(),
                merge.added().stream().anyMatch(Offer.Placed::pending),
                announced);
    }
}
