package org.crier.ingest.remote;

import io.quarkus.rest.client.reactive.QuarkusRestClientBuilder;
import io.vertx.core.http.HttpClientOptions;
import jakarta.inject.Singleton;
import jakarta.ws.rs.client.ClientRequestFilter;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.ext.WriterInterceptor;
import java.net.URI;
import java.util.concurrent.TimeUnit;

@Singleton
class QuarkusRestClients implements RestClients {
    @Override
    public <T> T create(Class<T> api, Remote remote) {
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
                // Frees the connection of a call that Remote has given up on.
                .httpClientOptions(new HttpClientOptions()
                        .setReadIdleTimeout((int) remote.timeout().toSeconds() + 5))
                .followRedirects(remote.followsRedirects())
                .register(headers)
                .register(unlabel)
                .build(api);
    }
}
