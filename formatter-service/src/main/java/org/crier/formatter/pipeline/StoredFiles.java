package org.crier.formatter.pipeline;

import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.Set;
import org.crier.formatter.files.NoticeFiles;
import org.crier.model.notice.RawNotice;
import org.crier.runtime.store.FileStore;

/** Gives the reader of a notice's files what it needs of the database. */
@Singleton
class StoredFiles implements NoticeFiles.Source {
    private final FileStore files;
    private final SubscriberRepository subscribers;

    StoredFiles(FileStore files, SubscriberRepository subscribers) {
        this.files = files;
        this.subscribers = subscribers;
    }

    @Override
    public Optional<byte[]> bytes(String id) {
        return files.bytes(id);
    }

    @Override
    public void keep(byte[] bytes, RawNotice holder) {
        files.put(bytes, holder);
    }

    @Override
    public Set<String> known(Set<String> numbers) {
        return subscribers.known(numbers);
    }

    /** For a preview, which stores nothing. */
    NoticeFiles.Source readOnly() {
        return new StoredFiles(files, subscribers) {
            @Override
            public void keep(byte[] bytes, RawNotice holder) {}
        };
    }
}
