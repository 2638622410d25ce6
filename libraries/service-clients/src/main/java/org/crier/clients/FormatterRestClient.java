package org.crier.clients;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.crier.model.notice.FormatterApi;
import org.crier.model.notice.RawNotice;
import org.crier.model.notice.StatusWord;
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

    @POST
    @Path(FormatterApi.WAITING)
    @Timeout(value = 15, unit = ChronoUnit.SECONDS)
    FormatterApi.WaitingKeys waiting(FormatterApi.SourceRef source);

    @POST
    @Path(FormatterApi.PREVIEW)
    @Timeout(value = 90, unit = ChronoUnit.SECONDS)
    FormatterApi.Preview preview(RawNotice notice);

    @POST
    @Path(FormatterApi.WORDING)
    @Timeout(value = 15, unit = ChronoUnit.SECONDS)
    Optional<FormatterApi.Wording> wording(FormatterApi.NoticeRef notice);

    @POST
    @Path(FormatterApi.CORRECT)
    @Timeout(value = 90, unit = ChronoUnit.SECONDS)
    Optional<FormatterApi.Preview> correct(FormatterApi.CorrectionWish wish);

    @POST
    @Path(FormatterApi.CANCEL)
    @Timeout(value = 15, unit = ChronoUnit.SECONDS)
    Optional<FormatterApi.NoticeRef> cancel(FormatterApi.NoticeRef notice);

    @POST
    @Path(FormatterApi.MOVE)
    @Timeout(value = 90, unit = ChronoUnit.SECONDS)
    Optional<FormatterApi.Move> move(FormatterApi.Move move);

    @POST
    @Path(FormatterApi.REMEMBER)
    @Timeout(value = 15, unit = ChronoUnit.SECONDS)
    StatusWord remember(StatusWord word);

    @POST
    @Path(FormatterApi.FORGET)
    @Timeout(value = 15, unit = ChronoUnit.SECONDS)
    StatusWord forget(StatusWord word);
}
