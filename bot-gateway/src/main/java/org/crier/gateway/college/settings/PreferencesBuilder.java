package org.crier.gateway.college.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.crier.model.message.Channel;
import org.crier.model.notice.Category;
import org.crier.model.people.Preferences;
import org.crier.model.people.QuietHours;
import org.jspecify.annotations.Nullable;

/** {@link Preferences} while they are being changed. */
public final class PreferencesBuilder {
    final Set<Category> mutedCategories;
    final List<String> mutedCompanies;
    final List<String> followedCompanies;
    final Set<Channel> mutedChannels;
    boolean onlyMyShortlists;
    boolean onlyEligibleJobs;
    boolean remindOnlyOnRequest;

    @Nullable
    QuietHours quietHours;

    @Nullable
    Integer digestHour;

    private PreferencesBuilder(Preferences from) {
        mutedCategories = new TreeSet<>(from.mutedCategories());
        mutedCompanies = new ArrayList<>(from.mutedCompanies());
        followedCompanies = new ArrayList<>(from.followedCompanies());
        mutedChannels = new TreeSet<>(from.mutedChannels());
        onlyMyShortlists = from.onlyMyShortlists();
        onlyEligibleJobs = from.onlyEligibleJobs();
        remindOnlyOnRequest = from.remindOnlyOnRequest();
        quietHours = from.quietHours();
        digestHour = from.digestHour();
    }

    static Preferences changed(Preferences from, Consumer<PreferencesBuilder> change) {
        PreferencesBuilder to = new PreferencesBuilder(from);
        change.accept(to);
        return new Preferences(
                to.mutedCategories,
                to.onlyMyShortlists,
                to.onlyEligibleJobs,
                to.mutedCompanies,
                to.followedCompanies,
                to.quietHours,
                to.digestHour,
                to.remindOnlyOnRequest,
                to.mutedChannels);
    }

    /** With both filters on, or both off. */
    public static Preferences quiet(Preferences from, boolean quiet) {
        return changed(from, choices -> {
            choices.onlyMyShortlists = quiet;
            choices.onlyEligibleJobs = quiet;
        });
    }

    void dropCompany(Predicate<String> which) {
        mutedCompanies.removeIf(which);
        followedCompanies.removeIf(which);
    }

    static <T> void mute(Set<T> muted, T what, boolean mute) {
        if (mute) {
            muted.add(what);
        } else {
            muted.remove(what);
        }
    }
}
