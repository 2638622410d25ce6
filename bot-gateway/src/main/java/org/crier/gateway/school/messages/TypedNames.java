package org.crier.gateway.school.messages;

import java.util.List;

/**
 * What one typed message added to a draft's recipients, so that an edit of it can take that back.
 *
 * @param digest of its text
 * @param unsure the names for which its writer had to choose
 */
public record TypedNames(long messageId, String digest, List<String> childIds, List<String> unsure) {}
