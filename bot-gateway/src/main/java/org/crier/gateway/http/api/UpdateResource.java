package org.crier.gateway.http.api;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.crier.model.delivery.DeliveryReport;
import org.crier.runtime.access.Tokens;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** The Python bot sent its unsent notices on this call. Crier sends unasked, so the call waits for those under way. */
@Path("/webhook/update")
@Produces(MediaType.APPLICATION_JSON)
public class UpdateResource {
    private static final int MOST_LOOKED_AT = 50;

    /** Counts messages. One has failed if it reached nobody whom it should have. */
    public record Flushed(int total, int sent, int failed, int pending) {}

    public record Updated(boolean success, Flushed result) {}

    private final ReportEndpointService broadcasts;

    UpdateResource(ReportEndpointService broadcasts) {
        this.broadcasts = broadcasts;
    }

    @POST
    @RolesAllowed({Tokens.PUBLISHER, Tokens.ADMIN})
    @Operation(summary = "Wait up to 10 s for the messages that are on their way, and count them")
    public Updated update() {
        List<String> running = broadcasts.latest(MOST_LOOKED_AT).stream()
                .filter(report -> !ReportEndpointService.atRest(report))
                .map(DeliveryReport::messageId)
                .toList();
        List<DeliveryReport> done = broadcasts.outcomes(running).stream()
                .filter(ReportEndpointService::atRest)
                .toList();
        int failed = (int) done.stream().filter(UpdateResource::reachedNobody).count();
        return new Updated(
                true, new Flushed(running.size(), done.size() - failed, failed, running.size() - done.size()));
    }

    private static boolean reachedNobody(DeliveryReport report) {
        return report.tallies().stream().allMatch(tally -> tally.sent() == 0)
                && report.tallies().stream().anyMatch(tally -> tally.failed() > 0);
    }
}
