package org.crier.system.web;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import org.crier.model.notice.Category;
import org.crier.model.notice.Detail;
import org.crier.model.notice.Eligibility;
import org.crier.model.notice.Facts;
import org.crier.model.notice.Notice;
import org.crier.model.notice.Student;
import org.crier.model.placement.Offer;
import org.crier.model.placement.OfferChanges;
import org.crier.model.placement.Policy;
import org.crier.runtime.store.Database;
import org.crier.testing.FormatterRecords;

/** An invented college's notices, offers and policy, as the formatter would have stored them. */
final class Campus {
    static final String SHORTLIST = "shortlist";
    static final String JOB = "posting";
    static final String LISTED_NAME = "Tara Velankar";
    static final String LISTED_NUMBER = "22103017";

    private Campus() {}

    static void fill(Database database) {
        Instant now = Instant.now();
        List<Student> shortlisted = List.of(
                student("Devika Marwaha", "22103004", "Lab 1"),
                student(LISTED_NAME, LISTED_NUMBER, "Lab 2"),
                student("Omkar Bhide", "22104021", "Lab 2"));
        Eligibility criteria = new Eligibility(
                List.of(new Eligibility.Course("B.Tech", "CSE"), new Eligibility.Course("B.Tech", "IT")),
                List.of(new Eligibility.Minimum(null, Eligibility.Level.UNDERGRADUATE, 7, Eligibility.Scale.CGPA)),
                List.of(2026),
                true);
        Facts test = new Facts(
                "Quillon Labs",
                "Engineer",
                "Online test",
                1,
                false,
                "Block C",
                now.plus(Duration.ofDays(2)),
                null,
                null,
                null,
                null,
                null,
                null,
                List.of(),
                List.of(),
                null);
        Facts job = new Facts(
                "Tessary",
                "Data Analyst",
                null,
                null,
                false,
                null,
                null,
                null,
                now.plus(Duration.ofHours(7)),
                "https://tessary.example/apply",
                "Pune",
                "₹9.5 LPA",
                criteria,
                List.of("Online test", "Interview"),
                List.of(),
                null);
        database.notices()
                .putAll(List.of(
                        notice(
                                SHORTLIST,
                                Category.SHORTLISTING,
                                "Shortlist: Quillon Labs, Engineer",
                                test,
                                shortlisted,
                                "Bring your college card."),
                        notice(
                                JOB,
                                Category.JOB_POSTING,
                                "Tessary, Data Analyst",
                                job,
                                List.of(),
                                "Apply on the portal."),
                        notice(
                                "library",
                                Category.ANNOUNCEMENT,
                                "The library stays open <b>late</b>",
                                Facts.NONE,
                                List.of(),
                                "Until <b>ten</b><img src=x onerror=\"throw 1\"><script>throw 2</script>")));
        FormatterRecords.deriveDrives(database);
        database.offers()
                .put(new Offer(
                        "offer",
                        "Quillon Labs",
                        List.of(new Offer.Position("Engineer", 14.0, null)),
                        List.of(new Offer.Placed("Omkar Bhide", "22104021", "Engineer", null, now)),
                        List.of("Pune"),
                        null,
                        now,
                        now));
        database.store(OfferChanges.COLLECTION, OfferChanges.class)
                .put(new OfferChanges(OfferChanges.ID, List.of(new OfferChanges.Change("first", "offer"))));
        database.policies()
                .put(new Policy(
                        2026,
                        "placement-policy-2026",
                        "Placement policy",
                        "PLACEMENT POLICY 2026",
                        "## Who may register\n\nEvery final-year student.\n\n## Second offers\n\nOnly at **twice** the pay.",
                        List.of(),
                        List.of(),
                        now,
                        now));
    }

    static Notice notice(
            String id, Category category, String headline, Facts facts, List<Student> students, String html) {
        String names = students.stream()
                .map(student -> "\n" + student.name() + " " + student.enrollment())
                .collect(Collectors.joining());
        return new Notice(
                id,
                "test",
                id,
                id,
                null,
                false,
                headline,
                "Placement office",
                Instant.now(),
                category,
                facts,
                students,
                headline,
                html,
                html + names,
                html,
                null);
    }

    private static Student student(String name, String number, String lab) {
        return new Student(name, number, List.of(new Detail("Venue", lab)));
    }
}
