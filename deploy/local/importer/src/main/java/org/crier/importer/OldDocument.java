package org.crier.importer;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bson.types.ObjectId;
import org.crier.model.InvalidInput;
import org.jspecify.annotations.Nullable;

/**
 * An old document or a part of one, in MongoDB's extended JSON. Each getter takes the names that a field has in the
 * stored and in the published shape, with dots for nesting, and answers from the first that has a value.
 *
 * @param place where it was found, for the list of what could not be read
 * @param zone of times that state no offset
 */
record OldDocument(JsonNode json, String place, ZoneId zone) {
    private static final long LEAST_MILLIS = 100_000_000_000L;
    private static final Pattern OFFSET = Pattern.compile(".*T.*(Z|[+-]\\d\\d:?\\d\\d)");

    Optional<OldDocument> part(String... names) {
        return Arrays.stream(names)
                .map(name -> unwrapped(name.isEmpty() ? json : json.at("/" + name.replace('.', '/'))))
                .filter(value -> !value.isMissingNode()
                        && !value.isNull()
                        && !(value.isTextual() && value.asText().isBlank()))
                .findFirst()
                .map(value -> new OldDocument(value, place, zone));
    }

    Optional<String> text(String... names) {
        return Arrays.stream(names)
                .flatMap(name -> part(name).stream())
                .map(OldDocument::json)
                .filter(JsonNode::isValueNode)
                .map(value -> value.isFloatingPointNumber() && Double.isFinite(value.asDouble())
                        ? value.decimalValue().stripTrailingZeros().toPlainString()
                        : value.asText().strip())
                .findFirst();
    }

    @Nullable
    String textOrNull(String... names) {
        return text(names).orElse(null);
    }

    String required(String... names) {
        return InvalidInput.required(textOrNull(names), names[0]);
    }

    Optional<Double> number(String... names) {
        return text(names)
                .filter(value -> value.matches("-?\\d[\\d,]*(\\.\\d+)?([eE][+-]?\\d{1,2})?"))
                .map(value -> Double.valueOf(value.replace(",", "")));
    }

    Optional<Boolean> flag(String... names) {
        return text(names).map(value -> value.equalsIgnoreCase("true") || value.equals("1"));
    }

    /** A single value counts as a list of one. */
    List<OldDocument> list(String... names) {
        return part(names).stream()
                .flatMap(value -> value.json.isArray() ? value.json.valueStream() : Stream.of(value.json))
                .filter(item -> !item.isNull())
                .map(item -> new OldDocument(item, place, zone))
                .toList();
    }

    List<String> texts(String... names) {
        return list(names).stream().flatMap(item -> item.text("").stream()).toList();
    }

    /** From a BSON date, epoch milliseconds or seconds, or ISO text. */
    Optional<Instant> time(String... names) {
        return Arrays.stream(names)
                .flatMap(name -> number(name)
                        .map(Double::longValue)
                        .map(count -> count < LEAST_MILLIS ? Instant.ofEpochSecond(count) : Instant.ofEpochMilli(count))
                        .or(() -> text(name).flatMap(this::parsed))
                        .stream())
                .filter(time -> time.isAfter(Instant.EPOCH))
                .map(time -> time.truncatedTo(ChronoUnit.MILLIS))
                .findFirst();
    }

    /** The first of these times, else when MongoDB made the document's id, so that every run finds the same. */
    Instant timeOrCreation(String... names) {
        return time(names)
                .or(() -> text("_id")
                        .filter(ObjectId::isValid)
                        .map(id -> Instant.ofEpochSecond(new ObjectId(id).getTimestamp())))
                .orElse(Instant.EPOCH);
    }

    private Optional<Instant> parsed(String text) {
        String iso = text.replace(' ', 'T');
        try {
            return Optional.of(
                    OFFSET.matcher(iso).matches()
                            ? OffsetDateTime.parse(iso.replaceFirst("([+-]\\d\\d)(\\d\\d)$", "$1:$2"))
                                    .toInstant()
                            : LocalDateTime.parse(iso.contains("T") ? iso : iso + "T00:00")
                                    .atZone(zone)
                                    .toInstant());
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    /** {@code {"$date": {"$numberLong": "1"}}} is {@code "1"}. */
    private static JsonNode unwrapped(JsonNode value) {
        return value.isObject()
                        && value.size() == 1
                        && value.fieldNames().next().startsWith("$")
                ? unwrapped(value.elements().next())
                : value;
    }
}
