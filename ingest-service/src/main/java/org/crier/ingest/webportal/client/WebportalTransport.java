package org.crier.ingest.webportal.client;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.InputStream;
import java.time.Clock;
import java.util.function.Function;
import java.util.function.Supplier;
import org.crier.ingest.remote.RemoteCalls;
import org.crier.ingest.remote.RemoteFailure;
import org.crier.ingest.remote.RemoteSite;
import org.crier.ingest.webportal.client.WebportalException.ApiError;
import org.crier.ingest.webportal.client.WebportalException.SessionExpired;
import org.crier.ingest.webportal.client.WebportalException.Status;
import org.crier.ingest.webportal.client.WebportalException.Unreachable;
import org.crier.model.InvalidInput;
import org.crier.model.Json;

/** Sends requests, and turns what comes back into a response or a {@link WebportalException}. */
record WebportalTransport(
        RemoteSite remote, RemoteCalls calls, WebportalRestClient routes, WebportalProtocol protocol, Clock clock) {
    private static final int UNAUTHORIZED = 401;

    /** @param request is built anew for each try, from the day's cipher */
    JsonNode once(Function<PortalCipher, InputStream> request, Function<Status, WebportalException> refusal) {
        return read(() -> calls.once(remote, () -> request.apply(PortalCipher.at(clock.instant()))), refusal);
    }

    /** Tries again after a passing fault, and when midnight changed the key while the request was on its way. */
    JsonNode repeatable(Function<PortalCipher, InputStream> request, Function<Status, WebportalException> refusal) {
        PortalCipher atStart = PortalCipher.at(clock.instant());
        try {
            return read(() -> calls.repeatable(remote, () -> request.apply(PortalCipher.at(clock.instant()))), refusal);
        } catch (ApiError | SessionExpired refused) {
            if (atStart.equals(PortalCipher.at(clock.instant()))) {
                throw refused;
            }
            return once(request, refusal);
        }
    }

    static boolean unauthorized(Status status) {
        return status.responseStatus() == null && String.valueOf(UNAUTHORIZED).equals(status.responseCode());
    }

    static <T> T as(JsonNode response, Class<T> type) {
        try {
            return Json.read(response.isContainerNode() ? response.toString() : type.isArray() ? "[]" : "{}", type);
        } catch (InvalidInput unreadable) {
            throw new Unreachable(unreadable);
        }
    }

    private JsonNode read(Supplier<byte[]> call, Function<Status, WebportalException> refusal) {
        JsonNode answer;
        try {
            answer = remote.json(call.get(), JsonNode.class);
        } catch (RemoteFailure failure) {
            boolean refused = failure.status() >= 400 && !failure.passing();
            throw refused
                    ? refusal.apply(new Status(null, String.valueOf(failure.status()), null))
                    : new Unreachable(failure);
        }
        JsonNode stated = answer.path("status");
        Status status = stated.isNumber() ? new Status(null, stated.asText(), null) : as(stated, Status.class);
        if (!"Success".equals(status.responseStatus())) {
            throw refusal.apply(status);
        }
        return answer.path("response");
    }
}
