package org.crier.ingest.remote;

import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.WebApplicationException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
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
        long start = System.nanoTime();
        try (InputStream body = request.get()) {
            return body == null ? new byte[0] : drain(body, start);
        } catch (WebApplicationException e) {
            int status = e.getResponse().getStatus();
            throw new RemoteFailure(status, host() + " answered HTTP " + status);
        } catch (IOException | ProcessingException e) {
            throw new RemoteFailure(
                    RemoteFailure.NO_ANSWER, host() + " does not answer (" + RemoteFailure.rootCause(e) + ")");
        }
    }

    public <T> T json(byte[] answer, Class<T> type) {
        try {
            return Json.read(answer, type);
        } catch (InvalidInput e) {
            throw new RemoteFailure(200, host() + " gave an answer that cannot be read: " + e.reason());
        }
    }

    private byte[] drain(InputStream body, long start) throws IOException {
        ByteArrayOutputStream answer = new ByteArrayOutputStream();
        byte[] buffer = new byte[8192];
        for (int read = 0; read >= 0; read = body.read(buffer)) {
            answer.write(buffer, 0, read);
            if (answer.size() > MAX_ANSWER_BYTES) {
                throw new RemoteFailure(200, host() + " gave an answer larger than 12 MB");
            }
            if (System.nanoTime() - start > timeout.toNanos()) {
                throw new SocketTimeoutException("timed out");
            }
        }
        return answer.toByteArray();
    }

    private String host() {
        return String.valueOf(URI.create(url).getHost());
    }
}
