package org.crier.clients;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.temporal.ChronoUnit;
import org.crier.model.notice.FormatterApi;
import org.eclipse.microprofile.faulttolerance.Timeout;
import org.eclipse.microprofile.rest.client.annotation.RegisterProvider;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;

@RegisterRestClient(configKey = "formatter")
@RegisterProvider(ServiceTokenFilter.class)
@ServiceCall
public interface FormatterRestClient extends ServiceRestClient {
    @POST
    @Path(FormatterApi.RECALL)
    @Timeout(value = 15, unit = ChronoUnit.SECONDS)
    FormatterApi.Recalled recall(FormatterApi.Recall recall);
}
