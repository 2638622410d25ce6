package org.crier.ingest.superset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.crier.testing.quarkus.ServiceTestBeans.bean;

import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crier.ingest.IngestFixture;
import org.crier.ingest.remote.RemoteCalls;
import org.crier.ingest.remote.RestClientFactory;
import org.crier.kit.Outages;
import org.crier.model.Json;
import org.crier.model.ingest.IngestApi;
import org.crier.model.notice.Eligibility;
import org.crier.model.notice.Eligibility.Level;
import org.crier.model.notice.Eligibility.Minimum;
import org.crier.model.notice.Eligibility.Scale;
import org.crier.model.notice.RawNotice;
import org.crier.model.placement.Job;
import org.crier.model.placement.Pay;
import org.crier.runtime.settings.Env;
import org.crier.testing.portals.FakeSuperset;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class SupersetSourceTest {
    private static final String OPEN_JOB = """
            {"jobProfileIdentifier":"j1","jobProfileTitle":"Tester","companyName":"Quillon Labs Pvt. Ltd.",
             "placementCategoryLevel":4,"jobProfileApplicationDeadline":1800000000000}""";

    private final IngestFixture fixture = new IngestFixture();

    private final FakeSuperset portal = new FakeSuperset();

    private final FakeSuperset.Account ira = portal.account("ira");
    private final FakeSuperset.Account dev = portal.account("dev");

    private SupersetSource source(String... accounts) {
        return new SupersetSource(
                SupersetSettings.from(new Env(portal.settings(accounts))),
                new RestClientFactory(),
                bean(RemoteCalls.class),
                fixture.lockouts,
                new SupersetCursorRepository(),
                new JobRepository(),
                new SeenNoticeRepository(),
                fixture.noticePublisher,
                fixture.held,
                fixture.clock);
    }

    private SupersetSource established(String... accounts) {
        SupersetSource source = source(accounts);
        fixture.poll(source);
        return source;
    }

    private void post(FakeSuperset.Account account, String title) {
        account.post(title, title, "<p>Text</p>", fixture.later());
    }

    private int calls(String path) {
        return portal.server().callsTo(path).size();
    }

    private Job job() {
        return fixture.database.jobs().get("j1").orElseThrow();
    }

    private static String at(String location) {
        return "{\"jobProfileLocation\":\"" + location + "\"}";
    }

    @AfterEach
    void stopServer() {
        portal.close();
    }

    @Test
    void theBacklogIsSilentAndLaterPollsReadOnlyPagesWithNews() {
        IntStream.range(0, 130).forEach(number -> post(ira, "Old " + number));
        SupersetSource source = source("ira");
        assertThat(fixture.poll(source).summary()).isEqualTo("0 new, 130 imported silently");
        fixture.poll(source);
        assertThat(calls("/notices")).isEqualTo(3 + 1);
        post(ira, "Fresh");
        assertThat(fixture.poll(source).summary()).isEqualTo("1 new");
        assertThat(calls("/notices")).isEqualTo(3 + 1 + 2);
        assertThat(calls("/login")).isOne();
        assertThat(fixture.sent()).containsExactly("Fresh");
    }

    @Test
    void anEditFarDownTheListIsFoundByTheFullPass() {
        Instant posted = fixture.later();
        ira.post("n1", "Talk", "Hall A", posted);
        IntStream.range(0, 60).forEach(number -> post(ira, "Old " + number));
        SupersetSource source = established("ira");
        ira.post("n1", "Talk", "Hall B", posted);
        assertThat(fixture.poll(source).published()).isZero();
        fixture.clock.advance(Duration.ofHours(1));
        fixture.poll(source);
        assertThat(fixture.notices)
                .last()
                .returns("n1", RawNotice::id)
                .returns("Hall B", RawNotice::content)
                .returns(false, RawNotice::silent);
    }

    @Test
    void allThatWasMissedIsSentInOrderThoughTheBrokerFailsMidway() {
        established("ira");
        List<String> titles =
                IntStream.range(0, 70).mapToObj(number -> "Missed " + number).toList();
        titles.forEach(title -> post(ira, title));
        fixture.brokerFailsAfter(10);
        assertThatThrownBy(() -> fixture.poll(source("ira"))).isInstanceOf(Outages.Unavailable.class);
        fixture.brokerReturns();
        fixture.poll(source("ira"));
        assertThat(fixture.sent()).isEqualTo(titles);
    }

    @Test
    void anEndedSessionAndAPassingFaultCostNothing() {
        SupersetSource source = established("ira");
        post(ira, "Fresh");
        ira.endSession();
        portal.server().answerNext(1, 502, "");
        assertThat(fixture.poll(source).summary()).isEqualTo("1 new");
        assertThat(calls("/login")).isEqualTo(2);
    }

    @Test
    void aRefusalWith403SignsInAgain() {
        SupersetSource source = established("ira");
        post(ira, "Fresh");
        portal.server().answerNext(1, 403, "{}");
        assertThat(fixture.poll(source).summary()).isEqualTo("1 new");
        assertThat(calls("/login")).isEqualTo(2);
    }

    @Test
    void aNoticeThatCannotBePublishedIsHeldByNameAndTheRestGoOn() {
        SupersetSource source = established("ira");
        ira.post("n".repeat(600), "Odd one", "<p>Text</p>", fixture.later());
        post(ira, "Next");
        fixture.poll(source);
        fixture.poll(source);
        assertThat(fixture.sent()).containsExactly("Next");
        assertThat(fixture.texts()).singleElement().asString().contains("Odd one", "longer than 500");
    }

    @Test
    void anAddedAccountBringsItsBacklogSilentlyWithoutSilencingNews() {
        established("ira");
        post(dev, "Old, for another branch");
        post(ira, "For all");
        post(dev, "For all");
        assertThat(fixture.poll(source("dev", "ira")).summary()).isEqualTo("1 new, 1 imported silently");
        assertThat(fixture.sent()).containsExactly("For all");
    }

    @Test
    void newsIsNotLostInANewAccountsBacklogWhileTheOldAccountIsRefused() {
        post(dev, "Old");
        established("ira");
        ira.changePassword("another");
        post(dev, "Posted meanwhile");
        fixture.poll(source("ira", "dev"));
        assertThat(fixture.sent()).containsExactly("Posted meanwhile");
    }

    @Test
    void refusedAccountsAreToldOfOnceAndLeftAloneAcrossRestarts() {
        ira.changePassword("another");
        dev.requireMfa();
        for (int restart = 0; restart < 4; restart++) {
            assertThat(fixture.poll(source("ira", "dev")).error()).contains("SUPERSET_CREDENTIALS", "multi-factor");
        }
        assertThat(calls("/login")).isEqualTo(2);
        assertThat(fixture.texts()).hasSize(2).noneMatch(text -> text.contains(FakeSuperset.PASSWORD));

        ira.changePassword(FakeSuperset.PASSWORD);
        fixture.clock.advance(Duration.ofHours(6));
        fixture.poll(source("ira", "dev"));
        assertThat(fixture.texts()).hasSize(3).last().asString().contains("accepts ira@lakeside.example again");
    }

    @Test
    void aJobIsStoredWholeThroughTheAccountThatListsIt() {
        dev.offer(OPEN_JOB, """
                {"positionType":"INTERNSHIP","eligibilityCheckResult":{
                  "academicResults":[{"required":6.5},{"level":"CLASS_X","required":65},{"level":"PG"}],
                  "courseCheckResult":{"openedForCourses":[{"name":"ECE","program":{"shortName":"B.Tech"}},null]}},
                 "jobProfile":{"allowGenderFemale":true,"location":"Pune","package":0,"ctcMin":35000,"ctcInterval":"MONTH",
                  "requiredSkills":null,"stages":[{"sequence":"10","name":"HR"},{"sequence":2,"name":"Quiz"}],
                  "documents":[{"identifier":"d1","name":"terms.pdf"},{"name":"lost.pdf"}]}}""");
        SupersetSource source = established("ira", "dev");
        assertThat(job())
                .returns(new Pay(35_000, true), Job::pay)
                .returns("Internship", Job::placementCategory)
                .returns(List.of("Quiz", "HR"), Job::hiringFlow)
                .returns(List.of("Female"), Job::genders)
                .returns(Instant.ofEpochSecond(1_800_000_000), Job::deadline)
                .returns(List.of(new Job.Attachment("d1", "terms.pdf")), Job::documents);
        assertThat(job().eligibility().courses()).containsExactly(new Eligibility.Course("B.Tech", "ECE"));
        assertThat(job().eligibility().minimums())
                .containsExactly(
                        new Minimum(null, Level.UNDERGRADUATE, 6.5, Scale.CGPA),
                        new Minimum(null, Level.CLASS_X, 65, Scale.PERCENT));
        assertThat(source.link(new IngestApi.DocumentRef("j1", "d1")))
                .contains("https://files.lakeside.example/d1?signed");
        assertThat(source.link(new IngestApi.DocumentRef("j1", "d2"))).isEmpty();
    }

    @Test
    void aJobIsReadAfreshBeforeANoticeAboutItAndOnTheFullPass() {
        ira.offer(OPEN_JOB, at("Pune"));
        SupersetSource source = established("ira");
        ira.offer(OPEN_JOB, at("Kochi"));
        post(ira, "Library hours");
        fixture.poll(source);
        assertThat(job().location()).isEqualTo("Pune");

        post(ira, "QUILLON's test");
        fixture.brokerFailsAfter(0);
        assertThatThrownBy(() -> fixture.poll(source)).isInstanceOf(Outages.Unavailable.class);
        assertThat(job().location()).isEqualTo("Kochi");

        fixture.brokerReturns();
        fixture.poll(source);
        ira.offer(OPEN_JOB, at("Indore"));
        fixture.clock.advance(Duration.ofHours(1));
        fixture.poll(source);
        assertThat(job().location()).isEqualTo("Indore");
    }

    @Test
    void aJobThatCannotBeReadHoldsBackNoNoticeAndIsReadLater() {
        SupersetSource source = established("ira");
        ira.offer(OPEN_JOB, "");
        post(ira, "Quillon is hiring");
        assertThat(fixture.poll(source).summary()).isEqualTo("1 new");
        assertThat(job().role()).isEqualTo("Tester");
        ira.offer(OPEN_JOB, at("Pune"));
        fixture.poll(source);
        assertThat(job().location()).isEqualTo("Pune");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "package":750000                                         | ₹7.5 LPA
            "package":-1,"ctcMax":600000,"ctcInterval":"YEAR"        | ₹6 LPA
            "ctcMin":1200000,"ctcInterval":"month"                   | ₹12 LPA
            "ctcMin":800000,"effectiveCTC":80000,"ctcInterval":"MONTH" | ₹80,000 a month
            """)
    void payKeepsItsPeriodUnlessThatIsImpossible(String terms, String shown) {
        JobDetail detail = Json.read("{\"jobProfile\":{" + terms + "}}", JobDetail.class);
        assertThat(JobMapper.of(Json.read(OPEN_JOB, ListedJob.class), detail, Instant.EPOCH)
                        .pay()
                        .display())
                .isEqualTo(shown);
    }

    @Test
    void itIsOffByDefaultAndWrongCredentialsAreNamedButNotShown() {
        assertThat(SupersetSettings.from(new Env(Map.of())).accounts()).isEmpty();
        assertThatThrownBy(() ->
                        SupersetSettings.from(new Env(Map.of("SUPERSET_CREDENTIALS", "[{\"password\":\"hunter2\"}]"))))
                .hasMessageContaining("SUPERSET_CREDENTIALS must be JSON")
                .hasMessageNotContaining("hunter2");
    }
}
