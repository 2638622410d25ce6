package org.crier.ingest.mail;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.crier.ingest.mail.content.MailAddress;
import org.crier.ingest.mail.content.MailContent;
import org.crier.ingest.mail.content.WaitingFiles;
import org.crier.ingest.polling.HeldItemService;
import org.crier.ingest.polling.PollTally;
import org.crier.ingest.polling.RawNoticePublisher;
import org.crier.kit.topics.Publisher;
import org.crier.model.Ids;
import org.crier.model.InvalidInput;
import org.crier.model.ingest.IngestApi;
import org.crier.model.ingest.IngestApi.Released;
import org.crier.model.message.Audience;
import org.crier.model.message.Button;
import org.crier.model.message.FormattedNotice;
import org.crier.model.notice.RawNotice;
import org.crier.telegram.text.Html;
import org.jboss.logging.Logger;

/** Publishes the mail of trusted senders, and holds the rest for the admins to decide on. */
@Singleton
public class MailReviewService {
    private static final Logger LOG = Logger.getLogger(MailReviewService.class);
    private static final Duration KEPT = Duration.ofDays(30);
    private static final int LISTED = 10;
    private static final int MOST_PROPOSED = 50;

    private final HeldMailRepository held;
    private final SenderAllowList allowList;
    private final RawNoticePublisher noticePublisher;
    private final RetractionService retractions;
    private final MailFileService files;
    private final Publisher publisher;
    private final Clock clock;

    MailReviewService(
            MailSettings settings,
            MailSenderRepository trusted,
            HeldMailRepository held,
            RawNoticePublisher noticePublisher,
            RetractionService retractions,
            MailFileService files,
            Publisher publisher,
            Clock clock) {
        this.retractions = retractions;
        this.files = files;
        this.held = held;
        this.allowList = new SenderAllowList(settings.allowed(), trusted);
        this.noticePublisher = noticePublisher;
        this.publisher = publisher;
        this.clock = clock;
    }

    void admit(ReceivedMail mail, WaitingFiles mailFiles, boolean backlog, PollTally tally) {
        if (mail.thread() != null && mail.thread().automatic()) {
            LOG.infof(
                    "Mail %s is an automatic reply, a bounce, an answer to an invitation or a reaction, and is not published",
                    mail.id());
            return;
        }
        HeldItemService.failureOf(() -> decide(mail, mailFiles, backlog, tally))
                .ifPresent(cause ->
                        decide(mail.with(MailContent.titled(mail.letter().title()), cause), mailFiles, backlog, tally));
    }

    private void decide(ReceivedMail mail, WaitingFiles mailFiles, boolean backlog, PollTally tally) {
        boolean allowed = allowList.allows(mail.sender());
        List<String> reasons = new ArrayList<>();
        if (!allowed) {
            reasons.add("not a trusted sender");
        }
        if (!mail.genuine()) {
            reasons.add("the provider does not vouch for it, so it may be forged");
        }
        if (mail.fault() != null) {
            reasons.add("only its subject could be read (" + Html.shorten(mail.fault(), 100) + ")");
        }
        if (mail.emptyReply()) {
            reasons.add("a reply with no words of its own");
        }
        if (reasons.isEmpty()) {
            tally.published(publish(files.kept(mail, mailFiles), backlog));
            return;
        }
        HeldMail waiting = new HeldMail(
                mail.id(), files.keptIfRoom(mail, mailFiles), String.join("; ", reasons), backlog, clock.instant());
        held.persistOrUpdate(waiting);
        if (!backlog) {
            publisher.send(waiting.question(!allowed && !mail.sender().isEmpty()));
        }
        tally.held();
    }

    /** One question about the most frequent senders, instead of one for every old mail. */
    void askAboutBacklog() {
        Map<String, Integer> counts = new TreeMap<>();
        held.forBacklog(
                batch -> batch.forEach(waiting -> counts.merge(waiting.mail().sender(), 1, Integer::sum)));
        ask(
                "The mailbox's older mail is mostly from these senders.",
                counts.entrySet().stream()
                        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                        .map(Map.Entry::getKey)
                        .limit(LISTED));
    }

    void dropExpired() {
        for (HeldMail expired : held.before(clock.instant().minus(KEPT))) {
            files.release(expired.mail());
            held.deleteById(expired.id());
        }
    }

    /** @return the addresses that the admins were asked about */
    public List<String> propose(List<String> senders) {
        return ask(
                "The earlier bot published mail from these senders.",
                senders.stream()
                        .filter(Objects::nonNull)
                        .map(sender -> MailAddress.parse(sender).address()));
    }

    public Optional<Released> release(String id) {
        return held.findByIdOptional(id).map(waiting -> {
            publish(waiting);
            return new Released(waiting.summary().sender(), 1);
        });
    }

    /** Also releases this mail, and those of the sender's others that the provider vouches for. */
    public Optional<Released> trust(String id) {
        return held.findByIdOptional(id)
                .map(waiting -> waiting.mail().sender())
                .or(() -> allowList.addressOf(id))
                .map(sender -> {
                    InvalidInput.unless(!sender.isEmpty(), "This mail names no single sender to trust");
                    allowList.set(sender, true);
                    List<String> released = held.idsToRelease(sender, id);
                    released.forEach(this::release);
                    return new Released(sender, released.size());
                });
    }

    public Optional<Released> distrust(String id) {
        return allowList.addressOf(id).map(sender -> {
            allowList.set(sender, false);
            return new Released(sender, 0);
        });
    }

    public IngestApi.Mailbox overview() {
        List<HeldMail> newest = held.newest(LISTED);
        return new IngestApi.Mailbox(newest.stream().map(HeldMail::summary).toList(), held.countNew(), allowList.all());
    }

    private void publish(HeldMail waiting) {
        publish(waiting.mail(), waiting.backlog());
        held.deleteById(waiting.id());
    }

    private RawNotice publish(ReceivedMail mail, boolean backlog) {
        RawNotice notice = mail.notice(backlog);
        if (!backlog) {
            retractions.consider(mail);
        }
        noticePublisher.publish(notice);
        return notice;
    }

    private List<String> ask(String occasion, Stream<String> senders) {
        List<String> unknown = senders.filter(sender -> !sender.isEmpty() && !allowList.allows(sender))
                .distinct()
                .limit(MOST_PROPOSED)
                .toList();
        if (!unknown.isEmpty()) {
            String text = "✉️ " + Html.bold("Whose mail should reach every student?") + "\n" + Html.escape(occasion)
                    + " Their mail is held until you trust them. Older mail is then stored, not sent.";
            publisher.send(FormattedNotice.of(
                            "senders-" + Ids.of(occasion, unknown.toString()), new Audience.Admins(), text)
                    .titled("Senders to trust")
                    .withButtons(unknown.stream()
                            .map(sender -> List.of(Button.action(
                                    "Trust " + sender,
                                    IngestApi.TRUST_ACTION,
                                    allowList.proposed(sender).id())))
                            .toList()));
        }
        return unknown;
    }
}
