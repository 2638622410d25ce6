package org.crier.gateway.people.signin;

import io.quarkus.mongodb.panache.common.MongoEntity;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;

@Singleton
public class SignInLinkRepository extends PassRepository<SignInLinkRepository.SignInLink> {
    @MongoEntity(collection = "SignInLinks")
    record SignInLink(String id, long chatId, Instant expiresAt) implements Pass {}

    private static final int MOST_PER_PERSON = 5;

    public SignInLinkRepository(Clock clock) {
        super(MOST_PER_PERSON, clock);
    }

    @Override
    SignInLink create(String id, long chatId, Instant now) {
        return new SignInLink(id, chatId, now.plus(SessionService.LINK_LIFETIME));
    }
}
