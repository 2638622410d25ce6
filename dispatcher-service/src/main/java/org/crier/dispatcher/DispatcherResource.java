package org.crier.dispatcher;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.crier.dispatcher.ledger.FanOut;
import org.crier.dispatcher.ledger.FanOuts;
import org.crier.dispatcher.mending.Forgetting;
import org.crier.dispatcher.mending.Recalls;
import org.crier.dispatcher.mending.Retries;
import org.crier.dispatcher.push.Devices;
import org.crier.dispatcher.push.Vapid;
import org.crier.dispatcher.reminders.Reminders;
import org.crier.dispatcher.reports.Reports;
import org.crier.kit.rest.ApiException;
import org.crier.kit.rest.ErrorCode;
import org.crier.model.InvalidInput;
import org.crier.model.delivery.DeliveryReport;
import org.crier.model.delivery.DispatcherApi;
import org.crier.runtime.access.Tokens;

/** Serves {@link DispatcherApi}. */
@Path("/")
@RolesAllowed(Tokens.SERVICE)
public class DispatcherResource {
    private final FanOuts fanOuts;
    private final Reports reports;
    private final Retries retries;
    private final Recalls recalls;
    private final Reminders reminders;
    private final Vapid vapid;
    private final Devices devices;
    private final Forgetting forgetting;

    DispatcherResource(
            FanOuts fanOuts,
            Reports reports,
            Retries retries,
            Recalls recalls,
            Reminders reminders,
            Vapid vapid,
            Devices devices,
            Forgetting forgetting) {
        this.fanOuts = fanOuts;
        this.reports = reports;
        this.retries = retries;
        this.recalls = recalls;
        this.reminders = reminders;
        this.vapid = vapid;
        this.devices = devices;
        this.forgetting = forgetting;
    }

    @POST
    @Path(DispatcherApi.REPORT)
    public DeliveryReport report(DispatcherApi.MessageRef message) {
        return reports.of(find(message));
    }

    @POST
    @Path(DispatcherApi.REPORTS)
    public DispatcherApi.Reports reports(DispatcherApi.Listing listing) {
        return reports.list(listing);
    }

    @POST
    @Path(DispatcherApi.RETRY)
    public DispatcherApi.Count retry(DispatcherApi.MessageRef message) {
        return new DispatcherApi.Count(retries.retry(find(message)));
    }

    @POST
    @Path(DispatcherApi.RECALL)
    public DispatcherApi.Recalled recall(DispatcherApi.MessageRef message) {
        return recalls.recall(find(message));
    }

    @POST
    @Path(DispatcherApi.REMINDER)
    public DispatcherApi.ReminderPlan remind(DispatcherApi.ReminderWish wish) {
        return reminders.wish(wish);
    }

    @POST
    @Path(DispatcherApi.PUSH_KEY)
    public DispatcherApi.PushKey pushKey() {
        return new DispatcherApi.PushKey(vapid.publicKey());
    }

    @POST
    @Path(DispatcherApi.PUSH_SUBSCRIBE)
    public DispatcherApi.Count subscribe(DispatcherApi.PushWish wish) {
        return new DispatcherApi.Count(devices.add(wish));
    }

    @POST
    @Path(DispatcherApi.PUSH_UNSUBSCRIBE)
    public DispatcherApi.Count unsubscribe(DispatcherApi.PushWish wish) {
        return new DispatcherApi.Count(
                devices.remove(wish.chatId(), InvalidInput.required(wish.endpoint(), "endpoint")));
    }

    @POST
    @Path(DispatcherApi.FORGET)
    public DispatcherApi.Count forget(DispatcherApi.Person person) {
        return new DispatcherApi.Count(forgetting.forget(person.chatId()));
    }

    private FanOut find(DispatcherApi.MessageRef message) {
        return fanOuts.findMessage(message.id())
                .orElseThrow(() -> new ApiException(ErrorCode.NOT_FOUND, "No such message"));
    }
}
