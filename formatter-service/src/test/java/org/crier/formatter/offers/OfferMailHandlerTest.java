package org.crier.formatter.offers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crier.formatter.archive.Archive;
import org.crier.formatter.pipeline.NoticeLock;
import org.crier.formatter.reading.NoticeOrigin;
import org.crier.formatter.reading.NoticeReader;
import org.crier.formatter.reading.NoticeReading;
import org.crier.kit.Outages;
import org.crier.kit.topics.Publisher;
import org.crier.model.Json;
import org.crier.model.Times;
import org.crier.model.message.Button;
import org.crier.model.message.FormattedNotice;
import org.crier.model.message.Personal;
import org.crier.model.notice.RawNotice;
import org.crier.model.placement.Offer;
import org.crier.model.placement.OfferChanges;
import org.crier.model.placement.Offers;
import org.crier.model.placement.PlacementEvent;
import org.crier.runtime.store.Database;
import org.crier.runtime.store.Store;
import org.crier.testing.TestClock;
import org.crier.testing.TestDatabase;
import org.crier.testing.quarkus.ServiceTestBeans;
import org.junit.jupiter.api.Test;

@QuarkusTest
class OfferMailHandlerTest {
    private static final Instant AT = Instant.parse("2025-11-03T04:30:00Z");
    private static final Times TIMES = new Times(ZoneId.of("Asia/Kolkata"));
    private static final String PAID =
            "The following students have been offered by Quillon for the role of Analyst. CTC: 6 LPA";
    private static final String IRA = "Ira Bhandari (22103001)";
    private static final String DEV = "Dev Khatri (22102002)";

    private final Database database = TestDatabase.ofService();
    private final List<PlacementEvent> events = new ArrayList<>();
    private final List<FormattedNotice> sent = new ArrayList<>();
    private final OfferMailHandler mails =
            mails((topic, key, value) -> events.add(Json.read(Json.bytes(value), PlacementEvent.class)));
    private final OfferAnnouncer announcer = new OfferAnnouncer(
            ServiceTestBeans.bean(Archive.class),
            new NoticeLock(),
            (topic, key, value) -> sent.add((FormattedNotice) value),
            TIMES,
            new TestClock(AT.toString()));

    @Test
    void aSecondMailNamesOnlyTheNewlyPlacedAndRaisesPay() {
        take(mails, mail("1", PAID, false, IRA));
        take(
                mails,
                mail(
                        "2",
                        PAID.replace("Quillon", "QUILLON Technologies Ltd").replace("6 LPA", "7 LPA"),
                        false,
                        IRA,
                        DEV));
        events.forEach(announcer::announce);

        assertThat(database.offers().find(Store.ALL))
                .singleElement()
                .satisfies(offer -> assertThat(offer.students())
                        .extracting(Offer.Placed::lpa)
                        .containsExactly(7.0, 7.0));
        assertThat(events)
                .extracting(PlacementEvent::type)
                .containsExactly(PlacementEvent.Type.NEW_OFFER, PlacementEvent.Type.UPDATE_OFFER);
        assertThat(sent.get(1).text()).isEqualTo("""
                🎉 <b>1 more student placed at Quillon (2 in all)</b>

                <b>Analyst</b> · ₹7 LPA · 1 offer
                • Dev Khatri (22102002)

                <i>Placement Cell · Mon 3 Nov, 10:00 AM</i>""");
        assertThat(database.notices().find(Store.ALL))
                .hasSize(2)
                .allSatisfy(notice -> assertThat(notice.publicText()).doesNotContain("Khatri", "Bhandari", "2210"));
        assertThat(database.store(OfferChanges.COLLECTION, OfferChanges.class)
                        .get(OfferChanges.ID)
                        .orElseThrow()
                        .latest())
                .hasSize(2);
    }

