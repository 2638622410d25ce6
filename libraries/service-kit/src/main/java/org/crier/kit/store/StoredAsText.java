package org.crier.kit.store;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import com.fasterxml.jackson.databind.type.TypeFactory;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.crier.model.Json;

/**
 * Stores a large part that no query looks into as one string of JSON, which the database need not take apart. A part
 * that was stored as a nested document reads the same.
 */
@Retention(RetentionPolicy.RUNTIME)
@JacksonAnnotationsInside
@JsonSerialize(using = StoredAsText.Writer.class)
@JsonDeserialize(using = StoredAsText.Reader.class)
public @interface StoredAsText {

    final class Writer extends JsonSerializer<Object> {
        @Override
        public void serialize(Object part, JsonGenerator generator, SerializerProvider provider) throws IOException {
            generator.writeString(Json.MAPPER.writeValueAsString(part));
        }
    }

    final class Reader extends JsonDeserializer<Object> implements ContextualDeserializer {
        private final JavaType type;

        public Reader() {
            this(TypeFactory.unknownType());
        }

        private Reader(JavaType type) {
            this.type = type;
        }

        @Override
        public Reader createContextual(DeserializationContext context, BeanProperty property) {
            return new Reader(property.getType());
        }

        @Override
        public Object deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            return parser.hasToken(JsonToken.VALUE_STRING)
                    ? Json.MAPPER.readValue(parser.getText(), type)
                    : context.readValue(parser, type);
        }
    }
}
