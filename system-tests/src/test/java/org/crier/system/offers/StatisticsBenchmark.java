package org.crier.system.offers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.crier.model.placement.Offer;
import org.crier.runtime.access.Tokens;
import org.crier.sandbox.chats.Person;
import org.crier.system.harness.Http;
import org.crier.system.harness.Stack;

/** Times the statistics of a whole installation with 10,000 offers. Its name keeps it out of the build; docs/performance.md says how to run it. */
class StatisticsBenchmark {
    private static final int OFFERS = 10_000;
    /** Two series must stay within a person's 30 commands a minute. */
    private static final int ROUNDS = 13;

    @org.junit.jupiter.params.ParameterizedTest
    @org.junit.jupiter.params.provider.ValueSource(ints = {500, OFFERS})
    void atTenThousandOffers(int companies) throws IOException {
        try (Stack crier = new Stack()
                .with("CRIER_BRANCHES", "2026:CSE:22100000-22104999:5000, 2026:ECE:22105000-22109999:5000")) {
            crier.start()
                    .database()
                    .offers()
                    .putAll(IntStream.range(0, companies)
                            .mapToObj(company -> offer(company, OFFERS / companies))
                            .toList());
            crier.stop();
            crier.start();
            Person admin = crier.admin();
            admin.ask("/start");
            Http api = crier.as(Tokens.ADMIN);
            api.get("/api/stats/users").expect(200);
            System.out.printf("%d offers from %d companies%n", OFFERS, companies);
            time(
                    "/stats",
                    round -> {},
                    () -> assertThat(admin.ask("/stats", "Batch of").text()).contains(OFFERS + " offers"));
            time("/stats after a change", round -> addOffer(crier, round), () -> admin.ask("/stats", "Batch of"));
            for (String path : List.of("summary", "summary?min_package=12", "placements", "export.csv")) {
                time(
                        "/api/stats/" + path,
                        round -> {},
                        () -> api.get("/api/stats/" + path).expect(200));
            }
        }
    }

    private static void addOffer(Stack crier, int round) {
        crier.publish(
                "Offers " + round,
                "<p>These students have been offered by Quillon. CTC: 9 LPA</p><ol><li>Ira Bhandari (%d)</li></ol>"
                        .formatted(22_109_900 + round));
        crier.admin().awaitMessage(String.valueOf(22_109_900 + round));
    }

    private static void time(String what, java.util.function.IntConsumer prepare, Runnable ask) {
        long[] millis = new long[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            prepare.accept(round);
            long start = System.nanoTime();
            ask.run();
            millis[round] = (System.nanoTime() - start) / 1_000_000;
        }
        long first = millis[0];
        Arrays.sort(millis);
        System.out.printf(
                "  %-36s first %4d ms, median %4d ms, slowest %4d ms%n",
                what, first, millis[ROUNDS / 2], millis[ROUNDS - 1]);
    }

    private static Offer offer(int company, int size) {
        Instant at = Instant.parse("2025-08-01T00:00:00Z").plus(Duration.ofDays(company % 240));
        List<Offer.Placed> students = IntStream.range(company * size, (company + 1) * size)
                .mapToObj(number -> new Offer.Placed(
                        "Student " + number, String.valueOf(22_100_000 + number * 7 % 8000), "Engineer", null, at))
                .toList();
        return new Offer(
                "c" + company,
                "Company " + company,
                List.of(new Offer.Position("Engineer", 4.0 + company % 30, null)),
                students,
                List.of("Pune"),
                null,
                at,
                at);
    }
}
