package org.crier.clients;

import io.quarkus.arc.Unremovable;
import jakarta.inject.Singleton;
import jakarta.ws.rs.client.ClientRequestContext;
import jakarta.ws.rs.client.ClientRequestFilter;
import java.time.Duration;
import org.crier.runtime.access.Tokens;

/** Signs each call with a short-lived token of the role that services use among themselves. */
@Singleton
@Unremovable
public class ServiceTokenFilter implements ClientRequestFilter {
    private final Tokens tokens;

    ServiceTokenFilter(Tokens tokens) {
        this.tokens = tokens;
    }

    @Override
    public void filter(ClientRequestContext request) {
        request.getHeaders()
                .putSingle("Authorization", "Bearer " + tokens.issue("service", Tokens.SERVICE, Duration.ofMinutes(5)));
    }
}
