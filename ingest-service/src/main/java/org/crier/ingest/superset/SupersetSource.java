package org.crier.ingest.superset;

import io.quarkus.mongodb.panache.common.MongoEntity;
import jakarta.annotation.Priority;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.crier.ingest.polling.HeldItemService;
import org.crier.ingest.polling.LoginGuard;
import org.crier.ingest.polling.NoticeTruncator;
import org.crier.ingest.polling.PollTally;
import org.crier.ingest.polling.RawNoticePublisher;
import org.crier.ingest.polling.Source;
import org.crier.ingest.remote.RemoteCalls;
import org.crier.ingest.remote.RemoteFailure;
import org.crier.ingest.remote.RestClientFactory;
import org.crier.kit.Outages;
import org.crier.model.InvalidInput;
import org.crier.model.ingest.IngestApi;
import org.crier.model.notice.RawNotice;
import org.crier.runtime.files.ScratchFile;

/** The placement portal, through every configured account. */
@Singleton
@Priority(3)
public class SupersetSource implements Source {
    /** An account without one has not had its backlog imported. */
    @MongoEntity(collection = "SupersetAccounts")
    record Cursor(String id, Instant readAt, Instant fullPassAt) {}

    private final SupersetCursorRepository cursors;
    private final JobRepository jobs;
    private final SeenNoticeRepository seen;
    private final SupersetSettings settings;
    private final List<NoticePageReader> accounts;
    private final HeldItemService held;
    private final RawNoticePublisher noticePublisher;
    private final Clock clock;

    SupersetSource(
            SupersetSettings settings,
            RestClientFactory clients,
            RemoteCalls calls,
            LoginGuard lockouts,
            SupersetCursorRepository cursors,
            JobRepository jobs,
            SeenNoticeRepository seen,
            RawNoticePublisher noticePublisher,
            HeldItemService held,
            Clock clock) {
        this.held = held;
        this.cursors = cursors;
        this.jobs = jobs;
        this.seen = seen;
        this.settings = settings;
        this.accounts = settings.accounts().stream()
                .map(account -> new NoticePageReader(
                        new PortalAccount(settings, account, clients, calls, lockouts), seen, held))
                .toList();
        this.noticePublisher = noticePublisher;
        this.clock = clock;
    }

    @Override
    public String name() {
        return IngestApi.SUPERSET;
    }

    @Override
    public boolean configured() {
        return !accounts.isEmpty();
    }

    @Override
    public Instant nextRun(Instant last, boolean failed) {
        return last.plus(settings.interval());
    }

    @Override
    public void poll(PollTally tally) {
        try (ScratchFile disk = new ScratchFile()) {
            poll(tally, disk);
        }
    }

    private void poll(PollTally tally, ScratchFile disk) {
        Instant now = clock.instant();
        UnseenNotices news = new UnseenNotices();
        JobReader reading = new JobReader(jobs, held, tally, clock);
        List<Cursor> advanced = new ArrayList<>();
        for (NoticePageReader pages : accounts) {
            PortalAccount account = pages.account();
            Optional<Cursor> cursor = cursors.findByIdOptional(account.id());
            Optional<Instant> recentFullPass = cursor.map(Cursor::fullPassAt)
                    .filter(last -> last.plus(settings.fullPassInterval()).isAfter(now));
            boolean fullPass = recentFullPass.isEmpty();
            if (attempt(account, tally, () -> news.add(pages.unseen(fullPass, tally, disk), cursor.isEmpty()))) {
                tally.reached();
                advanced.add(new Cursor(account.id(), now, recentFullPass.orElse(now)));
                attempt(account, tally, () -> reading.list(account));
                if (fullPass) {
                    reading.includeOpenJobs();
                }
            } else {
                cursor.ifPresent(last -> news.missedSince(last.readAt()));
            }
        }
        for (UnseenNotices.Item item : news.oldestFirst()) {
            PortalNotice listed = item.notice().readFrom(disk);
            held.attempt(name(), listed.id(), NoticeTruncator.title(listed.title()), tally, () -> {
                RawNotice notice = listed.raw(news.silent(item));
                reading.readThoseIn(notice);
                noticePublisher.publish(notice);
                seen.mark(notice.id(), item.versions());
                tally.published(notice);
            });
        }
        cursors.saveAll(advanced);
        reading.readTheRest();
    }

    /** A fresh address of a job's document, from the first account that may see it. */
    public Optional<String> link(IngestApi.DocumentRef document) {
        boolean known = jobs.findByIdOptional(InvalidInput.required(document.jobId(), "jobId")).stream()
                .flatMap(job -> job.documents().stream())
                .anyMatch(attachment -> attachment.id().equals(document.documentId()));
        if (!known) {
            return Optional.empty();
        }
        boolean unsure = false;
        for (NoticePageReader pages : accounts) {
            try {
                return pages.account().documentLink(document.jobId(), document.documentId());
            } catch (RemoteFailure failure) {
                unsure |= failure.passing();
            } catch (LoginGuard.Refused refused) {
                unsure = true;
            }
        }
        if (unsure) {
            throw new Outages.Unavailable("The portal gives no link just now", null);
        }
        return Optional.empty();
    }

    private static boolean attempt(PortalAccount account, PollTally tally, Runnable reading) {
        try {
            reading.run();
            return true;
        } catch (LoginGuard.Refused refused) {
            tally.refused(String.valueOf(refused.getMessage()));
        } catch (RemoteFailure failure) {
            tally.problem(failure.getMessage() + " for " + account.id());
        }
        return false;
    }
}
