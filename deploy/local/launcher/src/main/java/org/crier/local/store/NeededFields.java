package org.crier.local.store;

import de.bwaldvogel.mongo.backend.Utils;
import de.bwaldvogel.mongo.bson.Document;
import de.bwaldvogel.mongo.wire.bson.BsonDecoder;
import io.netty.buffer.Unpooled;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.bson.BsonBinaryReader;
import org.bson.BsonType;
import org.jspecify.annotations.Nullable;

/**
 * The fields that a query looks at or answers with. The rest of a stored document is skipped, because decoding a list of
 * thousands takes many times its size in memory.
 */
final class NeededFields {
    static final NeededFields ALL = new NeededFields();

    /** What is needed within each field. Where there is no entry at all, the whole value is. */
    private final Map<String, NeededFields> parts = new HashMap<>();

    private NeededFields() {}

    /** All of them, unless the projection names what it includes and the filter names what it tests. */
    static NeededFields of(Document filter, @Nullable Document order, @Nullable Document projection) {
        List<String> paths = new ArrayList<>(List.of("_id"));
        if (projection == null || !addProjected(projection, paths) || !addTested(filter, paths)) {
            return ALL;
        }
        paths.addAll(order == null ? Set.of() : order.keySet());
        NeededFields needed = new NeededFields();
        paths.forEach(path -> needed.add(List.of(path.split("\\.", -1))));
        return paths.stream().anyMatch(path -> path.contains("$")) ? ALL : needed;
    }

    Document decode(byte[] bson) {
        if (parts.isEmpty()) {
            return Keys.decode(bson);
        }
        try (BsonBinaryReader reader = new BsonBinaryReader(ByteBuffer.wrap(bson))) {
            return document(reader, bson);
        }
    }

    private static boolean addProjected(Document projection, List<String> paths) {
        boolean includes = false;
        for (Map.Entry<String, Object> field : projection.entrySet()) {
            Object wish = field.getValue();
            if (wish instanceof Document operator
                    && (operator.containsKey("$slice") || operator.containsKey("$elemMatch"))) {
                paths.add(field.getKey() + (Objects.equals(operator.get("$slice"), 1) ? ".0" : ""));
            } else if ((wish instanceof Number || wish instanceof Boolean) && Utils.isTrue(wish)) {
                paths.add(field.getKey());
                includes = true;
            } else {
                return false;
            }
        }
        return includes;
    }

    private static boolean addTested(Document filter, List<String> paths) {
        for (Map.Entry<String, Object> clause : filter.entrySet()) {
            if (!clause.getKey().startsWith("$")) {
                paths.add(clause.getKey());
            } else if (!(clause.getValue() instanceof List<?> clauses)
                    || !clauses.stream().allMatch(each -> each instanceof Document inner && addTested(inner, paths))) {
                return false;
            }
        }
        return true;
    }

    private void add(List<String> path) {
        if (path.size() == 1) {
            parts.put(path.get(0), ALL);
        } else if (!ALL.equals(parts.get(path.get(0)))) {
            parts.computeIfAbsent(path.get(0), name -> new NeededFields()).add(path.subList(1, path.size()));
        }
    }

    private Document document(BsonBinaryReader reader, byte[] bson) {
        Document document = new Document();
        reader.readStartDocument();
        while (reader.readBsonType() != BsonType.END_OF_DOCUMENT) {
            String name = reader.readName();
            NeededFields part = parts.get(name);
            if (part == null) {
                reader.skipValue();
            } else {
                document.put(name, part.value(reader, bson));
            }
        }
        reader.readEndDocument();
        return document;
    }

    /** An array keeps its length. A path leads into each of its elements, or names one by its position. */
    private List<Object> array(BsonBinaryReader reader, byte[] bson) {
        List<Object> elements = new ArrayList<>();
        reader.readStartArray();
        while (reader.readBsonType() != BsonType.END_OF_DOCUMENT) {
            elements.add((parts.containsKey(String.valueOf(elements.size())) ? ALL : this).value(reader, bson));
        }
        reader.readEndArray();
        return elements;
    }

    private Object value(BsonBinaryReader reader, byte[] bson) {
        BsonType type = reader.getCurrentBsonType();
        if (!parts.isEmpty() && type.isContainer()) {
            return type == BsonType.ARRAY ? array(reader, bson) : document(reader, bson);
        }
        int start = reader.getBsonInput().getPosition();
        reader.skipValue();
        return BsonDecoder.decodeValue(
                (byte) type.getValue(), Unpooled.wrappedBuffer(bson, start, bson.length - start));
    }
}
