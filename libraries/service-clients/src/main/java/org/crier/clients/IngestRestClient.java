package org.crier.clients;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.crier.model.ingest.IngestApi;
import org.crier.model.ingest.IngestApi.DocumentRef;
import org.crier.model.ingest.IngestApi.HeldRef;
import org.crier.model.ingest.IngestApi.Link;
import org.crier.model.ingest.IngestApi.Mailbox;
import org.crier.model.ingest.IngestApi.PollReport;
import org.crier.model.ingest.IngestApi.PollWish;
import org.crier.model.ingest.IngestApi.Released;
import org.crier.model.ingest.IngestApi.Sources;
import org.crier.model.ingest.WebportalApi;
import org.crier.model.ingest.WebportalApi.Account;
import org.crier.model.ingest.WebportalApi.Attendance;
import org.crier.model.ingest.WebportalApi.Captcha;
import org.crier.model.ingest.WebportalApi.Erased;
import org.crier.model.ingest.WebportalApi.Exams;
import org.crier.model.ingest.WebportalApi.Person;
import org.crier.model.ingest.WebportalApi.SignIn;
import org.eclipse.microprofile.faulttolerance.Timeout;
import org.eclipse.microprofile.rest.client.annotation.RegisterProvider;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;

/** {@link IngestApi} and {@link WebportalApi} describe each call. */
@RegisterRestClient(configKey = "ingest")
@RegisterProvider(ServiceTokenFilter.class)
@ServiceCall
@Timeout(value = 15, unit = ChronoUnit.SECONDS)
public interface IngestRestClient extends ServiceRestClient {

    @POST
    @Path(IngestApi.POLL)
    @Timeout(value = 300, unit = ChronoUnit.SECONDS)
    PollReport poll(PollWish wish);

    @POST
    @Path(IngestApi.STATUS)
    Sources sources();

    @POST
    @Path(IngestApi.PAUSE)
    Sources pause();

    @POST
    @Path(IngestApi.RESUME)
    Sources resume();

    @POST
    @Path(IngestApi.MAILBOX)
    Mailbox mailbox();

    @POST
    @Path(IngestApi.RELEASE_MAIL)
    @Timeout(value = 60, unit = ChronoUnit.SECONDS)
    Optional<Released> releaseMail(HeldRef mail);

    @POST
    @Path(IngestApi.TRUST_SENDER)
    @Timeout(value = 60, unit = ChronoUnit.SECONDS)
    Optional<Released> trustSender(HeldRef mailOrSender);

    @POST
    @Path(IngestApi.DISTRUST_SENDER)
    @Timeout(value = 60, unit = ChronoUnit.SECONDS)
    Optional<Released> distrustSender(HeldRef sender);

    @POST
    @Path(IngestApi.DOCUMENT_LINK)
    Optional<Link> documentLink(DocumentRef document);

    @POST
    @Path(WebportalApi.ACCOUNT)
    Account webportalAccount(Person person);

    @POST
    @Path(WebportalApi.CAPTCHA)
    @Timeout(value = 90, unit = ChronoUnit.SECONDS)
    Captcha webportalCaptcha(Person person);

    @POST
    @Path(WebportalApi.LINK)
    @Timeout(value = 90, unit = ChronoUnit.SECONDS)
    Account linkWebportal(SignIn form);

    @POST
    @Path(WebportalApi.ATTENDANCE)
    @Timeout(value = 90, unit = ChronoUnit.SECONDS)
    Optional<Attendance> attendance(Person person);

    @POST
    @Path(WebportalApi.EXAMS)
    @Timeout(value = 90, unit = ChronoUnit.SECONDS)
    Optional<Exams> exams(Person person);

    @POST
    @Path(WebportalApi.STORED_EXAMS)
    Optional<Exams> storedExams(Person person);

    @POST
    @Path(WebportalApi.FORGET)
    Erased forgetWebportal(Person person);
}
