package org.crier.ingest.remote;

import jakarta.ws.rs.WebApplicationException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.crier.kit.Outages;
import org.crier.model.InvalidInput;
import org.crier.model.Json;

/**
 * An outside HTTP service.
 *
 * @param timeout for one whole call
 * @param headers sent with every request
 * @param followsRedirects only where no request carries a secret
 */
public record Remote(String url, Duration timeout, Map<String, String> headers, boolean followsRedirects) {
    public static final String BROWSER = "Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0";
    private static final int MAX_ANSWER_BYTES = 12 * 1024 * 1024;
    private static final ExecutorService CALLS = Executors.newCachedThreadPool();
    private static final Duration PAUSE = Duration.ofMillis(400);

    /** For a call that is safe to repeat: a passing fault gets one more try. */
    public byte[] callAgainIfPassing(Supplier<InputStream> request) {
        try {
            return call(request);
        } catch (RemoteFailure failure) {
            if (!failure.passing()) {
                throw failure;
            }
            Outages.sleep(PAUSE);
            return call(request);
        }
    }

    /** @throws RemoteFailure for anything but a whole, successful answer */
    public byte[] call(Supplier<InputStream> request) {
        // The client's own timeout ends with the headers, so a body that stalls would block for ever.
        Future<byte[]> answer = CALLS.submit(() -> fetch(request));
        try {
            return answer.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            throw noAnswer(e);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RemoteFailure failure ? failure : noAnswer(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("stopping");
        } finally {
            answer.cancel(true);
        }
    }

    public <T> T json(byte[] answer, Class<T> type) {
        try {
            return Json.read(answer, type);
        } catch (InvalidInput e) {
            throw new RemoteFailure(200, host() + " gave an answer that cannot be read: " + e.reason());
        }
    }

    private byte[] fetch(Supplier<InputStream> request) throws IOException {
        try (InputStream body = request.get()) {
            byte[] answer = body == null ? new byte[0] : body.readNBytes(MAX_ANSWER_BYTES + 1);
            if (answer.length > MAX_ANSWER_BYTES) {
                throw new RemoteFailure(200, host() + " gave an answer larger than 12 MB");
            }
            return answer;
        } catch (WebApplicationException e) {
            int status = e.getResponse().getStatus();
            throw new RemoteFailure(status, host() + " answered HTTP " + status);
        }
    }

    private RemoteFailure noAnswer(Exception cause) {
        return new RemoteFailure(
                RemoteFailure.NO_ANSWER, host() + " does not answer (" + RemoteFailure.rootCause(cause) + ")");
    }

    private String host() {
        return String.valueOf(URI.create(url).getHost());
    }
}
