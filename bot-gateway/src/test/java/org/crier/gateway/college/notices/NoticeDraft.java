package org.crier.gateway.college.notices;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.gateway.bot.BotFixture;
import org.crier.model.Companies;
import org.crier.model.notice.Category;
import org.crier.model.notice.Detail;
import org.crier.model.notice.DriveChange;
import org.crier.model.notice.Eligibility;
import org.crier.model.notice.Facts;
import org.crier.model.notice.Notice;
import org.crier.model.notice.OfferState;
import org.crier.model.notice.Student;
import org.crier.model.notice.StudentOutcome;
import org.crier.telegram.text.Html;
import org.crier.testing.FormatterRecords;

/** Writes a notice into the database as the formatter would, with only what a test cares about. */
public final class NoticeDraft {
    private final BotFixture bot;
    private final String id;
    private final Category category;
    private final String company;
    private final List<Student> students = new ArrayList<>();
    private String threadId;
    private String text = "";
    private boolean superseded;
    private String stage;
    private Integer stageNumber;
    private boolean finalRound;
    private String venue;
    private Instant startsAt;
    private Instant deadline;
    private Eligibility eligibility;
    private String jobId;
    private String driveId;
    private DriveChange change;
    private OfferState offer;
    private boolean deadlineIsDay;

    public NoticeDraft(BotFixture bot, String id, Category category, String company) {
        this.bot = bot;
        this.id = id;
        this.threadId = id;
        this.category = category;
        this.company = company;
        this.driveId = Companies.key(company);
    }

    public static Eligibility cgpa(double least) {
        return new Eligibility(
                List.of(),
                List.of(new Eligibility.Minimum(null, Eligibility.Level.UNDERGRADUATE, least, Eligibility.Scale.CGPA)),
                List.of(),
                false);
    }

    public NoticeDraft saying(String html) {
        text = html;
        return this;
    }

    /** On a shortlist they go through; anywhere else they are only listed. */
    public NoticeDraft listing(String... enrollments) {
        StudentOutcome outcome = finalRound
                ? StudentOutcome.SELECTED
                : category == Category.SHORTLISTING ? StudentOutcome.THROUGH : StudentOutcome.LISTED;
        Stream.of(enrollments).forEach(number -> naming(number, outcome, null));
        return this;
    }

    public NoticeDraft naming(String number, StudentOutcome outcome, String words) {
        students.add(new Student(
                "Ishan Varde", number, List.of(new Detail("Lab", "L" + number.substring(5))), outcome, words));
        return this;
    }

    public NoticeDraft changing(DriveChange how) {
        change = how;
        return this;
    }

    public NoticeDraft offer(OfferState state) {
        offer = state;
        return this;
    }

    public NoticeDraft closingOnDay(String lastMinute) {
        deadlineIsDay = true;
        return closing(lastMinute);
    }

    /** As when the formatter cannot tell which drive is meant. */
    public NoticeDraft withoutDrive() {
        driveId = null;
        return this;
    }

    public NoticeDraft stage(int number, String name) {
        stageNumber = number;
        stage = name;
        return this;
    }

    public NoticeDraft finalRound() {
        finalRound = true;
        return this;
    }

    public NoticeDraft held(String time, String place) {
        startsAt = Instant.parse(time);
        venue = place;
        return this;
    }

    public NoticeDraft closing(String time) {
        deadline = Instant.parse(time);
        return this;
    }

    public NoticeDraft needing(double least) {
        eligibility = cgpa(least);
        return this;
    }

    public NoticeDraft ofJob(String job) {
        jobId = job;
        return this;
    }

    public NoticeDraft superseded() {
        superseded = true;
        return this;
    }

    public NoticeDraft reposting(String original) {
        threadId = original;
        return this;
    }

    /** Each is published a second after the last. */
    public void save() {
        bot.clock.advance(Duration.ofSeconds(1));
        Facts facts = new Facts(
                company,
                "Analyst",
                stage,
                stageNumber,
                finalRound,
                venue,
                startsAt,
                null,
                deadline,
                null,
                null,
                null,
                eligibility,
                List.of("Online test", "Interview"),
                List.of(),
                jobId,
                deadlineIsDay,
                null,
                change,
                offer);
        String headline = company + " " + id;
        String names = students.stream()
                .map(student -> "\n" + student.name() + " " + student.enrollment())
                .collect(Collectors.joining());
        String message = Html.escape(headline) + "\n" + text;
        FormatterRecords.store(
                bot.database,
                new Notice(
                        id,
                        "test",
                        id,
                        threadId,
                        driveId,
                        superseded,
                        headline,
                        null,
                        bot.clock.instant(),
                        category,
                        facts,
                        students,
                        headline,
                        message,
                        message + names,
                        message,
                        null));
    }
}
