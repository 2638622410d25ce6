package org.crier.model.delivery;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.util.List;

/**
 * A document of {@code Omissions}: some of those whom one setting kept from one message.
 *
 * @param count of all with this setting, in the first such document; 0 in the others
 */
@MongoEntity(collection = "Omissions")
public record OmittedChats(String id, String messageId, Omission setting, int count, List<Long> chatIds) {}
