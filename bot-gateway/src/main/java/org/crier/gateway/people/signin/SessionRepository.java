package org.crier.gateway.people.signin;

import io.quarkus.mongodb.panache.common.MongoEntity;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;

@Singleton
public class SessionRepository extends PassRepository<SessionRepository.Session> {
    @MongoEntity(collection = "Sessions")
    record Session(String id, long chatId, Instant expiresAt) implements Pass {}

    private static final int MOST_PER_PERSON = 10;

    public SessionRepository(Clock clock) {
        super(MOST_PER_PERSON, clock);
    }

    @Override
    Session create(String id, long chatId, Instant now) {
        return new Session(id, chatId, now.plus(SessionService.LIFETIME));
    }
}
