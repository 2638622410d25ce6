package org.crier.ingest.mail;

import jakarta.inject.Singleton;
import org.crier.kit.store.RecordRepository;

@Singleton
public class SeenMailRepository implements RecordRepository<MailSource.Seen, String> {}
