package org.crier.gateway.college.notices;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.Objects;
import org.crier.model.Companies;

/** {@link Companies#key}, remembered, for look-ups that go through every stored spelling. */
final class CompanyKeys {
    /** Room for over 10,000 names of a usual length. */
    private static final int MOST_BYTES = 3_000_000;

    private static final int BYTES_OF_AN_ENTRY = 150;

    private static final LoadingCache<String, String> KEYS = Caffeine.newBuilder()
            .maximumWeight(MOST_BYTES)
            .weigher((String company, String key) -> BYTES_OF_AN_ENTRY + 2 * (company.length() + key.length()))
            .build(Companies::key);

    private CompanyKeys() {}

    static String of(String company) {
        return Objects.requireNonNull(KEYS.get(company));
    }
}
