package org.crier.model.people;

import java.util.List;
import java.util.Set;
import org.crier.model.Companies;
import org.crier.model.message.Channel;
import org.crier.model.notice.Category;
import org.jspecify.annotations.Nullable;

/**
 * How a person wants to hear. Every default lets everything through at once.
 *
 * @param digestHour the local hour of the daily digest; null for single messages
 * @param remindOnlyOnRequest no deadline reminders for being eligible alone
 */
public record Preferences(
        Set<Category> mutedCategories,
        boolean onlyMyShortlists,
        boolean onlyEligibleJobs,
        List<String> mutedCompanies,
        List<String> followedCompanies,
        @Nullable QuietHours quietHours,
        @Nullable Integer digestHour,
        boolean remindOnlyOnRequest,
        Set<Channel> mutedChannels) {
    public static final Preferences DEFAULT =
            new Preferences(Set.of(), false, false, List.of(), List.of(), null, null, false, Set.of());

    /** They asked for only what concerns them, so what only may concern them arrives without a sound. */
    public boolean quiet() {
        return onlyMyShortlists || onlyEligibleJobs;
    }

    /** However the name is spelt. */
    public boolean mutes(@Nullable String company) {
        return includes(mutedCompanies, company);
    }

    public boolean follows(@Nullable String company) {
        return includes(followedCompanies, company);
    }

    private static boolean includes(List<String> names, @Nullable String company) {
        return company != null
                && !names.isEmpty()
                && names.stream().map(Companies::key).anyMatch(Companies.key(company)::equals);
    }
}
