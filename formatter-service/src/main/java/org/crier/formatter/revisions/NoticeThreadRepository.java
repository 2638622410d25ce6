package org.crier.formatter.revisions;

import jakarta.inject.Singleton;
import org.crier.kit.store.RecordRepository;

@Singleton
public class NoticeThreadRepository implements RecordRepository<NoticeThread, String> {}
