package org.crier.ingest.mail.content;

import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.crier.kit.Outages;
import org.crier.model.notice.RawFile;
import org.crier.runtime.files.ScratchFile;
import org.jspecify.annotations.Nullable;

/** The bytes of one mail's files. They wait on disk until the mail is stored, so that only one file is in memory at a time. */
public final class WaitingFiles implements AutoCloseable {
    private final ScratchFile disk = new ScratchFile();
    private final Map<String, ScratchFile.Place> placesById = new HashMap<>();
    private @Nullable UncheckedIOException failure;

    /** @return the file by the id that it will have once it is stored */
    RawFile add(String name, byte[] bytes) {
        String id = RawFile.idOf(bytes);
        try {
            placesById.computeIfAbsent(id, unknown -> disk.append(bytes));
        } catch (UncheckedIOException e) {
            failure = e;
        }
        return RawFile.stored(name, id);
    }

    /** A full disk is no fault of the mail. It is reported here, after the reading, so that the next poll tries again. */
    public void requireAllWritten() {
        if (failure != null) {
            throw new Outages.Unavailable(String.valueOf(failure.getMessage()), failure);
        }
    }

    public byte[] bytes(String id) {
        return disk.read(Objects.requireNonNull(placesById.get(id), id));
    }

    @Override
    public void close() {
        disk.close();
    }
}
