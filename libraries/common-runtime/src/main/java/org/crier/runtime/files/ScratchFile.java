package org.crier.runtime.files;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;

/**
 * Keeps bytes on disk while they wait, so that they take no heap. The file is made at the first write. On Linux and macOS
 * it has no name once it is open, so not even a process that is killed leaves it behind.
 */
public final class ScratchFile implements AutoCloseable {
    /** Java copies each read or write through a buffer of the same size outside the heap, which the thread then keeps. */
    private static final int STEP_BYTES = 64 * 1024;

    /** Where the bytes of one {@link #append} lie. */
    public record Place(long start, int length) {}

    private @Nullable FileChannel file;
    private long size;
    private boolean closed;

    public synchronized Place append(byte[] bytes) {
        try {
            for (int done = 0; done < bytes.length; ) {
                done += file().write(step(bytes, done), size + done);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("A temporary file could not be written: " + e.getMessage(), e);
        }
        Place place = new Place(size, bytes.length);
        size += bytes.length;
        return place;
    }

    public synchronized byte[] read(Place place) {
        byte[] bytes = new byte[place.length()];
        try {
            for (int done = 0; done < bytes.length; ) {
                int read = file().read(step(bytes, done), place.start() + done);
                if (read < 0) {
                    throw new EOFException();
                }
                done += read;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes;
    }

    /** All that was appended. It can be read once. */
    public synchronized InputStream content() {
        return file == null ? InputStream.nullInputStream() : Channels.newInputStream(file);
    }

    @Override
    public synchronized void close() {
        closed = true;
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private FileChannel file() throws IOException {
        if (closed) {
            throw new ClosedChannelException();
        }
        if (file == null) {
            file = FileChannel.open(Files.createTempFile("crier", ".scratch"), READ, WRITE, DELETE_ON_CLOSE);
        }
        return file;
    }

    private static ByteBuffer step(byte[] bytes, int done) {
        return ByteBuffer.wrap(bytes, done, Math.min(STEP_BYTES, bytes.length - done));
    }
}