    @Test
    void aReplayAfterTheMergePublishesTheSameEventAndACopyOfTheMailNone() {
        RawNotice mail = mail("1", PAID, false, IRA);
        assertThatThrownBy(() -> take(
                        mails((topic, key, value) -> {
                            throw new Outages.Unavailable("the broker is away", null);
                        }),
                        mail))
                .isInstanceOf(Outages.Unavailable.class);

        take(mails, mail);
        take(mails, mail);
        assertThat(take(mails, mail("forwarded", PAID, false, IRA))).isTrue();

        assertThat(events).hasSize(2).containsOnly(events.get(0));
        assertThat(events.get(0).students())
                .extracting(PlacementEvent.Selected::name)
                .containsExactly("Ira Bhandari");
    }

    @Test
    void aSilentMailMergesAndAFollowUpNeedsNoPayOfItsOwn() {
        String unpaid = "These students have also been offered by Quillon.";
        take(mails, mail("1", PAID, true, IRA));
        assertThat(take(mails, mail("reminder", unpaid, false, IRA))).isFalse();
        take(mails, mail("2", unpaid, false, DEV));

        assertThat(events)
                .singleElement()
                .satisfies(event -> assertThat(event.students())
                        .containsExactly(new PlacementEvent.Selected("Dev Khatri", "22102002", "Analyst", 6.0)));
    }

    @Test
    void anOfferCountsBeforeItsPayIsKnownAndItsMailIsSentItself() {
        take(mails, mail("1", PAID, true, IRA));
        String unpaid = "These students have been offered the role of Designer by Quillon. Pay will follow.";

        assertThat(take(mails, later(mail("2", unpaid, false, DEV)))).isFalse();

        Offer offer = database.offers().find(Store.ALL).get(0);
        assertThat(offer.students())
                .extracting(student -> student.role() + " "
                        + Offers.lpa(offer.roles(), student.role(), student.lpa())
                                .orElse(null))
                .containsExactly("Analyst 6.0", "Designer null");
    }

    @Test
    void theMailThatGivesAnOffersPayIsSent() {
        take(mails, mail("1", "These students have been offered by Quillon.", false, IRA));

        assertThat(take(mails, later(mail("2", PAID, false, IRA)))).isFalse();

        assertThat(database.offers().find(Store.ALL).get(0).students())
                .extracting(Offer.Placed::lpa)
                .containsExactly(6.0);
    }

    @Test
    void eachOfferKeepsThePlaceOfItsOwnMail() {
        take(mails, mail("1", PAID + "<br>Location: Pune", false, IRA));
        take(mails, later(mail("2", PAID + "<br>Location: Kochi", false, DEV)));

        assertThat(database.offers().find(Store.ALL).get(0).students())
                .extracting(Offer.Placed::locations)
                .containsExactly(List.of("Pune"), List.of("Kochi"));
        assertThat(events.get(1).locations()).containsExactly("Kochi");
    }

    @Test
    void aWithdrawnOfferLeavesTheRecordAndAnOldMailDoesNotBringItBack() {
        take(mails, mail("1", PAID, false, IRA, DEV));
        RawNotice withdrawal = later(
                mail("2", "Quillon has withdrawn the offer of this student, who had been offered 6 LPA.", false, DEV));

        assertThat(take(mails, withdrawal)).isFalse();
        take(mails, mail("copy", PAID, false, IRA, DEV));
        Offer offer = database.offers().find(Store.ALL).get(0);
        assertThat(offer.students()).extracting(Offer.Placed::name).containsExactly("Ira Bhandari");
        assertThat(offer.withdrawn()).extracting(gone -> gone.student().name()).containsExactly("Dev Khatri");
        assertThat(events).hasSize(1);
    }

    @Test
    void aPendingOfferIsToldAsThatAndItsConfirmationIsSent() {
        take(mails, mail("1", PAID + "<br>The offers are subject to a background check.", false, IRA));
        announcer.announce(events.get(0));

        assertThat(sent.get(0).personal().before())
                .contains("provisional offer")
                .doesNotContain("Congratulations");
        assertThat(take(mails, later(mail("2", PAID, false, IRA)))).isFalse();
        assertThat(database.offers().find(Store.ALL).get(0).students())
                .extracting(Offer.Placed::pending)
                .containsExactly(false);
    }

