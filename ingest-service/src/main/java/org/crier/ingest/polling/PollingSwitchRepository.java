package org.crier.ingest.polling;

import jakarta.inject.Singleton;
import org.crier.kit.store.RecordRepository;

@Singleton
public class PollingSwitchRepository implements RecordRepository<SourceHealthTracker.Switch, String> {}
