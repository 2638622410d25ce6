package org.crier.dispatcher.audience;

import java.util.Set;
import org.crier.model.notice.Eligibility;
import org.jspecify.annotations.Nullable;

/**
 * Who has a stake in the drive of one notice, as far as the notices before it and the students' own marks tell.
 *
 * @param eligibility of its posting; null unless it has exactly one
 * @param stillIn the numbers on its latest list
 * @param listed the numbers on any of its lists
 */
public record DriveStanding(
        Set<Long> applied,
        Set<Long> dismissed,
        @Nullable Eligibility eligibility,
        boolean hasList,
        Set<String> stillIn,
        Set<String> listed) {
    public static final DriveStanding UNKNOWN = new DriveStanding(Set.of(), Set.of(), null, false, Set.of(), Set.of());
}
