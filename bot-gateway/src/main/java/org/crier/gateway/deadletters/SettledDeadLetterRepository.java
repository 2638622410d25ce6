package org.crier.gateway.deadletters;

import jakarta.inject.Singleton;
import org.crier.kit.store.RecordRepository;

@Singleton
class SettledDeadLetterRepository implements RecordRepository<DeadLetters.Settled, String> {}
