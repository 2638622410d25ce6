package org.crier.gateway.http.web;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

/** A sign-in link that leads on to the linking page, so that one tap in the chat is enough. */
@Path("/")
public class WebportalSignInPage {
    private static final String PATH = "sign-in/{link}" + WebportalPage.PATH;

    private final SignInPages signIn;

    WebportalSignInPage(SignInPages signIn) {
        this.signIn = signIn;
    }

    @GET
    @Path(PATH)
    public Response welcome(@RestPath String link) {
        return onward(signIn.welcome(link));
    }

    @POST
    @Path(PATH)
    public Response signIn(@RestPath String link) {
        return onward(signIn.signIn(link));
    }

    private static Response onward(Response response) {
        response.getHeaders().replace("Location", List.of(WebportalPage.PATH));
        return response;
    }
}
