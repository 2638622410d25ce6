package org.crier.local.backup;

import java.time.Instant;
import java.util.Map;
import org.crier.model.InvalidInput;
import org.crier.runtime.store.FormatVersion;

/**
 * The last entry of a backup. Each other entry is a collection, as BSON documents one after the other.
 *
 * @param secret without it the tokens, links, push subscriptions and sealed passwords in the data are worthless
 * @param documents how many each collection has
 */
public record Manifest(int formatVersion, Instant made, boolean sandbox, String secret, Map<String, Long> documents) {
    static final String ENTRY = "manifest.json";
    static final String COLLECTION_SUFFIX = ".bson";

    public Manifest {
        FormatVersion.require(formatVersion, "The backup");
        InvalidInput.required(made, "made");
        InvalidInput.required(secret, "secret");
        InvalidInput.required(documents, "documents");
    }

    public String summary() {
        return "%d documents in %d collections"
                .formatted(
                        documents.values().stream().mapToLong(Long::longValue).sum(), documents.size());
    }

    @Override
    public String toString() {
        return "Manifest[" + summary() + "]";
    }
}
