package org.crier.formatter.drives;

import jakarta.inject.Singleton;
import org.crier.kit.store.RecordRepository;

@Singleton
class DriveRepository implements RecordRepository<Drive, String> {}