    @Test
    void aMailWithBadNewsForSomeIsSentItselfAndStillCounted() {
        assertThat(take(mails, mail("1", PAID, false, IRA + "</ol><p>Not selected:</p><ol><li>" + DEV)))
                .isFalse();
        events.forEach(announcer::announce);

        assertThat(events)
                .singleElement()
                .satisfies(event -> assertThat(event.students())
                        .extracting(PlacementEvent.Selected::name)
                        .containsExactly("Ira Bhandari"));
        assertThat(sent).isEmpty();
    }

    @Test
    void anotherServicesLongListIsOneMessageWithABreakdownByRole() {
        String students = IntStream.range(0, 400)
                .mapToObj(n -> "{\"name\":\"Student %d\",\"enrollment\":\"e%d\",\"role\":\"%s\"}"
                        .formatted(n, n, n < 100 ? "R&D" : "Sales"))
                .collect(Collectors.joining(","));
        PlacementEvent event = Json.read(
                "{\"type\":\"new_offer\",\"company\":\"<Tessara>\",\"roles\":[{\"role\":\"R&D\",\"lpa\":9}],\"students\":["
                        + students + "]}",
                PlacementEvent.class);

        announcer.announce(event);
        announcer.announce(event);

        assertThat(sent).containsOnly(sent.get(0));
        assertThat(sent.get(0).text())
                .contains(
                        "400 students placed at &lt;Tessara&gt;",
                        "<b>R&amp;D</b> · ₹9 LPA · 100 offers\n<b>Sales</b> · 300 offers")
                .doesNotContain("Student 1");
        assertThat(sent.get(0).buttons().get(0))
                .extracting(Button::action)
                .containsExactly("full:" + sent.get(0).id());
        assertThat(sent.get(0).personal().students().get(0))
                .isEqualTo(new Personal.Listed("E0", "R&amp;D · ₹9 LPA", true));
        assertThat(database.notices().get(sent.get(0).id()).orElseThrow().fullText())
                .contains("Student 399");
    }

    @Test
    void anEventThatMakesNoSenseNamesItsFault() {
        assertThatThrownBy(() -> Json.read("{\"type\":\"new_offer\"}", PlacementEvent.class))
                .hasMessage("company is required");
        assertThatThrownBy(() -> Json.read(
                        "{\"type\":\"new_offer\",\"company\":\"Q\",\"roles\":[{\"role\":\"R\",\"lpa\":600000}]}",
                        PlacementEvent.class))
                .hasMessageContaining("lakhs a year");
    }

    private OfferMailHandler mails(Publisher publisher) {
        return new OfferMailHandler(
                new OfferReceiptRepository(),
                new OfferService(
                        new OfferRepository(), new OfferChangesRepository(), ServiceTestBeans.bean(Archive.class)),
                publisher,
                TIMES);
    }

    private static boolean take(OfferMailHandler mails, RawNotice mail) {
        return mails.take(mail, reading(mail));
    }

    private static NoticeReading reading(RawNotice mail) {
        return new NoticeReader(TIMES).read(mail, NoticeOrigin.of(mail, AT));
    }

    private static RawNotice later(RawNotice mail) {
        return new RawNotice(
                mail.id(),
                mail.source(),
                mail.title(),
                mail.content(),
                mail.author(),
                AT.plusSeconds(3600),
                null,
                null,
                false);
    }

    private static RawNotice mail(String id, String prose, boolean silent, String... students) {
        return new RawNotice(
                id,
                "email",
                "Results",
                "<p>" + prose + "</p><ol><li>" + String.join("<li>", students) + "</ol>",
                "Placement Cell",
                AT,
                null,
                null,
                silent);
    }
}
