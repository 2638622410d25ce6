package org.crier.formatter.archive;

import jakarta.inject.Singleton;
import org.crier.kit.store.RecordRepository;
import org.crier.model.placement.Job;

/** Reads ingest-service's jobs. */
@Singleton
class JobRepository implements RecordRepository<Job, String> {}
