package org.crier.formatter.pipeline;

import jakarta.inject.Singleton;
import org.crier.kit.store.RecordRepository;

@Singleton
class DecisionRepository implements RecordRepository<NoticeDecision, String> {}
