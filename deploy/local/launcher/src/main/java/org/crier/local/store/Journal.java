package org.crier.local.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.DataOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** The changes since the last checkpoint, in an append-only file. A group of changes is replayed whole or not at all. */
final class Journal implements Closeable {
    /** @param value null to remove the key */
    @SuppressWarnings("ArrayRecordComponent") // Changes are never compared.
    record Change(String map, String key, byte @Nullable [] value) {}

    private final FileOutputStream file;
    private final DataOutputStream out;
    private final Object forcing = new Object();
    private long appended;
    private volatile long flushed;
    private long forced;

    Journal(Path path) throws IOException {
        this.file = new FileOutputStream(path.toFile(), true);
        this.out = new DataOutputStream(new BufferedOutputStream(file, 1 << 16));
    }

    /** Stops at the first group that a crash left unfinished, which no client was told of. */
    static void replay(Path path, Consumer<Change> apply) throws IOException {
        ByteBuffer rest = ByteBuffer.wrap(Files.readAllBytes(path));
        while (rest.remaining() > 2 * Integer.BYTES) {
            int length = rest.getInt();
            int checksum = rest.getInt();
            if (length <= 0 || length > rest.remaining()) {
                return;
            }
            byte[] group = new byte[length];
            rest.get(group);
            if (checksum != checksum(group)) {
                return;
            }
            for (ByteBuffer changes = ByteBuffer.wrap(group); changes.hasRemaining(); ) {
                apply.accept(new Change(text(changes), text(changes), bytes(changes)));
            }
        }
    }

    void append(List<Change> changes) throws IOException {
        ByteArrayOutputStream buffer = new ByteArrayOutputStream(512);
        DataOutputStream fields = new DataOutputStream(buffer);
        for (Change change : changes) {
            write(fields, change.map().getBytes(UTF_8));
            write(fields, change.key().getBytes(UTF_8));
            write(fields, change.value());
        }
        byte[] group = buffer.toByteArray();
        out.writeInt(group.length);
        out.writeInt(checksum(group));
        out.write(group);
        appended++;
    }

    /** Hands everything to the system, where it survives the death of this process. */
    void flush() throws IOException {
        out.flush();
        flushed = appended;
    }

    /** The number of the last group that the system has. */
    long flushed() {
        return flushed;
    }

    /** Returns once that group survives a power cut. Writers who wait here together are served by one call to the disk. */
    void force(long group) throws IOException {
        synchronized (forcing) {
            if (forced < group) {
                long reached = flushed;
                file.getChannel().force(false);
                forced = reached;
            }
        }
    }

    boolean isEmpty() throws IOException {
        return file.getChannel().size() == 0;
    }

    void clear() throws IOException {
        out.flush();
        file.getChannel().truncate(0).force(true);
    }

    @Override
    public void close() throws IOException {
        out.close();
    }

    private static void write(DataOutputStream fields, byte @Nullable [] field) throws IOException {
        fields.writeInt(field == null ? -1 : field.length);
        if (field != null) {
            fields.write(field);
        }
    }

    private static byte @Nullable [] bytes(ByteBuffer from) {
        int length = from.getInt();
        if (length < 0) {
            return null;
        }
        byte[] field = new byte[length];
        from.get(field);
        return field;
    }

    private static String text(ByteBuffer from) {
        return new String(Objects.requireNonNull(bytes(from)), UTF_8);
    }

    private static int checksum(byte[] group) {
        CRC32 sum = new CRC32();
        sum.update(group);
        return (int) sum.getValue();
    }
}
