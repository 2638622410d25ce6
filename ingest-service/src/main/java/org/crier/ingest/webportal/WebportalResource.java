package org.crier.ingest.webportal;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.crier.model.ingest.WebportalApi;
import org.crier.model.ingest.WebportalApi.Account;
import org.crier.model.ingest.WebportalApi.Attendance;
import org.crier.model.ingest.WebportalApi.Captcha;
import org.crier.model.ingest.WebportalApi.Erased;
import org.crier.model.ingest.WebportalApi.Exams;
import org.crier.model.ingest.WebportalApi.Person;
import org.crier.model.ingest.WebportalApi.SignIn;
import org.crier.runtime.access.Tokens;

/** Answers {@link WebportalApi}. */
@Path("/")
@RolesAllowed(Tokens.SERVICE)
public class WebportalResource {
    private final WebportalService webportal;
    private final LinkedAccountRepository accounts;

    WebportalResource(WebportalService webportal, LinkedAccountRepository accounts) {
        this.webportal = webportal;
        this.accounts = accounts;
    }

    @POST
    @Path(WebportalApi.ACCOUNT)
    public Account account(Person person) {
        return webportal.account(person.chatId());
    }

    @POST
    @Path(WebportalApi.CAPTCHA)
    public Captcha captcha(Person person) {
        return webportal.captcha(person.chatId());
    }

    @POST
    @Path(WebportalApi.LINK)
    public Account link(SignIn form) {
        return webportal.link(form);
    }

    @POST
    @Path(WebportalApi.ATTENDANCE)
    public Attendance attendance(Person person) {
        return webportal.attendance(person.chatId()).orElseThrow(NotFoundException::new);
    }

    @POST
    @Path(WebportalApi.EXAMS)
    public Exams exams(Person person) {
        return webportal.exams(person.chatId()).orElseThrow(NotFoundException::new);
    }

    @POST
    @Path(WebportalApi.STORED_EXAMS)
    public Exams storedExams(Person person) {
        return webportal.storedExams(person.chatId()).orElseThrow(NotFoundException::new);
    }

    @POST
    @Path(WebportalApi.FORGET)
    public Erased forget(Person person) {
        return new Erased(accounts.erase(person.chatId()));
    }
}
