package org.crier.sandbox.wire;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import org.crier.model.Json;

/** Ends an exchange. Any thread may do so, at any time after the handler has returned. */
public final class Answers {
    private Answers() {}

    public static void json(HttpExchange exchange, int status, Object body) {
        bytes(exchange, status, "application/json", Json.bytes(body));
    }

    public static void bytes(HttpExchange exchange, int status, String type, byte[] body) {
        try (exchange) {
            exchange.getResponseHeaders().set("Content-Type", type);
            exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
            exchange.getResponseBody().write(body);
        } catch (IOException e) {
            System.getLogger(Answers.class.getName()).log(System.Logger.Level.DEBUG, "The caller has gone", e);
        }
    }
}
