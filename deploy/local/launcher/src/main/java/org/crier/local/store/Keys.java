package org.crier.local.store;

import de.bwaldvogel.mongo.backend.Utils;
import de.bwaldvogel.mongo.bson.Document;
import de.bwaldvogel.mongo.bson.ObjectId;
import de.bwaldvogel.mongo.wire.bson.BsonDecoder;
import de.bwaldvogel.mongo.wire.bson.BsonEncoder;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import java.time.Instant;
import java.util.Collection;
import java.util.HexFormat;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Values as text that sorts as they do. The first letter tells the kind, since a range never spans two kinds. */
final class Keys {
    /** Ends a value's key. It sorts first, so that a text comes before every longer one that begins with it. */
    static final char END = '\0';

    private static final HexFormat HEX = HexFormat.of();

    private Keys() {}

    static String of(@Nullable Object value) {
        return withoutEnd(value) + END;
    }

    static boolean isText(String key) {
        return key.startsWith("s");
    }

    /** The text that has this key. */
    static String text(String key) {
        return key.substring(1, key.length() - 1).replace("\1\1", "\0").replace("\1\2", "\1");
    }

    static boolean isOrdered(@Nullable Object value) {
        return value instanceof String
                || value instanceof Instant
                || value instanceof ObjectId
                || value instanceof Integer
                || value instanceof Long
                || value instanceof Double;
    }

    static boolean isIndexed(@Nullable Object value) {
        return isOrdered(value) || value instanceof Boolean;
    }

    /** The keys under which an index lists the document: one for each element where the field holds an array. */
    static SortedSet<String> inField(Document document, String field) {
        SortedSet<String> keys = new TreeSet<>();
        collect(Utils.getSubdocumentValueCollectionAware(document, field), keys);
        return keys;
    }

    static byte[] encode(Document document) {
        ByteBuf buffer = Unpooled.buffer(512);
        BsonEncoder.encodeDocument(document, buffer);
        return ByteBufUtil.getBytes(buffer);
    }

    static Document decode(byte[] bson) {
        return BsonDecoder.decodeBson(Unpooled.wrappedBuffer(bson));
    }

    private static void collect(@Nullable Object value, Set<String> keys) {
        if (value instanceof Collection<?> elements) {
            elements.forEach(element -> collect(element, keys));
        } else if (isIndexed(value)) {
            keys.add(of(value));
        }
    }

    private static String withoutEnd(@Nullable Object value) {
        if (value instanceof String text) {
            return "s" + text.replace("\1", "\1\2").replace("\0", "\1\1");
        }
        if (value instanceof Number number) {
            return "n" + number(number);
        }
        if (value instanceof Instant time) {
            return "t" + HEX.toHexDigits(time.toEpochMilli() ^ Long.MIN_VALUE);
        }
        if (value instanceof ObjectId id) {
            return "o" + id.getHexData();
        }
        return "x" + HEX.formatHex(encode(new Document("", value)));
    }

    /** 7, 7L and 7.0 are one key. A long too large for a double adds what the double lacks. */
    private static String number(Number number) {
        double nearest = number.doubleValue() + 0.0;
        long bits = Double.doubleToLongBits(nearest);
        long rest = number instanceof Long exact ? exact - (long) nearest : 0;
        return HEX.toHexDigits(bits < 0 ? ~bits : bits ^ Long.MIN_VALUE) + HEX.toHexDigits((short) (rest ^ 0x8000));
    }
}
