package org.crier.ingest.official;

import jakarta.inject.Singleton;
import org.crier.kit.store.RecordRepository;

@Singleton
public class OfficialCursorRepository implements RecordRepository<OfficialSource.Cursor, String> {}
