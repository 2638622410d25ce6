package org.crier.ingest.webportal.client;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import org.crier.ingest.remote.RestClientFactory;
import org.jspecify.annotations.Nullable;

/** The portal's three shapes of request. */
@Path("/")
public interface WebportalRestClient {
    @GET
    @Path("/token/getcaptcha")
    InputStream captcha(@HeaderParam("LocalName") String localName);

    @POST
    @Path("/{area}/{call}")
    @Consumes(MediaType.APPLICATION_JSON)
    InputStream post(
            @PathParam("area") String area,
            @PathParam("call") String call,
            @HeaderParam("LocalName") String localName,
            @HeaderParam("Authorization") @Nullable String bearer,
            String body);

    @POST
    @Path("/token/{call}")
    @Consumes(RestClientFactory.NO_CONTENT_TYPE)
    InputStream postUnlabelled(@PathParam("call") String call, @HeaderParam("LocalName") String localName, String body);
}
