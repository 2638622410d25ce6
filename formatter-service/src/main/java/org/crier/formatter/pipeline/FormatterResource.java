package org.crier.formatter.pipeline;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.crier.model.notice.FormatterApi;
import org.crier.runtime.access.Tokens;

/** Serves {@link FormatterApi}. */
@Path("/")
@RolesAllowed(Tokens.SERVICE)
public class FormatterResource {
    private final NoticeRecallService recalls;

    FormatterResource(NoticeRecallService recalls) {
        this.recalls = recalls;
    }

    @POST
    @Path(FormatterApi.RECALL)
    public FormatterApi.Recalled recall(FormatterApi.Recall recall) {
        return new FormatterApi.Recalled(recalls.recall(recall.noticeId(), recall.erase()));
    }
}
