package org.crier.gateway.http.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Objects;
import java.util.function.Function;
import org.crier.clients.DispatcherRestClient;
import org.crier.gateway.http.web.VisitorResolver;
import org.crier.gateway.people.Access;
import org.crier.model.InvalidInput;
import org.crier.model.delivery.DispatcherApi;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jspecify.annotations.Nullable;

/** A subscription belongs to whoever the session cookie names. The {@code user_id} of old clients is not even read. */
@Path("/api/push")
@Produces(MediaType.APPLICATION_JSON)
public class PushResource {
    public record BrowserKeys(
            @Nullable String p256dh, @Nullable String auth) {}

    public record BrowserSubscription(
            String endpoint, @Nullable BrowserKeys keys) {
        public BrowserSubscription {
            InvalidInput.required(endpoint, "endpoint");
        }
    }

    public record Devices(boolean success, long devices) {}

    private final DispatcherRestClient dispatcher;
    private final VisitorResolver visitors;

    PushResource(@RestClient DispatcherRestClient dispatcher, VisitorResolver visitors) {
        this.dispatcher = dispatcher;
        this.visitors = visitors;
    }

    @GET
    @Path("vapid-key")
    @Operation(summary = "The key that a browser subscribes with")
    public DispatcherApi.PushKey key() {
        return dispatcher.pushKey();
    }

    @POST
    @Path("subscribe")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Add a browser of the person who is signed in to the web app")
    public Devices subscribe(BrowserSubscription subscription) {
        return tell(dispatcher::subscribeToPush, subscription);
    }

    @POST
    @Path("unsubscribe")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Remove a browser of the person who is signed in to the web app")
    public Devices unsubscribe(BrowserSubscription subscription) {
        return tell(dispatcher::unsubscribeFromPush, subscription);
    }

    private Devices tell(Function<DispatcherApi.PushWish, DispatcherApi.Count> call, BrowserSubscription subscription) {
        long chatId = visitors.signedIn(Access.ANYONE).chatId();
        BrowserKeys keys = Objects.requireNonNullElse(
                InvalidInput.required(subscription, "endpoint").keys(), new BrowserKeys(null, null));
        DispatcherApi.PushWish wish =
                new DispatcherApi.PushWish(chatId, subscription.endpoint(), keys.p256dh(), keys.auth());
        return new Devices(true, call.apply(wish).count());
    }
}
