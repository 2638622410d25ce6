package org.crier.runtime.store;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Updates;
import org.crier.model.InvalidInput;

/** The version of everything stored. Data from a newer release is refused, since an older one would damage it. */
public final class FormatVersion {
    /** Data of format 2 is marked 1, like that of format 1. Format 3 has keyed digests and admins' choices on custody. */
    public static final int CURRENT = 3;

    record Marker(String id, int version) {}

    private FormatVersion() {}

    /** Marks an empty database, and checks any other. */
    public static void check(Database database) {
        Store<Marker> markers = database.store("Format", Marker.class);
        markers.insert(new Marker("format", CURRENT));
        require(markers.get("format").orElseThrow().version(), "The database");
    }

    /** For whoever is about to write. From then on earlier releases refuse the database; a backup alone leaves it theirs. */
    public static void checkAndRaise(Database database) {
        check(database);
        database.store("Format", Marker.class)
                .updateIf(
                        Filters.and(Filters.eq("_id", "format"), Filters.lt("version", CURRENT)),
                        Updates.set("version", CURRENT));
    }

    public static void require(int version, String what) {
        InvalidInput.unless(
                version <= CURRENT,
                "%s has format version %d, and this release of Crier reads up to %d. Run a newer release."
                        .formatted(what, version, CURRENT));
    }
}
