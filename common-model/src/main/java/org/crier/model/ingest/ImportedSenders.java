package org.crier.model.ingest;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.util.List;

/**
 * Whose mail an import found. It may run while the services do not, so it leaves this for ingest-service.
 *
 * @param made the admins have been asked about them
 */
@MongoEntity(collection = ImportedSenders.COLLECTION)
public record ImportedSenders(String id, List<String> addresses, boolean made) {
    public static final String COLLECTION = "ImportedSenders";
}
