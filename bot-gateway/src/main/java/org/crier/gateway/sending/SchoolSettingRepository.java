package org.crier.gateway.sending;

import jakarta.inject.Singleton;
import org.crier.kit.store.RecordRepository;

@Singleton
public class SchoolSettingRepository implements RecordRepository<Approvals.Switch, String> {}
