package org.crier.ingest.superset;

import io.quarkus.rest.client.reactive.ClientQueryParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import org.eclipse.microprofile.rest.client.annotation.ClientHeaderParam;

/** The portal's routes. Answers are streams, so that {@code RemoteCalls} can bound their size and time. */
@Path("/")
public interface SupersetRestClient {
    String ORIGIN = "https://app.joinsuperset.com";

    @POST
    @Path("/login")
    @Consumes(MediaType.APPLICATION_JSON)
    @ClientHeaderParam(name = "Origin", value = ORIGIN)
    @ClientHeaderParam(name = "Referer", value = ORIGIN + "/students/login")
    InputStream login(String credentials);

    @GET
    @Path("/students/{student}/notices")
    @ClientQueryParam(name = "_loader_", value = "false")
    @ClientHeaderParam(name = "Referer", value = ORIGIN + "/students")
    InputStream notices(
            @HeaderParam("Authorization") String session,
            @PathParam("student") String student,
            @QueryParam("page") int page,
            @QueryParam("size") int size);

    @GET
    @Path("/students/{student}/job_profiles")
    @ClientQueryParam(name = "_loader_", value = "false")
    @ClientHeaderParam(name = "Referer", value = ORIGIN + "/students/jobprofiles")
    InputStream jobs(@HeaderParam("Authorization") String session, @PathParam("student") String student);

    @GET
    @Path("/students/{student}/job_profiles/{job}")
    @ClientQueryParam(name = "_loader_", value = "false")
    @ClientHeaderParam(name = "Referer", value = ORIGIN + "/students/jobprofiles")
    InputStream job(
            @HeaderParam("Authorization") String session,
            @PathParam("student") String student,
            @PathParam("job") String job);

    @GET
    @Path("/students/{student}/job_profiles/{job}/documents/{document}/url")
    @ClientHeaderParam(name = "Referer", value = ORIGIN + "/students/jobprofiles")
    InputStream documentLink(
            @HeaderParam("Authorization") String session,
            @PathParam("student") String student,
            @PathParam("job") String job,
            @PathParam("document") String document);
}
