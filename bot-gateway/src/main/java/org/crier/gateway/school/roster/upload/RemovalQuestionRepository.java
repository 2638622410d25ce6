package org.crier.gateway.school.roster.upload;

import jakarta.inject.Singleton;
import org.crier.kit.store.RecordRepository;

@Singleton
public class RemovalQuestionRepository implements RecordRepository<RemovalQuestion.Question, Long> {}
