package org.crier.runtime.store;

import org.crier.model.InvalidInput;

/** The version of everything stored. Data from a newer release is refused, since an older one would damage it. */
public final class FormatVersion {
    public static final int CURRENT = 1;

    record Marker(String id, int version) {}

    private FormatVersion() {}

    /** Marks an empty database, and checks any other. */
    public static void check(Database database) {
        Store<Marker> markers = database.store("Format", Marker.class);
        markers.insert(new Marker("format", CURRENT));
        require(markers.get("format").orElseThrow().version(), "The database");
    }

    public static void require(int version, String what) {
        InvalidInput.unless(
                version <= CURRENT,
                "%s has format version %d, and this release of Crier reads up to %d. Run a newer release."
                        .formatted(what, version, CURRENT));
    }
}
