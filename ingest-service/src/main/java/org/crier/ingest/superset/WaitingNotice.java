package org.crier.ingest.superset;

import java.time.Instant;
import org.crier.model.Json;
import org.crier.runtime.files.ScratchFile;

/** A portal's notice whose words wait on disk. A first poll finds years of them, and must sort all before it publishes one. */
record WaitingNotice(String id, String version, Instant changedAt, ScratchFile.Place place) {
    static WaitingNotice put(PortalNotice notice, ScratchFile disk) {
        return new WaitingNotice(notice.id(), notice.version(), notice.changedAt(), disk.append(Json.bytes(notice)));
    }

    PortalNotice readFrom(ScratchFile disk) {
        return Json.read(disk.read(place), PortalNotice.class);
    }
}
