package org.crier.kit.logs;

import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.crier.model.InvalidInput;
import org.crier.model.LogsApi;
import org.crier.runtime.access.Tokens;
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
    public LogsApi.Lines recent(LogsApi.@Nullable Wish wish) {
        return new LogsApi.Lines(
                recent.last(InvalidInput.required(wish, "count").count()));
    }
}
