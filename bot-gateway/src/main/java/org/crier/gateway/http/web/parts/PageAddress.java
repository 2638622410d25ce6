package org.crier.gateway.http.web.parts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A page's own address with its query, from which the links to other pages and filters of the same list are made. */
public record PageAddress(String path, Map<String, String> query) {
    public static PageAddress of(String path) {
        return new PageAddress(path, Map.of());
    }

    /** A null or empty value leaves the parameter out. */
    public PageAddress with(String name, @Nullable Object value) {
        Map<String, String> changed = new TreeMap<>(query);
        changed.put(name, Objects.toString(value, ""));
        changed.values().removeIf(String::isEmpty);
        return new PageAddress(path, changed);
    }

    public static String segment(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    public String href() {
        return query.entrySet().stream()
                .map(parameter -> parameter.getKey() + "=" + segment(parameter.getValue()))
                .collect(Collectors.joining("&", query.isEmpty() ? path : path + "?", ""));
    }
}
