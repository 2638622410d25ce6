package org.crier.local.bench;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.EnumMap;
import java.util.Map;
import org.crier.model.Json;

/** The figures so far, for people and for programs. */
final class Scoreboard {
    private static final String ROW = "%-48s %9s   %s%n";

    private final Map<Measure, Double> figures = new EnumMap<>(Measure.class);

    void put(Measure measure, double figure) {
        figures.put(measure, Math.round(figure * 10) / 10.0);
    }

    String table() {
        StringBuilder table = new StringBuilder(ROW.formatted("Measure", "Result", "Target"));
        figures.forEach((measure, figure) -> table.append(ROW.formatted(measure.label, figure, measure.target)));
        return table.toString();
    }

    String json() {
        ObjectNode line = Json.MAPPER.createObjectNode();
        figures.forEach((measure, figure) -> line.put(measure.key, figure));
        return line.toString();
    }
}
