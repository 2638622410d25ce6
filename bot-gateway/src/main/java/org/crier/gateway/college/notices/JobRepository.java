package org.crier.gateway.college.notices;

import jakarta.inject.Singleton;
import org.crier.kit.store.RecordRepository;
import org.crier.model.placement.Job;

/** Reads ingest-service's jobs. */
@Singleton
public class JobRepository implements RecordRepository<Job, String> {}
