package org.crier.kit.pacing;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import org.crier.runtime.settings.TelegramSettings;
import org.crier.runtime.store.Database;
import org.crier.telegram.pacing.Pacer;

class PacerBean {
    @Produces
    @Singleton
    Pacer pacer(Database database, Clock clock, TelegramSettings settings) {
        return new Pacer(new SharedSlotBook(database, clock), clock, settings.ratePerSecond());
    }
}
