package org.crier.gateway.college.statistics;

import java.util.Collections;
import java.util.Locale;
import java.util.Set;
import org.crier.model.InvalidInput;
import org.jspecify.annotations.Nullable;

/**
 * Which offers to count. Every part that is given must hold.
 *
 * @param batch null for the default one
 * @param minLpa included, like {@code maxLpa}; unknown pay passes both
 * @param search part of a name, enrollment number, role or company. It can single out one student's pay, so it is for admins
 */
public record StatsFilter(
        @Nullable Integer batch,
        Set<String> branches,
        Set<String> companies,
        Set<String> roles,
        Set<String> locations,
        @Nullable Double minLpa,
        @Nullable Double maxLpa,
        String search) {
    public static final StatsFilter NONE = ofBatch(null);

    public StatsFilter {
        search = search.strip().toLowerCase(Locale.ROOT);
        InvalidInput.unless(search.length() <= 200, "search is longer than 200 characters");
        InvalidInput.unless(
                minLpa == null || maxLpa == null || minLpa <= maxLpa, "The lowest package is above the highest");
    }

    public static StatsFilter ofBatch(@Nullable Integer batch) {
        return new StatsFilter(batch, Set.of(), Set.of(), Set.of(), Set.of(), null, null, "");
    }

    boolean narrows() {
        return !equals(ofBatch(batch));
    }

    boolean admitsBranch(String branch) {
        return admits(branches, branch);
    }

    boolean admits(StudentOffer placement) {
        double lpa = placement.lpa();
        return admitsBranch(placement.branch())
                && admits(companies, placement.offer().company())
                && admits(roles, placement.student().role())
                && (locations.isEmpty() || !Collections.disjoint(locations, placement.locations()))
                && (lpa == 0 || ((minLpa == null || lpa >= minLpa) && (maxLpa == null || lpa <= maxLpa)))
                && (search.isEmpty()
                        || found(placement.student().name())
                        || found(placement.student().enrollment())
                        || found(placement.student().role())
                        || found(placement.offer().company()));
    }

    private static boolean admits(Set<String> wanted, @Nullable String value) {
        return wanted.isEmpty() || (value != null && wanted.contains(value));
    }

    private boolean found(@Nullable String text) {
        return text != null && text.toLowerCase(Locale.ROOT).contains(search);
    }
}
