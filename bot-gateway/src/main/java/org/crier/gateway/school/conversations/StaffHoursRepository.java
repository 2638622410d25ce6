package org.crier.gateway.school.conversations;

import jakarta.inject.Singleton;
import org.crier.gateway.people.Erasure;
import org.crier.kit.store.RecordRepository;

@Singleton
public class StaffHoursRepository implements RecordRepository<StaffHours, Long>, Erasure {
    @Override
    public void erase(long chatId) {
        deleteById(chatId);
    }
}
