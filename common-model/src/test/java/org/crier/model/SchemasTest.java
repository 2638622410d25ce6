package org.crier.model;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaValidatorsConfig;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.ValidationMessage;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.crier.model.delivery.Delivery;
import org.crier.model.delivery.DeliveryEvent;
import org.crier.model.message.Channel;
import org.crier.model.message.ChannelId;
import org.crier.model.message.FormattedNotice;
import org.crier.model.notice.RawNotice;
import org.crier.model.placement.PlacementEvent;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The published schemas, their examples and the records say the same. */
class SchemasTest {
    private static final Map<String, Class<?>> RECORDS = Map.of(
            Topics.RAW_NOTICES,
            RawNotice.class,
            Topics.FORMATTED_NOTICES,
            FormattedNotice.class,
            Topics.PLACEMENT_EVENTS,
            PlacementEvent.class,
            Topics.DELIVERIES,
            Delivery.class,
            Topics.URGENT_DELIVERIES,
            Delivery.class,
            Topics.DELIVERY_EVENTS,
            DeliveryEvent.class);

    static List<String> topics() {
        return Topics.ALL;
    }

    @ParameterizedTest
    @MethodSource("topics")
    void examplesAreValidAndSoIsWhatCrierWritesOfThem(String topic) throws IOException {
        assertThat(schema(topic).path("examples")).isNotEmpty();
        for (JsonNode example : schema(topic).path("examples")) {
            Object read = Json.read(example.toString(), RECORDS.get(topic));
            assertThat(violations(topic, example)).isEmpty();
            assertThat(violations(topic, Json.MAPPER.valueToTree(read))).isEmpty();
            assertThat(Json.read(Json.text(read), RECORDS.get(topic))).isEqualTo(read);
        }
    }

    @ParameterizedTest
    @MethodSource("topics")
    void everyFieldAndConstantOfTheRecordsIsDescribed(String topic) throws IOException {
        assertDescribes(schema(topic), schema(topic), RECORDS.get(topic));
    }

    @ParameterizedTest
    @MethodSource("topics")
    void bothRefuseAnExampleWithoutTheSameFields(String topic) throws IOException {
        for (JsonNode example : schema(topic).path("examples")) {
            for (String field : fields(example)) {
                JsonNode without = example.<ObjectNode>deepCopy().without(field);
                assertThat(readable(topic, without))
                        .as("without %s", field)
                        .isEqualTo(violations(topic, without).isEmpty());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"copies\": [null]",
                "\"buttons\": [[null]]",
                "\"buttons\": [null]",
                "\"channels\": [null]",
                "\"channels\": [7]",
                "\"copies\": [{\"messageIds\": [1]}]",
                "\"personal\": {\"students\": [null]}"
            })
    void bothRefuseAMessageWithAHole(String part) throws IOException {
        JsonNode message = Json.MAPPER.readTree(
                "{\"id\": \"a\", \"audience\": {\"type\": \"admins\"}, \"text\": \"Hello\", " + part + "}");
        assertThat(violations(Topics.FORMATTED_NOTICES, message)).isNotEmpty();
        assertThat(readable(Topics.FORMATTED_NOTICES, message)).isFalse();
    }

    private static void assertDescribes(JsonNode root, JsonNode part, Type type) {
        JsonNode schema = part.has("$ref") ? root.at(part.path("$ref").asText().substring(1)) : part;
        if (type instanceof ParameterizedType collection) {
            assertDescribes(root, schema.path("items"), collection.getActualTypeArguments()[0]);
        } else if (type == ChannelId.class) {
            assertDescribes(root, schema.at("/anyOf/0"), Channel.class);
        } else if (type instanceof Class<?> plain && plain.isEnum()) {
            assertThat(schema.path("enum"))
                    .containsExactlyElementsOf(Json.MAPPER.<JsonNode>valueToTree(plain.getEnumConstants()));
        } else if (type instanceof Class<?> plain && plain.isSealed()) {
            assertThat(schema.at("/properties/type/enum").valueStream().map(JsonNode::asText))
                    .containsExactlyElementsOf(
                            Stream.of(plain.getAnnotation(JsonSubTypes.class).value())
                                    .map(JsonSubTypes.Type::name)
                                    .toList());
        } else if (type instanceof Class<?> plain && plain.isRecord()) {
            List<RecordComponent> components = List.of(plain.getRecordComponents());
            assertThat(fields(schema.path("properties")))
                    .containsExactlyInAnyOrderElementsOf(
                            components.stream().map(SchemasTest::wireName).toList());
            components.forEach(each ->
                    assertDescribes(root, schema.path("properties").path(wireName(each)), each.getGenericType()));
        }
    }

    private static String wireName(RecordComponent component) {
        JsonProperty renamed = component.getAccessor().getAnnotation(JsonProperty.class);
        return renamed == null ? component.getName() : renamed.value();
    }

    private static boolean readable(String topic, JsonNode json) {
        try {
            return Json.read(json.toString(), RECORDS.get(topic)) != null;
        } catch (InvalidInput refused) {
            return false;
        }
    }

    private static List<String> fields(JsonNode object) {
        return object.propertyStream().map(Map.Entry::getKey).toList();
    }

    private static Set<ValidationMessage> violations(String topic, JsonNode json) throws IOException {
        return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                .getSchema(
                        schema(topic),
                        SchemaValidatorsConfig.builder()
                                .formatAssertionsEnabled(true)
                                .build())
                .validate(json);
    }

    private static JsonNode schema(String topic) throws IOException {
        try (InputStream file =
                Topics.class.getResourceAsStream("/schemas/" + topic.replace(".urgent", "") + ".schema.json")) {
            return Json.MAPPER.readTree(file);
        }
    }
}
