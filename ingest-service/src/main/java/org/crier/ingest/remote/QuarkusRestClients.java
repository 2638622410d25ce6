package org.crier.ingest.remote;

import io.quarkus.rest.client.reactive.QuarkusRestClientBuilder;
import jakarta.inject.Singleton;
import jakarta.ws.rs.client.ClientRequestFilter;
import java.net.URI;
import java.util.concurrent.TimeUnit;

@Singleton
class QuarkusRestClients implements RestClients {
    @Override
    public <T> T create(Class<T> api, Remote remote) {
        ClientRequestFilter headers = request -> remote.headers().forEach(request.getHeaders()::putSingle);
        return QuarkusRestClientBuilder.newBuilder()
                .baseUri(URI.create(remote.url()))
                .connectTimeout(10, TimeUnit.SECONDS)
                .readTimeout(remote.timeout().toMillis(), TimeUnit.MILLISECONDS)
                .followRedirects(remote.followsRedirects())
                .register(headers)
                .build(api);
    }
}
