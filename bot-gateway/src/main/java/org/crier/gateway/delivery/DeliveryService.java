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
    private final DispatcherRestClient dispatcher;
    private final FormatterRestClient formatter;
    private final StaffMessages staffMessages;

    public DeliveryService(
            @RestClient DispatcherRestClient dispatcher,
            @RestClient FormatterRestClient formatter,
            StaffMessages staffMessages) {
        this.formatter = formatter;
        this.dispatcher = dispatcher;
        this.staffMessages = staffMessages;
    }

    /** Empty until the dispatcher has the message. */
    public Optional<DeliveryReport> report(String id) {
        return dispatcher.report(new DispatcherApi.MessageRef(id));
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

    /** The messages stop first, so that none goes on while the formatter is away. */
    DispatcherApi.Recalled recall(DeliveryReport report) {
        staffMessages.reminders(report.messageId()).forEach(this::recallIfSent);
        DispatcherApi.Recalled recalled = dispatcher.recall(new DispatcherApi.MessageRef(report.messageId()));
        Optional.ofNullable(report.noticeId()).ifPresent(noticeId -> takeOut(noticeId, false));
        return recalled;
    }

    /** Also for a notice that was never sent. Empty for an id that is no notice's. */
    public Optional<DispatcherApi.Recalled> recallNotice(String noticeId, boolean erase) {
        Optional<DispatcherApi.Recalled> messages = report(noticeId)
                .filter(report -> noticeId.equals(report.noticeId()))
                .flatMap(report -> recallIfSent(noticeId));
        return takeOut(noticeId, erase)
                ? messages.or(() -> Optional.of(new DispatcherApi.Recalled(0, 0, 0)))
                : messages;
    }

    /** @return whether the formatter knows the notice */
    private boolean takeOut(String noticeId, boolean erase) {
        List<String> ids =
                formatter.recall(new FormatterApi.Recall(noticeId, erase)).noticeIds();
        ids.stream().filter(id -> !id.equals(noticeId)).forEach(this::recallIfSent);
        return !ids.isEmpty();
    }

    private Optional<DispatcherApi.Recalled> recallIfSent(String id) {
        return report(id).map(sent -> dispatcher.recall(new DispatcherApi.MessageRef(sent.messageId())));
    }
}
