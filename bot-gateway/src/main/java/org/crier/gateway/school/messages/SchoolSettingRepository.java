package org.crier.gateway.school.messages;

import jakarta.inject.Singleton;
import org.crier.kit.store.RecordRepository;

@Singleton
public class SchoolSettingRepository implements RecordRepository<ApprovalCommands.Switch, String> {}
