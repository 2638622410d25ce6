package org.crier.ingest.superset;

import jakarta.inject.Singleton;
import org.crier.kit.store.RecordRepository;

@Singleton
public class SupersetCursorRepository implements RecordRepository<SupersetSource.Cursor, String> {}
