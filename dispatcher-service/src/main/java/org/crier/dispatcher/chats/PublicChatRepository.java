package org.crier.dispatcher.chats;

import jakarta.inject.Singleton;
import org.crier.kit.store.RecordRepository;

@Singleton
public class PublicChatRepository implements RecordRepository<PublicChatResolver.Resolved, String> {}
