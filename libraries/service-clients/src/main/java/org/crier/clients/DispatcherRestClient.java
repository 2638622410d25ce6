package org.crier.clients;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.crier.model.delivery.DeliveryReport;
import org.crier.model.delivery.DispatcherApi;
import org.crier.model.delivery.DispatcherApi.Count;
import org.crier.model.delivery.DispatcherApi.Listing;
import org.crier.model.delivery.DispatcherApi.MessageRef;
import org.crier.model.delivery.DispatcherApi.Person;
import org.crier.model.delivery.DispatcherApi.PushKey;
import org.crier.model.delivery.DispatcherApi.PushWish;
import org.crier.model.delivery.DispatcherApi.Recalled;
import org.crier.model.delivery.DispatcherApi.ReminderPlan;
import org.crier.model.delivery.DispatcherApi.ReminderWish;
import org.crier.model.delivery.DispatcherApi.Reports;
import org.crier.model.message.FormattedNotice;
import org.eclipse.microprofile.faulttolerance.Timeout;
import org.eclipse.microprofile.rest.client.annotation.RegisterProvider;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;

/** {@link DispatcherApi} describes each call. */
@RegisterRestClient(configKey = "dispatcher")
@RegisterProvider(ServiceTokenFilter.class)
@ServiceCall
@Timeout(value = 15, unit = ChronoUnit.SECONDS)
public interface DispatcherRestClient extends ServiceRestClient {

    @POST
    @Path(DispatcherApi.REPORT)
    @Timeout(value = 10, unit = ChronoUnit.SECONDS)
    Optional<DeliveryReport> report(MessageRef message);

    @POST
    @Path(DispatcherApi.REPORTS)
    Reports reports(Listing listing);

    @POST
    @Path(DispatcherApi.RETRY)
    Count retry(MessageRef message);

    @POST
    @Path(DispatcherApi.RECALL)
    Optional<Recalled> recall(MessageRef message);

    @POST
    @Path(DispatcherApi.REMINDER)
    Optional<ReminderPlan> remind(ReminderWish wish);

    @POST
    @Path(DispatcherApi.PUSH_KEY)
    PushKey pushKey();

    @POST
    @Path(DispatcherApi.PUSH_SUBSCRIBE)
    Count subscribeToPush(PushWish wish);

    @POST
    @Path(DispatcherApi.PUSH_UNSUBSCRIBE)
    Count unsubscribeFromPush(PushWish wish);

    @POST
    @Path(DispatcherApi.FORGET)
    Count forget(Person person);

    @POST
    @Path(DispatcherApi.REACH)
    @Timeout(value = 60, unit = ChronoUnit.SECONDS)
    DispatcherApi.Reach reach(FormattedNotice message);

    @POST
    @Path(DispatcherApi.HISTORY)
    DispatcherApi.History history(Person person);
}
