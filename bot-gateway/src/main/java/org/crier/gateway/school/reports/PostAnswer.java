package org.crier.gateway.school.reports;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Instant;

/**
 * One parent's latest answer to a post, for one child.
 *
 * @param parent their name on the roster
 * @param choice as the button said it
 */
@MongoEntity(collection = "PostAnswers")
record PostAnswer(String id, String postId, String childId, long chatId, String parent, String choice, Instant at) {}
