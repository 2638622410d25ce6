package org.crier.system.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A JSON Schema as one line for each thing that a program may rely on: a field, its type, each value that it may have. */
record SchemaLines(JsonNode document, boolean written) {
    /** What Crier reads must not begin to require more, so there the required fields are one line. */
    List<String> of(String path, JsonNode schema) {
        List<String> lines = new ArrayList<>();
        if (schema.has("$ref")) {
            lines.addAll(of(path, document.at(schema.get("$ref").asText().substring(1))));
        }
        each(schema.path("type")).forEach(type -> lines.add(path + " is " + type));
        Stream.concat(each(schema.path("enum")), each(schema.path("const")))
                .forEach(value -> lines.add(path + " may be " + value));
        if (written && schema.has("properties")) {
            lines.add(
                    path + " requires " + each(schema.path("required")).sorted().toList());
        }
        Stream.of("maxLength", "maxItems")
                .filter(schema::has)
                .forEach(limit -> lines.add(path + " " + limit + " " + schema.get(limit)));
        schema.path("properties").forEachEntry((name, field) -> lines.addAll(of(path + "." + name, field)));
        Stream.of("items", "additionalProperties")
                .filter(schema::has)
                .forEach(part -> lines.addAll(of(path + "[]", schema.get(part))));
        Stream.of("oneOf", "anyOf", "allOf")
                .flatMap(kind -> schema.path(kind).valueStream())
                .forEach(choice -> lines.addAll(of(path, choice)));
        return lines;
    }

    private static Stream<String> each(JsonNode oneOrMany) {
        return (oneOrMany.isArray() ? oneOrMany.valueStream() : Stream.of(oneOrMany))
                .filter(JsonNode::isValueNode)
                .map(JsonNode::asText);
    }
}
