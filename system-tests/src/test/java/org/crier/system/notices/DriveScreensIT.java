package org.crier.system.notices;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.mongodb.client.model.Filters;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.crier.model.Times;
import org.crier.model.drive.Drive;
import org.crier.model.drive.Posting;
import org.crier.model.drive.Standing;
import org.crier.model.notice.Correction;
import org.crier.model.notice.FormatterApi;
import org.crier.model.notice.RawNotice;
import org.crier.runtime.access.Tokens;
import org.crier.runtime.settings.Service;
import org.crier.sandbox.chats.Person;
import org.crier.sandbox.chats.Posted;
import org.crier.system.harness.Http;
import org.crier.system.harness.Stack;
import org.crier.testing.InventedDrive;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** After any order of notices, corrections, recalls and replays, each screen says what the drive's record says. */
class DriveScreensIT {
    private static final Times TIMES = new Times(ZoneId.of("Asia/Kolkata"));
    private static final DateTimeFormatter CALENDAR_TIME =
            DateTimeFormatter.ofPattern("yyyyMMdd'T'HHmmss'Z'").withZone(ZoneOffset.UTC);
    private static final Map<Standing.State, String> WORDS = Map.of(
            Standing.State.SHORTLISTED, "Shortlisted",
            Standing.State.SELECTED, "Selected",
            Standing.State.WAITLISTED, "On the waiting list",
            Standing.State.NAMED, "On the list",
            Standing.State.NOT_ON_LATER_LIST, "A later list does not have your number",
            Standing.State.NOT_ON_REVISED_LIST, "not on its latest version",
            Standing.State.OUT, "No longer in this drive");

    @RegisterExtension
    static final Stack crier = new Stack().with("CRIER_PAGE_LIMIT", 100_000).with("CRIER_API_LIMIT", 100_000);

    @ParameterizedTest(name = "{1}, seed {0}")
    @CsvSource({"1, Marlowe", "2, Dunstable", "3, Okapi"})
    void everyScreenAgreesWithTheRecord(int seed, String company) {
        Random random = new Random(seed);
        InventedDrive invented =
                new InventedDrive(company, 48_300_000 + 100 * seed, LocalDate.now(TIMES.zone()), random);
        Person ira = crier.subscriber("Ira");
        ira.ask("/me " + invented.number(0));
        Http browser = crier.browserOf(ira);
        List<RawNotice> published = new ArrayList<>();
        int screensCompared = 0;
        for (int step = 1; step <= 20; step++) {
            RawNotice earlier = published.isEmpty() ? null : published.get(random.nextInt(published.size()));
            switch (earlier == null ? 0 : random.nextInt(8)) {
                case 5 -> crier.publish(earlier);
                case 6 ->
                    crier.as(Tokens.ADMIN)
                            .post("/api/notices/" + earlier.key() + "/recall", "{}")
                            .expect(200);
                case 7 ->
                    crier.inside(Service.FORMATTER)
                            .post(
                                    FormatterApi.CORRECT,
                                    new FormatterApi.CorrectionWish(
                                            "form" + step,
                                            earlier.key(),
                                            new Correction(
                                                    null,
                                                    null,
                                                    Instant.now().plus(Duration.ofDays(3)),
                                                    true,
                                                    false,
                                                    null),
                                            null,
                                            false));
                default -> {
                    InventedDrive.Wording words = invented.next();
                    published.add(crier.publish(words.title(), words.content()));
                }
            }
            // The bot takes only 30 commands a minute from one person.
            if (step % 4 == 0) {
                String marker = "All read at step " + seed + "." + step;
                crier.publish(marker, "");
                ira.awaitMessage(marker);
                String calendar = calendarOf(ira);
                for (Drive drive :
                        crier.database().store("DriveRecords", Drive.class).find(Filters.eq("company", company))) {
                    screensCompared += comparePosting(drive, ira, browser, calendar)
                            + compareStanding(drive, invented.number(0), ira, browser, calendar);
                }
            }
        }
        assertThat(screensCompared).isGreaterThan(2);
    }

    private static int comparePosting(Drive drive, Person ira, Http browser, String calendar) {
        Posting posting = drive.posting();
        if (posting == null) {
            return 0;
        }
        String due = TIMES.deadline(posting.deadline(), posting.deadlineIsDay());
        JsonNode job = crier.http()
                .get("/api/jobs/" + posting.threadIds().get(0))
                .expect(200)
                .json();
        JsonNode notice = crier.http()
                .get("/api/notices/" + posting.noticeId())
                .expect(200)
                .json();
        String page = ownPart(browser, posting.noticeId());
        assertThat(List.of(
                        job.get("deadline").asText(),
                        notice.at("/facts/deadline").asText()))
                .containsOnly(posting.deadline().toString());
        assertThat(notice.get("html").asText()).contains(due);
        assertThat(job.path("halt").asText())
                .isEqualTo(drive.halt() == null ? "" : drive.halt().change().wireName());
        assertThat(ira.ask("/deadlines").text().contains(drive.name() + "\n" + due))
                .isEqualTo(drive.halt() == null);
        assertThat(calendar.contains("Deadline: " + drive.company())).isEqualTo(drive.halt() == null);
        assertThat(page)
                .contains(
                        drive.halt() == null
                                ? TIMES.day(posting.deadline())
                                : drive.halt().words(TIMES));
        assertThat(page.contains("Closes ")).isEqualTo(drive.halt() == null);
        return 1;
    }

    private static int compareStanding(Drive drive, String number, Person ira, Http browser, String calendar) {
        Standing standing = drive.standingOf(number).orElse(null);
        if (standing == null) {
            return 0;
        }
        String mine = ira.ask("/mine").text();
        String line = mine.lines()
                .filter(each -> each.contains(WORDS.get(standing.state())))
                .findFirst()
                .orElseThrow(() -> new AssertionError(mine));
        assertThat(ownPart(browser, standing.listing().noticeId())).contains(line);
        assertThat(ira.ask("/start do_full_" + standing.listing().noticeId(), line)
                        .text())
                .startsWith(line);
        List<Instant> times = standing.seats().stream()
                .map(Standing.Seat::startsAt)
                .filter(Objects::nonNull)
                .sorted()
                .toList();

        times.forEach(time -> assertThat(calendar).contains("DTSTART:" + CALENDAR_TIME.format(time)));
        times.stream().findFirst().ifPresent(next -> assertThat(mine).contains(TIMES.dayAndTime(next)));
        return 1;
    }

    private static String ownPart(Http browser, String noticeId) {
        return browser.get("/notices/" + noticeId).expect(200).text().split("More on this")[0];
    }

    private static String calendarOf(Person ira) {
        Posted answer = ira.ask("/calendar");
        return answer.text().contains("empty")
                ? ""
                : new String(ira.download(answer).content(), StandardCharsets.UTF_8);
    }
}
