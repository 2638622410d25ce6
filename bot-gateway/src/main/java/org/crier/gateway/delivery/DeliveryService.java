package org.crier.gateway.delivery;

import jakarta.inject.Singleton;
import java.util.Optional;
import org.crier.clients.DispatcherRestClient;
import org.crier.model.delivery.DeliveryReport;
import org.crier.model.delivery.DispatcherApi;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jspecify.annotations.Nullable;

/** The dispatcher's reports, retries and recalls, for the bot, the API and the admins' pages. */
@Singleton
public class DeliveryService {
    private final DispatcherRestClient dispatcher;
    private final StaffMessages staffMessages;

    public DeliveryService(@RestClient DispatcherRestClient dispatcher, StaffMessages staffMessages) {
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

    DispatcherApi.Recalled recall(String id) {
        staffMessages.reminders(id).stream()
                .filter(reminder -> report(reminder).isPresent())
                .forEach(this::recall);
        return dispatcher.recall(new DispatcherApi.MessageRef(id));
    }
}
