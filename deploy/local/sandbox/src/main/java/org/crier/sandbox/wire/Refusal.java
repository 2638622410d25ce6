package org.crier.sandbox.wire;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import org.crier.model.Json;

/** An error answer of the Bot API. */
public final class Refusal extends RuntimeException {
    private final int code;
    private final transient Map<String, Long> parameters;

    public Refusal(int code, String description) {
        this(code, description, Map.of());
    }

    private Refusal(int code, String description, Map<String, Long> parameters) {
        super(description, null, false, false);
        this.code = code;
        this.parameters = parameters;
    }

    public static Refusal badRequest(String reason) {
        return new Refusal(400, "Bad Request: " + reason);
    }

    public static Refusal forbidden(String reason) {
        return new Refusal(403, "Forbidden: " + reason);
    }

    public static Refusal conflict(String reason) {
        return new Refusal(409, "Conflict: " + reason);
    }

    public static Refusal flood(long seconds) {
        return new Refusal(429, "Too Many Requests: retry after " + seconds, Map.of("retry_after", seconds));
    }

    public static Refusal migrated(long chatId) {
        return new Refusal(
                400, "Bad Request: group chat was upgraded to a supergroup chat", Map.of("migrate_to_chat_id", chatId));
    }

    public static void unless(boolean condition, String reason) {
        if (!condition) {
            throw badRequest(reason);
        }
    }

    public int code() {
        return code;
    }

    public ObjectNode answer() {
        ObjectNode answer = Json.MAPPER
                .createObjectNode()
                .put("ok", false)
                .put("error_code", code)
                .put("description", getMessage());
        return parameters.isEmpty() ? answer : answer.putPOJO("parameters", parameters);
    }
}
