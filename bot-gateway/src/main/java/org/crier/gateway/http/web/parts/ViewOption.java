package org.crier.gateway.http.web.parts;

import java.util.Collection;
import java.util.List;

/** One of a set of choices: in a list, a tick box, or a link, whose value is then its address. */
public record ViewOption(String value, String label, boolean chosen) {
    public static List<ViewOption> among(Collection<?> values, Collection<?> chosen) {
        return values.stream()
                .map(value -> new ViewOption(value.toString(), value.toString(), chosen.contains(value)))
                .toList();
    }
}
