package org.crier.ingest.official;

import io.quarkus.mongodb.panache.common.MongoEntity;
import jakarta.annotation.Priority;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.crier.ingest.polling.PollTally;
import org.crier.ingest.polling.RawNoticePublisher;
import org.crier.ingest.polling.Source;
import org.crier.ingest.remote.RemoteCalls;
import org.crier.ingest.remote.RemoteSite;
import org.crier.ingest.remote.RestClientFactory;
import org.crier.model.Ids;
import org.crier.model.Times;
import org.crier.model.ingest.IngestApi;
import org.crier.model.notice.Category;
import org.crier.model.notice.RawNotice;
import org.crier.model.placement.OfficialSnapshot;
import org.crier.runtime.files.Decoding;
import org.crier.telegram.text.Html;

/** The placement figures on the institute's own page. */
@Singleton
@Priority(1)
public class OfficialSource implements Source {
    private static final Duration RETRY = Duration.ofMinutes(30);
    private static final int MOST_LINES = 10;

    /** Marks that this installation has read the page itself; snapshots alone may have been imported. */
    @MongoEntity(collection = "OfficialPages")
    record Cursor(String id) {}

    private record Page(RemoteSite remote, WebPageRestClient client) {}

    private final RemoteCalls calls;
    private final OfficialSnapshotRepository snapshots;
    private final OfficialCursorRepository cursors;
    private final Optional<Page> page;
    private final LocalTime time;
    private final RawNoticePublisher noticePublisher;
    private final Clock clock;

    OfficialSource(
            OfficialSettings settings,
            RestClientFactory clients,
            RemoteCalls calls,
            OfficialSnapshotRepository snapshots,
            OfficialCursorRepository cursors,
            RawNoticePublisher noticePublisher,
            Clock clock) {
        this.calls = calls;
        this.snapshots = snapshots;
        this.cursors = cursors;
        this.page = Optional.ofNullable(settings.url())
                .map(url -> new RemoteSite(
                        url,
                        Duration.ofSeconds(15),
                        Map.of("User-Agent", RemoteSite.BROWSER, "Accept", "text/html,*/*;q=0.8"),
                        true))
                .map(remote -> new Page(remote, clients.create(WebPageRestClient.class, remote)));
        this.time = settings.time();
        this.noticePublisher = noticePublisher;
        this.clock = clock;
    }

    @Override
    public String name() {
        return IngestApi.OFFICIAL;
    }

    @Override
    public boolean configured() {
        return page.isPresent();
    }

    @Override
    public Instant nextRun(Instant last, boolean failed) {
        ZonedDateTime sameDay = last.atZone(clock.getZone()).with(time);
        Instant daily = (sameDay.toInstant().isAfter(last) ? sameDay : sameDay.plusDays(1)).toInstant();
        return failed ? Collections.min(List.of(daily, last.plus(RETRY))) : daily;
    }

    @Override
    public void poll(PollTally tally) {
        RemoteSite remote = page.orElseThrow().remote();
        String html = Decoding.text(calls.repeatable(remote, page.orElseThrow().client()::get));
        OfficialSnapshot read = OfficialPageReader.read(html, remote.url(), clock.instant());
        Optional<OfficialSnapshot> latest = snapshots.latest();
        if (latest.isPresent() && latest.get().contentHash().equals(read.contentHash())) {
            snapshots.markSeen(latest.get().id(), read.seenAt());
        } else {
            OfficialSnapshot before =
                    latest.orElse(new OfficialSnapshot("none", "", read.seenAt(), null, null, List.of(), List.of()));
            List<String> changes = PageChanges.between(before, read);
            // The snapshot is what marks the change as told, so it is stored only once the broker has the notice.
            if (!changes.isEmpty()) {
                boolean first = latest.isEmpty()
                        || cursors.findByIdOptional(remote.url()).isEmpty();
                RawNotice notice = notice(Ids.of(before.id(), read.contentHash()), changes, remote.url(), first);
                noticePublisher.publish(notice);
                tally.published(notice);
            }
            snapshots.persistOrUpdate(read);
        }
        cursors.persistOrUpdate(new Cursor(remote.url()));
    }

    private RawNotice notice(String id, List<String> changes, String url, boolean silent) {
        String items = changes.stream()
                .limit(MOST_LINES)
                .map(line -> "<li>" + Html.escape(Html.shorten(line, 300)) + "</li>")
                .collect(Collectors.joining());
        String more = changes.size() > MOST_LINES ? (changes.size() - MOST_LINES) + " more changes are on " : "See ";
        String content = "<ul>" + items + "</ul><p>" + more + Html.link("the official page", url) + "</p>";
        Instant now = clock.instant();
        String title = "Official placement figures, " + new Times(clock.getZone()).day(now);
        return new RawNotice(id, name(), title, content, null, now, null, Category.ANNOUNCEMENT.wireName(), silent);
    }
}
