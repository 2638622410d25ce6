package org.crier.formatter.gemini;

import jakarta.inject.Singleton;
import org.crier.kit.store.RecordRepository;

@Singleton
class GeminiUsageRepository implements RecordRepository<GeminiUsage, String> {}
