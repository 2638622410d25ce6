package org.crier.gateway.web.parts;

import java.util.Collection;
import java.util.List;

/** One of a set of choices: in a list, a tick box, or a link, whose value is then its address. */
public record Option(String value, String label, boolean chosen) {
    public static List<Option> among(Collection<?> values, Collection<?> chosen) {
        return values.stream()
                .map(value -> new Option(value.toString(), value.toString(), chosen.contains(value)))
                .toList();
    }
}
