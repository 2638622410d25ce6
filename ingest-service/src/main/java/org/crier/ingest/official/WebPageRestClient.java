package org.crier.ingest.official;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.io.InputStream;

/** Whatever is at the client's own address. */
@Path("")
public interface WebPageRestClient {
    @GET
    InputStream get();
}
