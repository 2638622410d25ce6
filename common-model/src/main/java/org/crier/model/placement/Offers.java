package org.crier.model.placement;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The rule for what a placed student is paid, which announcements and statistics share. */
public final class Offers {
    private Offers() {}

    /** Their own pay, else their role's, in lakhs a year. One whose role is not known is given the best role's. */
    public static Optional<Double> lpa(List<Offer.Position> roles, @Nullable String role, @Nullable Double own) {
        if (own != null && own > 0) {
            return Optional.of(own);
        }
        double best = 0;
        for (Offer.Position position : roles) {
            double lpa = Objects.requireNonNullElse(position.lpa(), 0.0);
            if (position.role().equals(role)) {
                return Optional.of(lpa).filter(pay -> pay > 0);
            }
            best = Math.max(best, lpa);
        }
        return best > 0 ? Optional.of(best) : Optional.empty();
    }
}
