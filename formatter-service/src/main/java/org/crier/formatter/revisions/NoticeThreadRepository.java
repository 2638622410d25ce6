package org.crier.formatter.revisions;

import jakarta.inject.Singleton;
import org.crier.kit.store.RecordRepository;

@Singleton
class NoticeThreadRepository implements RecordRepository<NoticeThread, String> {}
