package org.crier.model.delivery;

import com.fasterxml.jackson.annotation.JsonValue;
import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Instant;
import java.util.Locale;

/**
 * A document of {@code Problems}: something that keeps messages from arriving, for as long as it lasts. All texts are plain.
 */
@MongoEntity(collection = Problem.COLLECTION)
public record Problem(String id, Subject subject, String title, String cause, String fix, Instant since) {
    public static final String COLLECTION = "Problems";

    public enum Subject {
        /** Telegram refuses the bot as a whole. */
        BOT,
        /** What people send the bot does not reach it. */
        UPDATES,
        /** A channel or group that the settings name. */
        CHAT;

        @JsonValue
        public String wireName() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
