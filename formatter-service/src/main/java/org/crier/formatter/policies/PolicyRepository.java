package org.crier.formatter.policies;

import jakarta.inject.Singleton;
import org.crier.kit.store.RecordRepository;
import org.crier.model.placement.Policy;

@Singleton
public class PolicyRepository implements RecordRepository<Policy, Integer> {}
