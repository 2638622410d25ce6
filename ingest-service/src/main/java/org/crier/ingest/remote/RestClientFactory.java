package org.crier.ingest.remote;

import io.quarkus.rest.client.reactive.QuarkusRestClientBuilder;
import io.vertx.core.http.HttpClientOptions;
import jakarta.inject.Singleton;
import jakarta.ws.rs.client.ClientRequestFilter;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.ext.WriterInterceptor;
import java.net.URI;
import java.util.concurrent.TimeUnit;

/** Makes the client for a JAX-RS interface, once its address is known to be configured. */
@Singleton
public class RestClientFactory {
    /** A method that consumes this sends its body without a Content-Type header. */
    public static final String NO_CONTENT_TYPE = "text/x-unlabelled";

    public <T> T create(Class<T> api, RemoteSite remote) {
        ClientRequestFilter headers = request -> remote.headers().forEach(request.getHeaders()::putSingle);
        WriterInterceptor unlabel = body -> {
            body.proceed();
            if (MediaType.valueOf(NO_CONTENT_TYPE).isCompatible(body.getMediaType())) {
                body.getHeaders().remove("Content-Type");
            }
        };
        return QuarkusRestClientBuilder.newBuilder()
                .baseUri(URI.create(remote.url()))
                .connectTimeout(10, TimeUnit.SECONDS)
                .readTimeout(remote.timeout().toMillis(), TimeUnit.MILLISECONDS)
                // Frees the connection of a call that has timed out.
                .httpClientOptions(new HttpClientOptions()
                        .setReadIdleTimeout((int) remote.timeout().toSeconds() + 5))
                .followRedirects(remote.followsRedirects())
                .register(headers)
                .register(unlabel)
                .build(api);
    }
}
