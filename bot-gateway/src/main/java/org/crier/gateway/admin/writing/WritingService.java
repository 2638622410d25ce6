package org.crier.gateway.admin.writing;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.crier.clients.DispatcherRestClient;
import org.crier.clients.FormatterRestClient;
import org.crier.gateway.audit.Actor;
import org.crier.gateway.audit.AuditLog;
import org.crier.kit.topics.Publisher;
import org.crier.kit.topics.ServiceMessage;
import org.crier.model.InvalidInput;
import org.crier.model.Json;
import org.crier.model.message.Audience;
import org.crier.model.message.Channel;
import org.crier.model.message.FormattedNotice;
import org.crier.model.notice.FormatterApi;
import org.crier.model.notice.HeldPart;
import org.crier.model.notice.Notice;
import org.crier.model.notice.RawFile;
import org.crier.model.notice.RawNotice;
import org.crier.model.notice.StudentGroup;
import org.crier.model.notice.StudentOutcome;
import org.crier.runtime.store.FileStore;
import org.eclipse.microprofile.rest.client.inject.RestClient;

/** Previews, tests, sends and schedules what admins write. It goes to {@code raw-notices}, as any notice does. */
@Singleton
public class WritingService {
    private final WrittenNoticeRepository written;
    private final ScheduledNoticeRepository schedule;
    private final NoticeDraftService drafts;
    private final FormatterRestClient formatter;
    private final DispatcherRestClient dispatcher;
    private final FileStore files;
    private final Publisher publisher;
    private final AuditLog audit;
    private final Clock clock;

    WritingService(
            WrittenNoticeRepository written,
            ScheduledNoticeRepository schedule,
            NoticeDraftService drafts,
            @RestClient FormatterRestClient formatter,
            @RestClient DispatcherRestClient dispatcher,
            FileStore files,
            Publisher publisher,
            AuditLog audit,
            Clock clock) {
        this.written = written;
        this.schedule = schedule;
        this.drafts = drafts;
        this.formatter = formatter;
        this.dispatcher = dispatcher;
        this.files = files;
        this.publisher = publisher;
        this.audit = audit;
        this.clock = clock;
    }

    /** As it would be read at the time that it is meant for. A group whose news the clerk has not stated is only listed. */
    public NoticePreview preview(WrittenNotice draft) {
        Instant at = draft.wantedAt(clock.getZone())
                .filter(clock.instant()::isBefore)
                .orElse(null);
        FormatterApi.Preview read = formatter.preview(draft.notice(clock.getZone(), at, clock.instant()));
        List<StudentGroup> guessed = read.notice().groups().stream()
                .filter(group -> draft.reading().newsFor(group).isEmpty() && group.outcome() != StudentOutcome.LISTED)
                .toList();
        return withReach(
                guessed.isEmpty()
                        ? read
                        : formatter.preview(draft.onlyListing(guessed).notice(clock.getZone(), at, clock.instant())));
    }

    /** Whether it has a group whose news the clerk has not stated, or a table or file that is held. */
    public boolean hasOpenQuestions(WrittenNotice draft) {
        Notice read = formatter
                .preview(draft.notice(clock.getZone(), null, clock.instant()))
                .notice();
        return read.groups().stream()
                        .anyMatch(group -> draft.reading().newsFor(group).isEmpty())
                || read.held().stream().anyMatch(HeldPart::waiting);
    }

    /** Empty for an unknown notice. */
    public Optional<NoticePreview> correct(FormatterApi.CorrectionWish wish, Actor actor) {
        Optional<FormatterApi.Preview> corrected = formatter.correct(wish);
        if (wish.dryRun()) {
            return corrected.map(this::withReach);
        }
        corrected.ifPresent(done -> audit.record(
                wish.id(), actor, "corrected", done.notice().headline() + ": " + Json.text(wish.correction())));
        return corrected.map(done -> new NoticePreview(done.notice(), done.message(), null));
    }

    public Optional<FormatterApi.Wording> wording(String noticeId) {
        return formatter.wording(new FormatterApi.NoticeRef(noticeId));
    }

