package org.crier.kit.logs;

import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.List;
import org.crier.kit.rest.AddressedService;
import org.crier.model.InvalidInput;
import org.crier.model.LogsApi;
import org.crier.runtime.access.Tokens;
import org.crier.runtime.settings.Service;
import org.jspecify.annotations.Nullable;

@Singleton
@Path(LogsApi.RECENT)
@RolesAllowed(Tokens.SERVICE)
public class LogsResource {
    private final RecentLines recent;

    LogsResource(RecentLines recent) {
        this.recent = recent;
    }

    @POST
    public LogsApi.Lines recent(LogsApi.@Nullable Wish wish, @Context RoutingContext request) {
        List<Service> services = AddressedService.of(request).map(List::of).orElse(List.of(Service.values()));
        return new LogsApi.Lines(
                recent.last(InvalidInput.required(wish, "count").count(), services));
    }
}
