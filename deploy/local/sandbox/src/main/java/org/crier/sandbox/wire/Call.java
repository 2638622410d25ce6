package org.crier.sandbox.wire;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crier.model.InvalidInput;
import org.crier.model.Json;

/** A Bot API request, whichever of the query, JSON, a form or multipart carried its parameters. */
public record Call(String method, ObjectNode parameters, Map<String, Upload> uploads) {
    private static final int MOST_BYTES = 50 * 1024 * 1024;
    private static final Pattern DISPOSITION = Pattern.compile("[; ]name=\"([^\"]*)\"(?:; *filename=\"([^\"]*)\")?");

    public static Call read(String method, HttpExchange exchange) throws IOException {
        byte[] body = exchange.getRequestBody().readNBytes(MOST_BYTES + 1);
        if (body.length > MOST_BYTES) {
            throw new Refusal(413, "Request Entity Too Large");
        }
        Call call = new Call(method, Json.MAPPER.createObjectNode(), new LinkedHashMap<>());
        String type = Objects.requireNonNullElse(exchange.getRequestHeaders().getFirst("Content-Type"), "");
        try {
            call.readForm(Objects.requireNonNullElse(exchange.getRequestURI().getRawQuery(), ""));
            if (type.startsWith("application/json") && body.length > 0) {
                call.parameters.setAll(Json.read(body, ObjectNode.class));
            } else if (type.startsWith("multipart/form-data")) {
                call.readParts(body, type.replaceFirst(".*boundary=\"?([^\";]+).*", "$1"));
            } else {
                call.readForm(new String(body, UTF_8));
            }
        } catch (InvalidInput | IllegalArgumentException e) {
            throw Refusal.badRequest("can't parse the request's parameters");
        }
        return call;
    }

    /** Empty when absent. */
    public String text(String name) {
        return parameters.path(name).asText("");
    }

    public long number(String name) {
        return parameters.path(name).asLong();
    }

    public boolean flag(String name) {
        return parameters.path(name).asBoolean();
    }

    /** An object or array, which forms carry as a JSON string. */
    public JsonNode json(String name) {
        JsonNode value = parameters.path(name);
        try {
            return value.isTextual() ? Json.MAPPER.readTree(value.asText()) : value;
        } catch (JsonProcessingException e) {
            throw Refusal.badRequest("can't parse " + name + " JSON object");
        }
    }

    private void readForm(String form) {
        for (String pair : form.split("&")) {
            String[] sides = pair.split("=", 2);
            if (sides.length == 2) {
                parameters.put(URLDecoder.decode(sides[0], UTF_8), URLDecoder.decode(sides[1], UTF_8));
            }
        }
    }

    /** Latin-1 maps each byte to one character, so positions in the string are positions in the body. */
    private void readParts(byte[] body, String boundary) {
        String all = new String(body, ISO_8859_1);
        String delimiter = "\r\n--" + boundary;
        int start = 0;
        for (int end = all.indexOf(delimiter); end >= 0; end = all.indexOf(delimiter, start)) {
            int content = all.indexOf("\r\n\r\n", start) + 4;
            Refusal.unless(content > start + 4 && content <= end, "a part has no headers");
            Matcher disposition = DISPOSITION.matcher(new String(body, start, content - start, UTF_8));
            Refusal.unless(disposition.find(), "a part has no name");
            if (disposition.group(2) == null) {
                parameters.put(disposition.group(1), new String(body, content, end - content, UTF_8));
            } else {
                uploads.put(
                        disposition.group(1), new Upload(disposition.group(2), Arrays.copyOfRange(body, content, end)));
            }
            start = end + delimiter.length();
        }
    }
}
