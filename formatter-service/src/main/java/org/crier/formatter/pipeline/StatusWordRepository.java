package org.crier.formatter.pipeline;

import jakarta.inject.Singleton;
import org.crier.kit.store.RecordRepository;
import org.crier.model.notice.StatusWord;

@Singleton
class StatusWordRepository implements RecordRepository<StatusWord, String> {}
