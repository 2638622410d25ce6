package org.crier.formatter.corrections;

import jakarta.inject.Singleton;
import org.crier.kit.store.RecordRepository;

@Singleton
public class CorrectionRepository implements RecordRepository<StoredCorrection, String> {}
