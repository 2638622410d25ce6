package org.crier.kit.rest;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;

/**
 * The one shape of every REST error.
 *
 * @param detail the message again, under the name that clients of the Python bot read
 */
public record ApiError(
        ErrorCode code,
        String message,
        String detail,
        Instant timestamp,
        @JsonProperty("request_id") String requestId) {}
