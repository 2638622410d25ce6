package org.crier.runtime.store;

import java.util.Optional;
import org.crier.model.InvalidInput;

/**
 * A note that lies in the database from before a restore erases anything until it has written everything. Whoever
 * finds it knows that the data is not whole, however the restore ended and on whichever machine it ran.
 */
public final class UnfinishedRestore {
    public static final String COLLECTION = "UnfinishedRestore";
    private static final String ID = "restore";

    record Note(String id, String file) {}

    private final Store<Note> notes;

    public UnfinishedRestore(Database database) {
        this.notes = database.store(COLLECTION, Note.class);
    }

    public void begin(String backupFile) {
        notes.put(new Note(ID, backupFile));
    }

    public void finish() {
        notes.collection().drop();
    }

    /** The backup that was being read, if a restore has begun and not finished. */
    public Optional<String> backupFile() {
        return notes.get(ID).map(Note::file);
    }

    /** @throws InvalidInput naming the restore, if one has begun and not finished */
    public void requireNone() {
        backupFile().ifPresent(file -> {
            throw new InvalidInput(
                    "The restore of %s has not finished, so the database is not whole. If it was cut short, repeat it: ./crier restore %s"
                            .formatted(file, file));
        });
    }
}
