package org.crier.gateway.admin.uploads;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Instant;
import java.util.List;
import org.crier.model.notice.Detail;
import org.crier.model.notice.RawNotice;

/**
 * A roster or a list of students that an admin has uploaded on the web, and not yet confirmed.
 *
 * @param columns what they have said that a student list's columns hold; a roster's are remembered for good
 */
@MongoEntity(collection = "ListUploads")
public record ListUpload(String id, boolean roster, String name, String fileId, List<Detail> columns, Instant at) {
    RawNotice fileHolder() {
        return new RawNotice(id, "office-upload", "Upload", "", null, null, null, null, false);
    }
}
