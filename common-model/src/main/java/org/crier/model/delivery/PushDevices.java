package org.crier.model.delivery;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.util.List;

/**
 * A document of {@code PushDevices}: one person's Web Push subscriptions, oldest first.
 *
 * @param id their chat id
 */
@MongoEntity(collection = PushDevices.COLLECTION)
public record PushDevices(long id, List<Device> devices) {
    public static final String COLLECTION = "PushDevices";

    /** The endpoint is a secret address, and the keys are base64url. */
    public record Device(String endpoint, String p256dh, String auth) {
        @Override
        public String toString() {
            return "Device";
        }
    }
}
