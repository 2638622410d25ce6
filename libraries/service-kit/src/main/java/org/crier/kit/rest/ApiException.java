package org.crier.kit.rest;

/** Ends a request with this error. */
public class ApiException extends RuntimeException {
    private final ErrorCode code;

    public ApiException(ErrorCode code, String message) {
        super(message);
        this.code = code;
    }

    public static ApiException notFound(String what) {
        return new ApiException(ErrorCode.NOT_FOUND, "There is no such " + what);
    }

    public ErrorCode code() {
        return code;
    }
}
