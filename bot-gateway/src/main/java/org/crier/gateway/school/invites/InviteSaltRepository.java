package org.crier.gateway.school.invites;

import jakarta.inject.Singleton;
import org.crier.kit.store.RecordRepository;

@Singleton
public class InviteSaltRepository implements RecordRepository<InviteService.Salt, String> {}
