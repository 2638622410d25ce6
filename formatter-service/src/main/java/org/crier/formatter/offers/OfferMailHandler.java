package org.crier.formatter.offers;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.quarkus.mongodb.panache.common.MongoEntity;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.crier.formatter.markup.HtmlReader;
import org.crier.formatter.outcomes.OfferStateReader;
import org.crier.formatter.reading.NoticeOrigin;
import org.crier.formatter.reading.NoticeReading;
import org.crier.kit.text.NoticeLine;
import org.crier.kit.topics.Publisher;
import org.crier.model.Ids;
import org.crier.model.Times;
import org.crier.model.Topics;
import org.crier.model.ingest.IngestApi;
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
     * @param sentItself the mail says more than a summary would, or its pay is not known yet
     */
    @MongoEntity(collection = "OfferReceipts")
    record Receipt(
            String id,
            @Nullable PlacementEvent event,
            @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean sentItself) {}

    private static final Pattern OF_ACCEPTING = Pattern.compile("(?i)\\b(?:accept(?:ance)?|sign)\\b");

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

    /** @return whether it announces final offers, and their summary is sent in its place */
    public boolean take(RawNotice raw, NoticeReading reading) {
        List<Offer> offers = counted(reading, () -> HtmlReader.read(raw.content()));
        List<Receipt> made = new ArrayList<>();
        for (Offer offer : offers) {
            String id = Ids.of(raw.key(), raw.version(), offer.id());
            made.add(receipts.findByIdOptional(id).orElseGet(() -> open(id, offer, reading, raw.silent())));
        }
        recordOffers(reading, offers);
        for (int at = 0; at < offers.size(); at++) {
            PlacementEvent event = made.get(at).event();
            if (event != null) {
                publisher.publish(Topics.PLACEMENT_EVENTS, offers.get(at).id(), event);
            }
        }
        return !made.isEmpty() && made.stream().noneMatch(Receipt::sentItself);
    }

    /** Counts the offers of a corrected notice in place of its earlier ones. The correction itself tells the students. */
    public void restate(NoticeReading corrected) {
        recordOffers(corrected, counted(corrected, corrected::body));
    }

    /** The portal's notices make no offers here, whatever their wording. A mail that names nobody needs a pay figure. */
    private List<Offer> counted(NoticeReading reading, Supplier<List<NoticeLine>> lines) {
        String source = reading.origin().source();
        return !reading.freeText()
                        || source.equalsIgnoreCase(IngestApi.SUPERSET)
                        || source.equals(Topics.PLACEMENT_EVENTS)
                ? List.of()
                : OfferMailReader.read(lines, reading, zone).stream()
                        .filter(offer -> !offer.students().isEmpty() || statesPay(offer))
                        .toList();
    }

    /** Records these offers as all that the notice makes, together with those that it withdraws. */
    private void recordOffers(NoticeReading reading, List<Offer> offers) {
        Instant at = reading.origin().publishedAt();
        List<OfferService.Statement> statements = new ArrayList<>();
        offers.forEach(offer -> statements.add(new OfferService.Statement(offer, false)));
        reading.students().stream()
                .filter(OfferStateReader::withdrawn)
                .collect(Collectors.groupingBy(
                        student -> OfferMailReader.companyOf(student, reading.facts()),
                        Collectors.mapping(
                                student -> new Offer.Placed(student.name(), student.enrollment(), null, null, at),
                                Collectors.toList())))
                .forEach((company, students) -> (company.isEmpty()
                                ? offerService.companyNamedIn(reading.wording())
                                : Optional.of(company))
                        .map(known -> OfferService.offer(known, List.of(), students, List.of(), null, at, at))
                        .ifPresent(gone -> statements.add(new OfferService.Statement(gone, true))));
        offerService.replaceStatements(reading.origin().id(), statements);
    }

    private Receipt open(String id, Offer offer, NoticeReading reading, boolean silent) {
        Optional<Offer> known = offerService.find(offer);
        OfferMerge merge = OfferMerge.into(known, offer);
        // It makes a provisional offer firm, or gives the pay of one that had none.
        boolean settles = known.stream()
                .flatMap(before -> before.students().stream())
                .anyMatch(student -> (student.pending() || student.lpa() == null)
                        && !merge.offer().students().contains(student));
        boolean payKnown = statesPay(offer)
                || (!merge.added().isEmpty() && merge.added().stream().allMatch(student -> student.lpa() != null));
        boolean sentItself = settles || !payKnown || saysMoreThanASummary(reading);
        boolean news = !silent && (known.isEmpty() || !merge.added().isEmpty());
        Receipt receipt = new Receipt(
                id,
                news ? event(id, known.isEmpty(), merge, offer.locations(), reading.origin(), sentItself) : null,
                sentItself);
        receipts.persistOrUpdate(receipt);
        return receipt;
    }

    /** It has bad news for some, a place for each student, or the way to accept. */
    private static boolean saysMoreThanASummary(NoticeReading reading) {
        return reading.students().stream()
                        .anyMatch(student -> student.outcome() != StudentOutcome.SELECTED
                                || OfferCells.place(student).isPresent())
                || reading.facts().deadline() != null
                || reading.facts().deadlineWords() != null
                || OF_ACCEPTING.matcher(reading.wording()).find();
    }

    private static boolean statesPay(Offer offer) {
        return offer.roles().stream().anyMatch(position -> position.lpa() != null)
                || offer.students().stream().anyMatch(student -> student.lpa() != null);
    }

    private static PlacementEvent event(
            String id,
            boolean first,
            OfferMerge merge,
            List<String> locations,
            NoticeOrigin origin,
            boolean announced) {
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
                locations,
                offer.joiningDate(),
                origin.author(),
                origin.publishedAt(),
                origin.id(),
                merge.added().stream().anyMatch(Offer.Placed::pending),
                announced);
    }
}
