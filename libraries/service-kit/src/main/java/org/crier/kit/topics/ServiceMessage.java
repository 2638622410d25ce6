package org.crier.kit.topics;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The messages that only serve others. Their ids say so, and lists of what was sent leave them out. */
public enum ServiceMessage {
    ALERT("alert-"),
    DIGEST("digest-"),
    /** A report, a request for approval or a relayed reply. */
    ASIDE("aside-");

    private final String prefix;

    ServiceMessage(String prefix) {
        this.prefix = prefix;
    }

    public String id(String rest) {
        return prefix + rest;
    }

    public static boolean isOne(String id) {
        return Stream.of(values()).anyMatch(kind -> id.startsWith(kind.prefix));
    }

    /** Matches the start of any such id. */
    public static String idPattern() {
        return Stream.of(values()).map(kind -> kind.prefix).collect(Collectors.joining("|", "^(", ")"));
    }
}
