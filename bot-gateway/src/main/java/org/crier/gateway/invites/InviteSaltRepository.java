package org.crier.gateway.invites;

import jakarta.inject.Singleton;
import org.crier.kit.store.RecordRepository;

@Singleton
public class InviteSaltRepository implements RecordRepository<Invites.Salt, String> {}
