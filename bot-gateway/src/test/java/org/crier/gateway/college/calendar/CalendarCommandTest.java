package org.crier.gateway.college.calendar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.crier.gateway.bot.BotFixture;
import org.crier.gateway.college.drives.DriveRepository;
import org.crier.gateway.college.notices.JobMarkRepository;
import org.crier.gateway.college.notices.JobRepository;
import org.crier.gateway.college.notices.NoticeDraft;
import org.crier.gateway.college.notices.NoticeRepository;
import org.crier.gateway.college.notices.OpeningFinder;
import org.crier.gateway.college.profile.ProfileField;
import org.crier.gateway.http.api.FeedResource;
import org.crier.gateway.people.UserChoicesRepository;
import org.crier.kit.Outages;
import org.crier.model.notice.Category;
import org.crier.model.people.Preferences;
import org.crier.model.people.Profile;
import org.crier.runtime.access.MasterSecret;
import org.crier.runtime.settings.Installation;
import org.junit.jupiter.api.Test;

@QuarkusTest
class CalendarCommandTest {
    private final BotFixture bot = new BotFixture();
    private final List<CalendarSource> sources = new ArrayList<>(List.of(new DeadlineCalendar(
            new OpeningFinder(
                    new JobRepository(),
                    new NoticeRepository(new DriveRepository(), bot.times),
                    new DriveRepository(),
                    bot.clock),
            new JobMarkRepository(),
            bot.clock)));
    private final CalendarService calendars = new CalendarService(sources, bot.clock);
    private final CalendarFeedService feeds = feedsAt("https://crier.example");
    private final FeedResource resource = new FeedResource(feeds, bot.permissions, calendars);
    private final BotFixture.Talk mira =
            bot.with(new CalendarCommand(calendars, feeds, bot.students)).chat(20);

    @Test
    void holdsTheDeadlinesThatAreTheirsUnderIdsThatOutliveARepost() {
        mira.says("/start");
        bot.setProfile(20, ProfileField.CGPA.set(Profile.EMPTY, "7.4"));
        new UserChoicesRepository()
                .setPreferences(
                        mira.user(),
                        new Preferences(
                                Set.of(),
                                false,
                                false,
                                List.of("BRINDLE Ltd"),
                                List.of(),
                                null,
                                null,
                                false,
                                Set.of()));
        posting("high", "Quillon").needing(8).save();
        posting("muted", "Brindle").save();
        posting("open", "Orrel").save();
        String before = file();
        assertThat(before)
                .contains("Deadline: Orrel\\, Analyst", "DTSTART:20260305T100000Z")
                .doesNotContain("Quillon", "Brindle");

        posting("open", "Orrel").superseded().save();
        posting("again", "Orrel")
                .reposting("open")
                .closing("2026-03-06T10:00:00Z")
                .save();
        assertThat(file())
                .contains(
                        "DTSTART:20260306T100000Z",
                        before.lines()
                                .filter(line -> line.startsWith("UID"))
                                .findFirst()
                                .orElseThrow())
                .containsOnlyOnce("BEGIN:VEVENT");
    }

    @Test
    void anAddressLastsUntilItIsRevoked() {
        String token = token();
        assertThat(token()).isEqualTo(token);
        assertThat(resource.feed(token).getStatus()).isEqualTo(200);

        mira.presses("Revoke");
        assertThatThrownBy(() -> resource.feed(token)).hasMessageContaining("no such calendar");
        assertThat(token()).isNotEqualTo(token);
    }

    @Test
    void whileASourceIsAwayTheFeedFailsAndTheFileSaysSo() {
        sources.add(user -> {
            throw new Outages.Unavailable("away", null);
        });
        posting("open", "Orrel").save();

        assertThat(mira.says("/calendar")).contains("1 entry", "may be missing");
        assertThatThrownBy(() -> resource.feed(token())).hasMessageContaining("not answering");
    }

    @Test
    void thereIsNoAddressWhereTheGatewayIsNotPublic() {
        for (String url : List.of(
                "http://127.0.0.1:8000",
                "http://localhost",
                "http://[::1]:8000",
                "http://192.168.1.4",
                "http://172.20.0.2",
                "http://pi.local")) {
            assertThat(feedsAt(url).address(20)).as(url).isEmpty();
        }
        assertThat(feedsAt("https://10x.example/crier").address(20))
                .hasValueSatisfying(address -> assertThat(address).startsWith("https://10x.example/crier/calendar/"));
    }

    private String file() {
        mira.says("/calendar");
        return bot.replies.said.get(bot.replies.said.size() - 2).file();
    }

    private String token() {
        return mira.says("/calendar").replaceAll("(?s).*/calendar/(\\w+)\\.ics.*", "$1");
    }

    private NoticeDraft posting(String id, String company) {
        return new NoticeDraft(bot, id, Category.JOB_POSTING, company).closing("2026-03-05T10:00:00Z");
    }

    private CalendarFeedService feedsAt(String url) {
        return new CalendarFeedService(
                new CalendarFeedRepository(),
                new MasterSecret("s".repeat(32)),
                new Installation(bot.clock.getZone(), List.of(), url));
    }
}
