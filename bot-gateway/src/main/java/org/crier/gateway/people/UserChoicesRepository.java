package org.crier.gateway.people;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Updates;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.bson.Document;
import org.bson.conversions.Bson;
import org.crier.kit.store.RecordRepository;
import org.crier.model.people.Preferences;
import org.crier.model.people.Profile;
import org.crier.model.people.User;
import org.crier.runtime.store.Documents;
import org.jspecify.annotations.Nullable;

/**
 * Writes what a person chooses in {@code Users}: their profile and their preferences. Only what differs from the user that the
 * caller has read is written, so that the bot and the web app do not undo each other.
 */
@Singleton
public class UserChoicesRepository implements RecordRepository<User, Long> {
    /** All of the profile but its number, which has rules of its own. */
    public void setAcademics(User seen, Profile profile) {
        update(seen.id(), academicChanges(seen, profile));
    }

    public void setPreferences(User seen, Preferences preferences) {
        update(seen.id(), preferenceChanges(seen, preferences));
    }

    /**
     * Writes a profile and preferences in one step. A number that they had not given before is stored as their claim to it.
     *
     * @return false, having changed nothing, if their profile, claim or preferences are no longer as in {@code seen}
     */
    public boolean replaceChoices(User seen, Profile profile, Preferences preferences) {
        Document stored =
                store().collection().find(Filters.eq("_id", seen.id())).first();
        if (stored == null || !sameChoices(seen, Documents.read(new Document(stored), User.class))) {
            return false;
        }
        List<Bson> changes = new ArrayList<>(academicChanges(seen, profile));
        changes.addAll(preferenceChanges(seen, preferences));
        String given = seen.claimedNumber() == null ? seen.profile().enrollment() : seen.claimedNumber();
        if (!Objects.equals(given, profile.enrollment())) {
            changes.add(UserRepository.numberChange(null, false, profile.enrollment()));
        }
        Bson unchanged = Filters.and(Stream.of("_id", "profile", "claimedNumber", "preferences")
                .map(field -> Filters.eq(field, stored.get(field)))
                .toList());
        return changes.isEmpty()
                || store().updateIf(unchanged, Updates.combine(changes)).isPresent();
    }

    private static boolean sameChoices(User one, User other) {
        return one.profile().equals(other.profile())
                && Objects.equals(one.claimedNumber(), other.claimedNumber())
                && one.preferences().equals(other.preferences());
    }

    private static List<Bson> academicChanges(User seen, Profile after) {
        Profile before = seen.profile();
        return Stream.of(
                        change("profile.programme", before.programme(), after.programme()),
                        change("profile.branch", before.branch(), after.branch()),
                        change("profile.batch", before.batch(), after.batch()),
                        change("profile.cgpa", before.cgpa(), after.cgpa()),
                        change("profile.classX", before.classX(), after.classX()),
                        change("profile.classXii", before.classXii(), after.classXii()))
                .flatMap(Optional::stream)
                .toList();
    }

    private static List<Bson> preferenceChanges(User seen, Preferences after) {
        Preferences before = seen.preferences();
        return Stream.of(
                        change("preferences.mutedCategories", before.mutedCategories(), after.mutedCategories()),
                        change("preferences.onlyMyShortlists", before.onlyMyShortlists(), after.onlyMyShortlists()),
                        change("preferences.onlyEligibleJobs", before.onlyEligibleJobs(), after.onlyEligibleJobs()),
                        change("preferences.mutedCompanies", before.mutedCompanies(), after.mutedCompanies()),
                        change("preferences.followedCompanies", before.followedCompanies(), after.followedCompanies()),
                        change("preferences.quietHours", before.quietHours(), after.quietHours()),
                        change("preferences.digestHour", before.digestHour(), after.digestHour()),
                        change(
                                "preferences.remindOnlyOnRequest",
                                before.remindOnlyOnRequest(),
                                after.remindOnlyOnRequest()),
                        change("preferences.mutedChannels", before.mutedChannels(), after.mutedChannels()))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Bson> change(String field, @Nullable Object before, @Nullable Object after) {
        return Objects.equals(before, after)
                ? Optional.empty()
                : Optional.of(UserRepository.setOrUnset(field, after == null ? null : Documents.value(after)));
    }

    private void update(long chatId, List<Bson> changes) {
        if (!changes.isEmpty()) {
            store().update(chatId, Updates.combine(changes));
        }
    }
}
