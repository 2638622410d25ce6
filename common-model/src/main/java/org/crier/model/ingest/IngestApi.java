package org.crier.model.ingest;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What others ask of ingest-service about its sources. Every call is an idempotent POST. */
public final class IngestApi {
    public static final String SUPERSET = "superset";
    public static final String EMAIL = "email";
    public static final String OFFICIAL = "official";

    /**
     * {@link PollWish} to {@link PollReport}, after any poll in progress, and also while paused. Allow {@link
     * #POLL_TIMEOUT}. 400 with the reason for a source that is unknown or off.
     */
    public static final String POLL = "/internal/sources/poll";

    public static final Duration POLL_TIMEOUT = Duration.ofMinutes(5);
    /** Any body, to {@link Sources}. */
    public static final String STATUS = "/internal/sources/status";
    /** Any body, to {@link Sources}. Scheduled polls stop, also across restarts. */
    public static final String PAUSE = "/internal/sources/pause";
    /** Any body, to {@link Sources}. */
    public static final String RESUME = "/internal/sources/resume";
    /** {@link HeldRef} to {@link Released}: publishes one held mail. 404 if it is not held. */
    public static final String RELEASE_MAIL = "/internal/mail/release";
    /** {@link HeldRef}, of a held mail or a proposed sender, to {@link Released}. 404 if it is neither. */
    public static final String TRUST_SENDER = "/internal/mail/trust";
    /** {@link HeldRef} of a trusted sender, to {@link Released}. 404 if it is unknown. */
    public static final String DISTRUST_SENDER = "/internal/mail/distrust";
    /** Any body, to {@link Mailbox}. */
    public static final String MAILBOX = "/internal/mail/overview";
    /** {@link Senders} to the {@link Senders} about whom the admins were asked: those not trusted yet. */
    public static final String PROPOSE_SENDERS = "/internal/mail/propose";
    /** {@link DocumentRef} to {@link Link}, which soon expires. 404 if the portal does not have it. */
    public static final String DOCUMENT_LINK = "/internal/jobs/document";

    /** Button actions; the argument is a {@link HeldRef}'s id. */
    public static final String RELEASE_ACTION = "release";

    public static final String TRUST_ACTION = "trust";

    /** A button's action; the argument is a notice's id. */
    public static final String RECALL_ACTION = "recallnotice";

    private IngestApi() {}

    /** @param source null for all that are configured */
    public record PollWish(@Nullable String source) {}

    /** @param results empty when no source is configured */
    public record PollReport(List<PollResult> results) {}

    /**
     * @param published notices that go out, new or edited
     * @param imported notices that are stored silently
     * @param held mails that wait for an admin
     * @param jobs jobs that were read
     * @param error why the poll failed, wholly or in part
     */
    public record PollResult(
            String source,
            int published,
            int imported,
            int held,
            int jobs,
            @Nullable String error) {
        /** One plain line, such as {@code 2 new, 1 held}. */
        public String summary() {
            List<String> parts = new ArrayList<>();
            if (published > 0 || error == null) {
                parts.add(published + " new");
            }
            if (imported > 0) {
                parts.add(imported + " imported silently");
            }
            if (held > 0) {
                parts.add(held + " held for an admin");
            }
            if (jobs > 0) {
                parts.add(jobs + (jobs == 1 ? " job read" : " jobs read"));
            }
            if (error != null) {
                parts.add("failed: " + error);
            }
            return String.join(", ", parts);
        }
    }

    /** @param sources all three, configured or not */
    public record Sources(boolean paused, List<SourceStatus> sources, List<HeldItem> held) {
        public Sources(boolean paused, List<SourceStatus> sources) {
            this(paused, sources, List.of());
        }
    }

    /** A portal's notice or job that cannot be read. It is tried again whenever it is listed. */
    public record HeldItem(String source, String subject, String cause) {}

    /**
     * @param failures how many polls in a row have failed; 0 when the last one succeeded
     * @param nextRun null when it is off or paused
     */
    public record SourceStatus(
            String source,
            boolean configured,
            @Nullable Instant lastSuccess,
            @Nullable Instant lastErrorAt,
            @Nullable String lastError,
            int failures,
            @Nullable Instant nextRun) {}

    public record HeldRef(String id) {}

    /** @param mails how many were published */
    public record Released(String sender, int mails) {}

    /** @param held the newest of the {@code heldCount} that wait */
    public record Mailbox(List<Held> held, long heldCount, List<Trusted> trusted) {}

    public record Held(String id, String sender, String title, String reason, Instant sentAt) {}

    /** @param id null for one from the settings, who cannot be removed at run time */
    public record Trusted(String sender, @Nullable String id) {}

    /** @param addresses bare, or as in a From header */
    public record Senders(List<String> addresses) {}

    public record DocumentRef(String jobId, String documentId) {}

    public record Link(String url) {}
}
