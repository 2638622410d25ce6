package org.crier.formatter.migration;

import io.quarkus.mongodb.panache.common.MongoEntity;
import jakarta.inject.Singleton;
import org.crier.kit.store.RecordRepository;

/** The changes to stored notices that have been carried out in full. */
@Singleton
class MigrationRepository implements RecordRepository<MigrationRepository.Done, String> {
    @MongoEntity(collection = "NoticeMigrations")
    record Done(String id) {}
}
