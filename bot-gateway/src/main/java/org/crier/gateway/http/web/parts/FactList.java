package org.crier.gateway.http.web.parts;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.model.notice.Detail;
import org.jspecify.annotations.Nullable;

/** Labelled facts, of which the unknown ones are left out. */
public final class FactList {
    private final List<Detail> facts = new ArrayList<>();

    public FactList add(String label, @Nullable String value) {
        if (value != null && !value.isBlank()) {
            facts.add(new Detail(label, value));
        }
        return this;
    }

    public FactList add(String label, @Nullable Instant time, DateLabels dates) {
        return time == null ? this : add(label, dates.exact(time));
    }

    public List<Detail> list() {
        return List.copyOf(facts);
    }

    /** {@code ₹9 LPA · Pune} */
    public static String line(@Nullable String... parts) {
        return Stream.of(parts).filter(part -> part != null && !part.isBlank()).collect(Collectors.joining(" · "));
    }
}
