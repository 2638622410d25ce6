package org.crier.gateway.college.notices;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.Objects;
import org.crier.model.Companies;

/** {@link Companies#key}, remembered, for look-ups that go through every stored spelling. */
final class CompanyKeys {
    private static final LoadingCache<String, String> KEYS =
            Caffeine.newBuilder().maximumSize(10_000).build(Companies::key);

    private CompanyKeys() {}

    static String of(String company) {
        return Objects.requireNonNull(KEYS.get(company));
    }
}
