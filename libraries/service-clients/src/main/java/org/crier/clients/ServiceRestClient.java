package org.crier.clients;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.temporal.ChronoUnit;
import org.crier.model.LogsApi;
import org.eclipse.microprofile.faulttolerance.Timeout;

/** The calls that every service answers. {@link ServiceCall} says how they fail. */
public interface ServiceRestClient {
    @GET
    @Path("/q/health/ready")
    @Timeout(value = 3, unit = ChronoUnit.SECONDS)
    void checkReady();

    @POST
    @Path(LogsApi.RECENT)
    @Timeout(value = 3, unit = ChronoUnit.SECONDS)
    LogsApi.Lines logs(LogsApi.Wish wish);
}
