package org.crier.formatter.llm;

import jakarta.inject.Singleton;
import org.crier.kit.store.RecordRepository;

@Singleton
class ModelUsageRepository implements RecordRepository<ModelUsage, String> {}
