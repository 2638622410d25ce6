package org.crier.ingest.webportal.client;

import java.time.Instant;

/** A student's signed-in session. It cannot be renewed without a new captcha. */
public record PortalSession(
        String token,
        Instant expiresAt,
        String enrollment,
        String clientId,
        String instituteId,
        String memberId,
        String memberType) {
    @Override
    public String toString() {
        return "PortalSession[until " + expiresAt + "]";
    }
}
