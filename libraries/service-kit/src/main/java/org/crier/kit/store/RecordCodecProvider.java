package org.crier.kit.store;

import org.bson.BsonReader;
import org.bson.BsonWriter;
import org.bson.Document;
import org.bson.codecs.Codec;
import org.bson.codecs.DecoderContext;
import org.bson.codecs.EncoderContext;
import org.bson.codecs.configuration.CodecProvider;
import org.bson.codecs.configuration.CodecRegistry;
import org.crier.runtime.store.Documents;
import org.jspecify.annotations.Nullable;

/** Gives Panache the stored form that {@link Documents} defines, which backups and the command line share. */
public class RecordCodecProvider implements CodecProvider {

    @Override
    public <T> @Nullable Codec<T> get(Class<T> type, CodecRegistry registry) {
        return type.isRecord() ? new RecordCodec<>(type, registry.get(Document.class)) : null;
    }

    private record RecordCodec<T>(Class<T> type, Codec<Document> documents) implements Codec<T> {
        @Override
        public T decode(BsonReader reader, DecoderContext context) {
            return Documents.read(documents.decode(reader, context), type);
        }

        @Override
        public void encode(BsonWriter writer, T record, EncoderContext context) {
            documents.encode(writer, Documents.of(record), context);
        }

        @Override
        public Class<T> getEncoderClass() {
            return type;
        }
    }
}
