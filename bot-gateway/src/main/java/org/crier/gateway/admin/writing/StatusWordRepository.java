package org.crier.gateway.admin.writing;

import jakarta.inject.Singleton;
import org.crier.kit.store.RecordRepository;
import org.crier.model.notice.StatusWord;

/** Reads the status words that the formatter keeps. */
@Singleton
public class StatusWordRepository implements RecordRepository<StatusWord, String> {}
