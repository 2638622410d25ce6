package org.crier.gateway.delivery;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.crier.clients.DispatcherRestClient;
import org.crier.clients.FormatterRestClient;
import org.crier.model.delivery.DeliveryReport;
import org.crier.model.delivery.DispatcherApi;
import org.crier.model.notice.FormatterApi;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jspecify.annotations.Nullable;

/** The dispatcher's reports, retries and recalls, for the bot, the API and the admins' pages. */
@Singleton
public class DeliveryService {
    private static final DispatcherApi.Recalled NOTHING = new DispatcherApi.Recalled(0, 0, 0);

    private final DispatcherRestClient dispatcher;
    private final FormatterRestClient formatter;
    private final StaffMessages staffMessages;
    private final RecallableCopies copies;

    public DeliveryService(
            @RestClient DispatcherRestClient dispatcher,
            @RestClient FormatterRestClient formatter,
            StaffMessages staffMessages,
            RecallableCopies copies) {
        this.copies = copies;
        this.formatter = formatter;
        this.dispatcher = dispatcher;
        this.staffMessages = staffMessages;
    }

    /** Empty until the dispatcher has the message. */
    public Optional<DeliveryReport> report(String id) {
        return dispatcher.report(new DispatcherApi.MessageRef(id));
    }

    /** The keys of the notices with this id at their source that are scheduled, or have not been read yet. */
    List<String> waitingNotices(String sourceId) {
        return formatter.waiting(new FormatterApi.SourceRef(sourceId)).keys();
    }

    /** Newest first. */
    public DispatcherApi.Reports list(@Nullable String search, int offset, int limit) {
        return dispatcher.reports(new DispatcherApi.Listing(search, offset, limit));
    }

    /** @return how many failed deliveries are sent again */
    public long retry(String id) {
        staffMessages.checkRetry(id);
        return dispatcher.retry(new DispatcherApi.MessageRef(id)).count();
    }

    /** Also for a message that the dispatcher has not come to yet. Empty for an id that is no message's. */
    Optional<DispatcherApi.Recalled> recallMessage(String messageId) {
        staffMessages.reminders(messageId).forEach(this::stop);
        Optional<DispatcherApi.Recalled> recalled = stop(messageId);
        Optional<String> noticeId =
                recalled.flatMap(stopped -> report(messageId)).map(DeliveryReport::noticeId);
        return noticeId.isEmpty() ? recalled : takeOut(noticeId.get(), false, recalled);
    }

    /** Also for a notice that was never sent, or has not been read yet. Empty for an id that is no notice's. */
    public Optional<DispatcherApi.Recalled> recallNotice(String noticeId, boolean erase) {
        return takeOut(noticeId, erase, stopIfSent(noticeId));
    }

    /**
     * The caller stops the notice's messages first, so that none goes on while the formatter is away. They are stopped
     * again afterwards, since the dispatcher may have come to one in between. From then on it stops them by itself.
     *
     * @param messages what the caller has stopped
     */
    private Optional<DispatcherApi.Recalled> takeOut(
            String noticeId, boolean erase, Optional<DispatcherApi.Recalled> messages) {
        List<String> ids =
                formatter.recall(new FormatterApi.Recall(noticeId, erase)).noticeIds();
        if (ids.isEmpty()) {
            return messages;
        }
        DispatcherApi.Recalled all = NOTHING;
        for (String id : ids) {
            DispatcherApi.Recalled stopped = stopIfSent(id).orElse(NOTHING);
            all = all.plus(id.equals(noticeId) ? messages.orElse(stopped) : stopped)
                    .plus(copies.recall(id));
        }
        return Optional.of(all);
    }

    private Optional<DispatcherApi.Recalled> stopIfSent(String noticeId) {
        return report(noticeId)
                .filter(report -> noticeId.equals(report.noticeId()))
                .flatMap(report -> stop(noticeId));
    }

    private Optional<DispatcherApi.Recalled> stop(String id) {
        return dispatcher.recall(new DispatcherApi.MessageRef(id));
    }
}
