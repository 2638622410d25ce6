package org.crier.ingest.remote;

import java.net.SocketTimeoutException;
import java.util.Objects;
import java.util.concurrent.TimeoutException;

/** An outside service did not give what was asked of it. The message is fit for an admin. */
public class RemoteFailure extends RuntimeException {
    public static final int NO_ANSWER = 0;

    private final int status;

    /** @param status the HTTP status, or {@link #NO_ANSWER} */
    public RemoteFailure(int status, String message) {
        super(message);
        this.status = status;
    }

    public int status() {
        return status;
    }

    /** Whether the same call may well succeed later. */
    public boolean passing() {
        return status == NO_ANSWER || status == 408 || status == 429 || status >= 500;
    }

    public static String rootCause(Throwable failure) {
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        if (root instanceof TimeoutException || root instanceof SocketTimeoutException) {
            return "timed out";
        }
        return Objects.requireNonNullElse(root.getMessage(), root.getClass().getSimpleName());
    }
}
