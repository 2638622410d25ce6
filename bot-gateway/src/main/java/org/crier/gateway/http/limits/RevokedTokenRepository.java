package org.crier.gateway.http.limits;

import com.mongodb.client.model.Filters;
import jakarta.inject.Singleton;
import java.time.Instant;
import org.crier.kit.store.RecordRepository;

@Singleton
class RevokedTokenRepository implements RecordRepository<TokenRevocationService.Token, String> {

    void deleteBefore(Instant time) {
        delete(Filters.lt("expiresAt", time));
    }
}
