package org.crier.ingest.superset;

import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.crier.ingest.polling.HeldItemService;
import org.crier.ingest.polling.LoginGuard;
import org.crier.ingest.polling.PollTally;
import org.crier.ingest.remote.RemoteFailure;
import org.crier.model.Companies;
import org.crier.model.InvalidInput;
import org.crier.model.ingest.IngestApi;
import org.crier.model.notice.RawNotice;
import org.jboss.logging.Logger;
import org.jsoup.Jsoup;

/** One poll's reading of jobs into {@code Jobs}. A job that cannot be read never holds back a notice. */
final class JobReader {
    private static final Logger LOG = Logger.getLogger(JobReader.class);
    private static final int FAILURES_BEFORE_GIVING_UP = 3;
    /** The {@code readAt} of a job whose details are still to come. */
    private static final Instant NEVER = Instant.EPOCH;

    private record Listing(ListedJob job, PortalAccount account, String companyKey) {}

    private final Map<String, Listing> unread = new LinkedHashMap<>();
    private final JobRepository jobs;
    private final HeldItemService held;
    private final PollTally tally;
    private final Clock clock;
    private int failuresInARow;
    private boolean fullPass;

    JobReader(JobRepository jobs, HeldItemService held, PollTally tally, Clock clock) {
        this.held = held;
        this.jobs = jobs;
        this.tally = tally;
        this.clock = clock;
    }

    /** A job's details are only shown to an account that lists it. */
    void list(PortalAccount account) {
        account.jobs().holdingTheRest(held, tally).stream()
                .filter(job -> !job.id().isBlank())
                .forEach(job -> unread.putIfAbsent(job.id(), new Listing(job, account, firstWordKey(job.company()))));
    }

    /** Reads the jobs of every company that the notice names, once in a poll. */
    void readThoseIn(RawNotice notice) {
        if (unread.isEmpty()) {
            return;
        }
        String text = Jsoup.parse(notice.content()).text();
        Set<String> words = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+")
                .splitAsStream(notice.title() + " " + text)
                .distinct()
                .map(Companies::key)
                .collect(Collectors.toSet());
        read(listing -> words.contains(listing.companyKey())
                || words.contains(Companies.key(listing.job().company())));
    }

    void includeOpenJobs() {
        fullPass = true;
    }

    /** Reads the jobs that are new or changed in the list, and on a full pass all that are open. */
    void readTheRest() {
        Set<String> current = new HashSet<>();
        jobs.forIds(
                unread.keySet(),
                batch -> batch.stream()
                        .filter(stored -> !stored.readAt().equals(NEVER)
                                && !Objects.requireNonNull(unread.get(stored.id()))
                                        .job()
                                        .differsFrom(stored))
                        .forEach(stored -> current.add(stored.id())));
        read(listing -> !current.contains(listing.job().id())
                || (fullPass && listing.job().openAt(clock.instant())));
    }

    private void read(Predicate<Listing> wanted) {
        Comparator<Listing> newestFirst = Comparator.comparing(
                listing -> listing.job().createdAt(), Comparator.nullsLast(Comparator.reverseOrder()));
        for (Listing listing :
                unread.values().stream().filter(wanted).sorted(newestFirst).toList()) {
            if (failuresInARow < FAILURES_BEFORE_GIVING_UP) {
                unread.remove(listing.job().id());
                ListedJob job = listing.job();
                held.attempt(
                        IngestApi.SUPERSET,
                        job.id(),
                        job.company() + ", " + job.role(),
                        tally,
                        () -> read(job, listing.account()));
            }
        }
    }

    private void read(ListedJob job, PortalAccount account) {
        try {
            jobs.persistOrUpdate(JobMapper.of(job, account.job(job.id()), clock.instant()));
            tally.jobRead();
            failuresInARow = 0;
        } catch (LoginGuard.Refused refused) {
            tally.refused(String.valueOf(refused.getMessage()));
        } catch (RemoteFailure failure) {
            LOG.warnf("Job %s is kept without fresh details: %s", job.id(), failure.getMessage());
            boolean passing = failure.passing() || failure.status() == 401;
            if (!jobs.insertIfAbsent(JobMapper.of(job, JobDetail.NONE, passing ? NEVER : clock.instant()))) {
                jobs.setDeadline(job.id(), job.deadline());
            }
            InvalidInput.unless(failure.status() != 200, String.valueOf(failure.getMessage()));
            if (passing && ++failuresInARow == FAILURES_BEFORE_GIVING_UP) {
                tally.problem("job details: " + failure.getMessage());
            }
        }
    }

    /** Notices shorten a company's name, and nearly always keep its first word. A job too many costs one request. */
    private static String firstWordKey(String company) {
        return Companies.key(
                company.replaceFirst("(?i)^[^\\p{L}\\p{N}]*(the\\s+)?", "").split("[^\\p{L}\\p{M}\\p{N}]", 2)[0]);
    }
}
