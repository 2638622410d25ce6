package org.crier.formatter.llm;

import jakarta.inject.Singleton;
import org.crier.kit.store.RecordRepository;

@Singleton
class ModelAnswerRepository implements RecordRepository<ModelReader.Answer, String> {}
