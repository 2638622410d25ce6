package org.crier.sandbox.chats;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.crier.sandbox.wire.Upload;

/** Uploaded files. The oldest are forgotten once the shelf is full. */
public final class FileShelf {
    private static final long CAPACITY = 32L * 1024 * 1024;

    private final Map<String, Upload> files = new LinkedHashMap<>();
    private long bytes;

    public synchronized Attachment put(String kind, Upload file) {
        bytes += file.content().length;
        for (Iterator<Upload> oldest = files.values().iterator();
                bytes > CAPACITY && oldest.hasNext();
                oldest.remove()) {
            bytes -= oldest.next().content().length;
        }
        String id = UUID.randomUUID().toString();
        files.put(id, file);
        return new Attachment(kind, id, file.name(), file.content().length);
    }

    public synchronized Optional<Upload> get(String fileId) {
        return Optional.ofNullable(files.get(fileId));
    }
}
