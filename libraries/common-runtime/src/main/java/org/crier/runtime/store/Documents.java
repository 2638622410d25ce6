package org.crier.runtime.store;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.time.Instant;
import java.util.Date;
import org.bson.Document;
import org.crier.model.Json;
import org.crier.model.notice.Notice;

/** Records to BSON and back: the component {@code id} is {@code _id}, and an {@link Instant} is a BSON date. */
public final class Documents {
    private static final ObjectMapper MAPPER = Json.configure(new ObjectMapper())
            .registerModule(new SimpleModule("bson-dates").addSerializer(Instant.class, new AsDate()));
    private static final ObjectMapper READER =
            Json.configure(new ObjectMapper()).enable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS);

    private Documents() {}

    public static Document of(Object record) {
        Document document = MAPPER.convertValue(record, Document.class);
        document.put("_id", document.remove("id"));
        if (record instanceof Notice notice) {
            document.putAll(NoticeWords.fieldsOf(notice));
        }
        return document;
    }

    /** A record, list, enum or time as it is stored, for use in a filter or an update. */
    public static Object value(Object value) {
        return MAPPER.convertValue(value, Object.class);
    }

    public static <T> T read(Document document, Class<T> type) {
        document.put("id", document.remove("_id"));
        return READER.convertValue(document, type);
    }

    private static final class AsDate extends JsonSerializer<Instant> {
        @Override
        public void serialize(Instant instant, JsonGenerator generator, SerializerProvider provider)
                throws IOException {
            generator.writeEmbeddedObject(Date.from(instant));
        }
    }
}
