package org.crier.formatter.gemini;

import jakarta.inject.Singleton;
import org.crier.kit.store.RecordRepository;

@Singleton
class GeminiAnswerRepository implements RecordRepository<GeminiReader.Answer, String> {}
