package org.crier.gateway.http.limits;

import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.ext.Provider;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The limit on a request's body, also where it comes in chunks of no stated length. It lies below Quarkus's own, whose
 * refusal has no body.
 */
@Provider
public class BodyLimit implements ReaderInterceptor {
    static final String REFUSAL = "The body is larger than 10 MB";
    private static final int MOST_BYTES = 10 * 1024 * 1024;

    static boolean exceededBy(@Nullable String contentLength) {
        return contentLength != null
                && contentLength.matches("\\d+")
                && new BigInteger(contentLength).compareTo(BigInteger.valueOf(MOST_BYTES)) > 0;
    }

    @Override
    public Object aroundReadFrom(ReaderInterceptorContext context) throws IOException {
        if (!context.getHeaders().containsKey("Content-Length")) {
            byte[] body = context.getInputStream().readNBytes(MOST_BYTES + 1);
            if (body.length > MOST_BYTES) {
                throw new WebApplicationException(413);
            }
            context.setInputStream(new ByteArrayInputStream(body));
        }
        return context.proceed();
    }
}
