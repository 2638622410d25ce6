package org.crier.ingest.remote;

import java.net.URI;
import java.time.Duration;
import java.util.Map;
import org.crier.model.InvalidInput;
import org.crier.model.Json;

/**
 * An outside HTTP service.
 *
 * @param timeout for an answer to begin
 * @param headers sent with every request
 * @param followsRedirects only where no request carries a secret
 */
public record RemoteSite(String url, Duration timeout, Map<String, String> headers, boolean followsRedirects) {
    public static final String BROWSER = "Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0";

    public <T> T json(byte[] answer, Class<T> type) {
        try {
            return Json.read(answer, type);
        } catch (InvalidInput e) {
            throw failure(200, "gave an answer that cannot be read: " + e.reason());
        }
    }

    RemoteFailure failure(int status, String what) {
        return new RemoteFailure(status, URI.create(url).getHost() + " " + what);
    }
}
