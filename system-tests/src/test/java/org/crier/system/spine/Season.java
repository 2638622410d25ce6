package org.crier.system.spine;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crier.model.notice.RawNotice;

/** An invented season in the portal's templates and in free text: five notices for each company. */
final class Season {
    static final List<String> COMPANIES = List.of(
            "Aldercrest",
            "Bluefen Robotics",
            "Corvane",
            "Dunmarrow Foods",
            "Elmshade",
            "Farrowgate",
            "Glintworks",
            "Harrowell Bank",
            "Isenbrook",
            "Juniper Loom",
            "Kestrelline",
            "Larkmoor Health");
    static final int NOTICES_EACH = 5;

    private Season() {}

    static List<RawNotice> notices() {
        List<RawNotice> notices = new ArrayList<>();
        BiConsumer<String, String> post = (title, content) -> notices.add(new RawNotice(
                "s-" + notices.size(),
                "season",
                title,
                content,
                null,
                Instant.parse("2025-08-01T04:00:00Z").plus(Duration.ofHours(notices.size())),
                null,
                null,
                false));
        for (int i = 0; i < COMPANIES.size(); i++) {
            String company = COMPANIES.get(i);
            post.accept(
                    "Open for applications - %s's Job Profile - Analyst".formatted(company),
                    "<p>Deadline for applications is <b>August, 20, 09:00 PM</b></p>");
            post.accept(
                    "Deadline for Applications changed - %s's Job Profile - Analyst".formatted(company),
                    "<p>The new deadline for applications is <b>August, 21, 02:00 PM IST</b></p>");
            post.accept(
                    "Shortlist published for Stage 2 (Online test) of %s's Analyst".formatted(company),
                    students(i * i * 5));
            post.accept(
                    "Venue and Date published for Stage 2 (Online test) of %s's Analyst".formatted(company),
                    "<ul><li>Venue: <b>Lab 4</b></li><li>Timing: <b>August, 25, 10:00 AM IST</b> to <b>August, 25, 11:00 AM IST</b></li></ul>");
            post.accept(
                    company + ": what to bring",
                    "<p>Bring your <em>identity card</em> and a pen.</p>".repeat(1 + i * i * 2));
        }
        return notices;
    }

    static String students(int count) {
        return IntStream.range(0, count)
                .mapToObj(n -> "<li>Noor %c%can (%d)</li>".formatted('A' + n / 26, 'a' + n % 26, 22104000 + n))
                .collect(Collectors.joining("", "<ol>", "</ol>"));
    }
}
