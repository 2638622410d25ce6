package org.crier.ingest.official;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.crier.testing.quarkus.ServiceTestBeans.bean;

import io.quarkus.test.junit.QuarkusTest;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.crier.ingest.IngestFixture;
import org.crier.ingest.remote.RemoteCalls;
import org.crier.ingest.remote.RestClientFactory;
import org.crier.kit.Outages;
import org.crier.model.notice.RawNotice;
import org.crier.model.placement.OfficialSnapshot;
import org.crier.runtime.settings.Env;
import org.crier.runtime.store.Store;
import org.crier.testing.portals.LocalServer;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class OfficialSourceTest {
    private static final String PAGE = """
            <div class="annouc-heading line-three">Careers</div><div class="text">Firms come from July.</div>
            <div class="training-placement-logo"><img src="/logos/q.png" alt="Quillon"></div>
            <ul class="tab-ul"><li>2027</li></ul>
            <div class="tab-containerr">
              <div class="content" style="display: block;"><div class="scroll_sec mCustomScrollbar">
                <ul><li><b>85</b> students placed</li><li></li></ul>
                <table><tr><th>Pay</th></tr><tr><th>Group</th><th>Mean</th><th>Middle</th></tr>
                  <tr><td>Top 25%</td><td>14 LPA</td><td>12 LPA</td></tr><tr><td>Provisional</td></tr></table></div></div>
              <div class="content"></div>
            </div>""";

    private final IngestFixture fixture = new IngestFixture();
    private volatile String page = PAGE;

    private final LocalServer site = new LocalServer(call -> new LocalServer.Answer(200, page));

    private final OfficialSource source = new OfficialSource(
            OfficialSettings.from(new Env(Map.of("OFFICIAL_PAGE_URL", site.url()))),
            new RestClientFactory(),
            bean(RemoteCalls.class),
            new OfficialSnapshotRepository(),
            new OfficialCursorRepository(),
            fixture.noticePublisher,
            fixture.clock);

    private List<OfficialSnapshot> snapshots() {
        return fixture.database.officialSnapshots().find(Store.ALL);
    }

    @AfterEach
    void stopServer() {
        site.close();
    }

    @Test
    void theFirstSnapshotIsSilentAndAnUnchangedPageOnlyRenewsIt() {
        fixture.poll(source);
        Instant later = fixture.later();
        fixture.poll(source);
        assertThat(fixture.notices).singleElement().matches(RawNotice::silent);
        assertThat(snapshots())
                .singleElement()
                .returns(later, OfficialSnapshot::seenAt)
                .returns(
                        List.of(new OfficialSnapshot.Logo(site.url() + "/logos/q.png", "Quillon")),
                        OfficialSnapshot::recruiters);
        assertThat(snapshots().get(0).batches())
                .containsExactly(
                        new OfficialSnapshot.Batch(
                                "2027",
                                true,
                                List.of("85 students placed"),
                                List.of(new OfficialSnapshot.PackageRow("Top 25%", "14 LPA", "12 LPA"))),
                        new OfficialSnapshot.Batch("Unknown Batch 2", false, List.of(), List.of()));
    }

    @Test
    void aChangeIsToldWithOldAndNewThoughTheBrokerWasAway() {
        fixture.poll(source);
        fixture.later();
        page = PAGE.replace("85", "102").replace("14 LPA", "15 LPA");
        fixture.brokerFailsAfter(0);
        assertThatThrownBy(() -> fixture.poll(source)).isInstanceOf(Outages.Unavailable.class);
        fixture.brokerReturns();
        assertThat(fixture.poll(source).published()).isOne();
        assertThat(Jsoup.parse(fixture.notices.get(1).content()).select("li").eachText())
                .containsExactly(
                        "2027: 102 students placed (was 85 students placed)",
                        "2027: Top 25%: average 15 LPA (was 14 LPA), median 12 LPA");
        assertThat(snapshots()).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tab-ul", "tab-containerr", "content", "scroll_sec"})
    void aChangedLayoutIsAFailureAndNoSnapshot(String selector) {
        page = PAGE.replace(selector, "renamed");
        assertThatThrownBy(() -> fixture.poll(source))
                .hasMessageContaining("layout has changed")
                .hasMessageContaining(selector);
        assertThat(snapshots()).isEmpty();
    }

    @Test
    void itIsReadAtLocalNoonAndSoonerAfterAFailure() {
        Instant noon = Instant.parse("2026-02-10T06:30:00Z");
        assertThat(source.nextRun(noon.minusSeconds(60), false)).isEqualTo(noon);
        assertThat(source.nextRun(noon, false)).isEqualTo("2026-02-11T06:30:00Z");
        assertThat(source.nextRun(noon, true)).isEqualTo("2026-02-10T07:00:00Z");
        assertThat(OfficialSettings.from(new Env(Map.of())).url()).isNull();
    }
}
