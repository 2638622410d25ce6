package org.crier.formatter.offers;

import io.quarkus.mongodb.panache.common.MongoEntity;
import jakarta.inject.Singleton;
import java.time.ZoneId;
import java.util.Optional;
import org.crier.formatter.reading.Origin;
import org.crier.formatter.reading.Reading;
import org.crier.kit.topics.Publisher;
import org.crier.model.Ids;
import org.crier.model.Times;
import org.crier.model.Topics;
import org.crier.model.notice.RawNotice;
import org.crier.model.placement.Offer;
import org.crier.model.placement.PlacementEvent;
import org.jspecify.annotations.Nullable;

/** Merges the offers that a mail announces, and publishes who is newly placed. */
@Singleton
public class OfferMails {
    /**
     * What one mail added to one company. It is stored before the merge, because afterwards nobody is new any more,
     * and a replay must still publish the same event.
     *
     * @param event null where there is nothing to announce
     */
    @MongoEntity(collection = "OfferReceipts")
    record Receipt(String id, @Nullable PlacementEvent event) {}

    private final OfferReceiptRepository receipts;
    private final OfferBook book;
    private final Publisher publisher;
    private final ZoneId zone;

    public OfferMails(OfferReceiptRepository receipts, OfferBook book, Publisher publisher, Times times) {
        this.receipts = receipts;
        this.book = book;
        this.publisher = publisher;
        this.zone = times.zone();
    }

    /** @return whether it announces final offers, in which case their summary is sent in its place */
    public boolean take(RawNotice raw, Reading reading) {
        boolean taken = false;
        for (Offer offer : OfferMail.read(raw, reading, zone)) {
            String id = Ids.of(raw.key(), raw.version(), offer.id());
            Optional<Receipt> receipt =
                    receipts.findByIdOptional(id).or(() -> open(id, offer, reading.origin(), raw.silent()));
            if (receipt.isPresent()) {
                book.merge(offer);
                Optional.ofNullable(receipt.get().event())
                        .ifPresent(event -> publisher.publish(Topics.PLACEMENT_EVENTS, offer.id(), event));
                taken = true;
            }
        }
        return taken;
    }

    /** An offer needs a pay figure: its own or, where the mail adds students, that of the company's earlier offers. */
    private Optional<Receipt> open(String id, Offer offer, Origin origin, boolean silent) {
        Optional<Offer> known = book.find(offer);
        OfferMerge merge = OfferMerge.into(known, offer);
        if (!statesPay(offer) && (merge.added().isEmpty() || !statesPay(merge.offer()))) {
            return Optional.empty();
        }
        boolean news = !silent && (known.isEmpty() || !merge.added().isEmpty());
        Receipt receipt = new Receipt(id, news ? event(id, known.isEmpty(), merge, origin) : null);
        receipts.persistOrUpdate(receipt);
        return Optional.of(receipt);
    }

    private static boolean statesPay(Offer offer) {
        return offer.roles().stream().anyMatch(position -> position.lpa() != null)
                || offer.students().stream().anyMatch(student -> student.lpa() != null);
    }

    private static PlacementEvent event(String id, boolean first, OfferMerge merge, Origin origin) {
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
                origin.id());
    }
}
