package org.crier.ingest.remote;

import io.smallrye.faulttolerance.api.RetryWhen;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.WebApplicationException;
import java.io.IOException;
import java.io.InputStream;
import java.time.temporal.ChronoUnit;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.microprofile.faulttolerance.Fallback;
import org.eclipse.microprofile.faulttolerance.Retry;
import org.eclipse.microprofile.faulttolerance.Timeout;
import org.eclipse.microprofile.faulttolerance.exceptions.TimeoutException;

/** Bounds a call to an outside service in time and in size. Anything but a whole, successful answer is a {@link RemoteFailure}. */
@ApplicationScoped
public class RemoteCalls {
    private static final int MAX_ANSWER_BYTES = 12 * 1024 * 1024;

    public static final class IsPassing implements Predicate<Throwable> {
        @Override
        public boolean test(Throwable failure) {
            return failure instanceof RemoteFailure remote && remote.passing();
        }
    }

    /** For a call that is safe to repeat. */
    @Retry(maxRetries = 1, delay = 400, jitter = 0)
    @RetryWhen(exception = IsPassing.class)
    public byte[] repeatable(RemoteSite site, Supplier<InputStream> request) {
        return once(site, request);
    }

    /** A client's own timeout ends with the headers; this one covers the body too. */
    @Timeout(value = 30, unit = ChronoUnit.SECONDS)
    @Fallback(fallbackMethod = "timedOut", applyOn = TimeoutException.class)
    public byte[] once(RemoteSite site, Supplier<InputStream> request) {
        try (InputStream body = request.get()) {
            byte[] answer = body == null ? new byte[0] : body.readNBytes(MAX_ANSWER_BYTES + 1);
            if (answer.length > MAX_ANSWER_BYTES) {
                throw site.failure(200, "gave an answer larger than 12 MB");
            }
            return answer;
        } catch (WebApplicationException refusal) {
            int status = refusal.getResponse().getStatus();
            throw site.failure(status, "answered HTTP " + status);
        } catch (RemoteFailure failure) {
            throw failure;
        } catch (IOException | RuntimeException silence) {
            throw site.failure(RemoteFailure.NO_ANSWER, "does not answer (" + RemoteFailure.rootCause(silence) + ")");
        }
    }

    byte[] timedOut(RemoteSite site, Supplier<InputStream> request) {
        throw site.failure(RemoteFailure.NO_ANSWER, "does not answer (timed out)");
    }
}
