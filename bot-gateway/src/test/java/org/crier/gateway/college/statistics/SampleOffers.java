package org.crier.gateway.college.statistics;

import java.time.Instant;
import java.util.List;
import org.crier.model.placement.Offer;

final class SampleOffers {
    static final Instant JULY = Instant.parse("2025-07-10T06:00:00Z");
    /** Still July in UTC. */
    static final Instant AUGUST = Instant.parse("2025-07-31T19:00:00Z");

    static final Offer QUILLON = new Offer(
            "q",
            "Quillon",
            List.of(new Offer.Position("Analyst", 6.0, null), new Offer.Position("Engineer", 10.0, null)),
            List.of(
                    new Offer.Placed("Ira Bhandari", "22103001", "Analyst", null, JULY),
                    new Offer.Placed("Dev Khatri", "9922103999", null, null, JULY),
                    new Offer.Placed("=Zoya(1)", "22102005", "Engineer", 11.0, JULY),
                    new Offer.Placed("Om Sethi", "221030123", "Engineer", 40.0, JULY)),
            List.of("Pune", "Kochi"),
            "2026-07-01",
            JULY,
            JULY);
    static final Offer TESSARA = new Offer(
            "t",
            "Tessara",
            List.of(new Offer.Position("Engineer", 20.0, null)),
            List.of(new Offer.Placed("Ira Bhandari", "22103001", "Engineer", null, AUGUST)),
            List.of(),
            null,
            AUGUST,
            AUGUST);
    static final Offer UNPAID = new Offer(
            "u",
            "Umbrel",
            List.of(),
            List.of(new Offer.Placed("Bela Roy", "22104000", null, null, AUGUST)),
            List.of(),
            null,
            AUGUST,
            AUGUST);
    static final List<Offer> ALL = List.of(QUILLON, TESSARA, UNPAID);

    private SampleOffers() {}
}
