package org.crier.gateway.delivery.deadletters;

import jakarta.inject.Singleton;
import org.crier.kit.store.RecordRepository;

@Singleton
class SettledDeadLetterRepository implements RecordRepository<DeadLetterService.Settled, String> {}
