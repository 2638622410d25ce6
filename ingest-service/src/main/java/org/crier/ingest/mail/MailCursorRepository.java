package org.crier.ingest.mail;

import jakarta.inject.Singleton;
import org.crier.kit.store.RecordRepository;

@Singleton
public class MailCursorRepository implements RecordRepository<MailCursor, String> {}