    /** Without the buttons, which lead to a notice that does not exist yet. */
    public void test(WrittenNotice draft, long chatId, Actor actor) {
        NoticePreview preview = preview(draft);
        FormattedNotice message = preview.message();
        String cause = UUID.randomUUID().toString();
        publisher.send(new FormattedNotice(
                ServiceMessage.ASIDE.id(cause),
                Audience.person(chatId),
                "Test",
                "🧪 <i>A test, for you alone</i>\n"
                        + (message == null ? preview.notice().message() : message.text()),
                List.of(),
                List.of(),
                Set.of(Channel.TELEGRAM),
                null,
                null,
                null,
                null,
                null,
                message == null ? null : message.poster()));
        preview.personal()
                .ifPresent(own -> publisher.send(FormattedNotice.of(
                                ServiceMessage.ASIDE.id(cause + "-listed"),
                                Audience.person(chatId),
                                "🧪 <i>As the first student on the list gets it</i>\n" + own)
                        .on(Set.of(Channel.TELEGRAM))));
        audit.record(cause, actor, "tested", draft.title());
    }

    /** Doing so twice publishes the same notice twice, which is sent once. */
    public void send(WrittenNotice draft, boolean later, Actor actor) {
        Instant now = clock.instant();
        Instant at = later
                ? draft.wantedAt(clock.getZone()).orElseThrow(() -> new InvalidInput("Say when it is to be sent."))
                : null;
        InvalidInput.unless(
                at == null || at.isAfter(now), "The time to send it has passed. Choose a later one, or send it now.");
        RawNotice notice = draft.notice(clock.getZone(), at, now);
        for (RawFile file : notice.files()) {
            files.put(
                    files.bytes(Objects.requireNonNull(file.id()))
                            .orElseThrow(() ->
                                    new InvalidInput(file.name() + " is no longer kept. Remove it, and add it again.")),
                    notice);
        }
        publisher.publish(notice);
        drafts.markSent(draft, at == null ? now : at);
        audit.record(
                draft.id() + at,
                actor,
                later ? "scheduled" : "sent",
                draft.title() + (later ? ", for " + draft.sendAt() : ""));
    }

    /** The first fifty, soonest first. Of one that was written here, what was last written counts. */
    public List<WaitingNotice> waiting() {
        Map<String, WaitingNotice> own = written.sentOrScheduled().stream()
                .map(WaitingNotice::of)
                .collect(Collectors.toMap(WaitingNotice::key, notice -> notice));
        return schedule.waiting(0, 50).items().stream()
                .map(scheduled -> own.getOrDefault(scheduled.id(), WaitingNotice.of(scheduled)))
                .toList();
    }

    public Optional<WaitingNotice> waiting(String noticeId) {
        return writtenHere(noticeId)
                .map(WaitingNotice::of)
                .or(() -> schedule.waiting(noticeId).map(WaitingNotice::of))
                .filter(notice -> notice.sendAt().isAfter(clock.instant()));
    }

    /**
     * One that was written here is a draft again.
     *
     * @return false if it does not wait any more, or never did
     */
    public boolean cancel(String noticeId, Actor actor) {
        Optional<WrittenNoticeRepository.Outline> own = writtenHere(noticeId);
        // The formatter would still confirm an earlier cancellation of a notice that has been sent since.
        boolean gone = own.map(WrittenNoticeRepository.Outline::goesAt)
                .filter(at -> !at.isAfter(clock.instant()))
                .isPresent();
        if (gone || formatter.cancel(new FormatterApi.NoticeRef(noticeId)).isEmpty()) {
            return false;
        }
        own.ifPresent(scheduled -> written.makeDraftAgain(scheduled, clock.instant()));
        audit.record(
                actor,
                "cancelled",
                own.map(WrittenNoticeRepository.Outline::title).orElse("notice " + noticeId));
        return true;
    }

    private Optional<WrittenNoticeRepository.Outline> writtenHere(String noticeId) {
        return written.sentOrScheduled().stream()
                .filter(each -> each.key().equals(noticeId))
                .findFirst();
    }

    private NoticePreview withReach(FormatterApi.Preview preview) {
        FormattedNotice message = preview.message();
        return new NoticePreview(preview.notice(), message, message == null ? null : dispatcher.reach(message));
    }
}
