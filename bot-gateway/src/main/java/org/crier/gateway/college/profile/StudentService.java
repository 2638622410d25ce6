package org.crier.gateway.college.profile;

import jakarta.inject.Singleton;
import java.util.Optional;
import org.crier.gateway.bot.Request;
import org.crier.gateway.people.UserRepository;
import org.crier.model.people.Preferences;
import org.crier.model.people.Profile;
import org.crier.model.people.User;
import org.jspecify.annotations.Nullable;

/** The student behind a request, who may not have sent /start yet. */
@Singleton
public class StudentService {
    private final UserRepository users;
    private final NumberService numbers;

    public StudentService(UserRepository users, NumberService numbers) {
        this.numbers = numbers;
        this.users = users;
    }

    public static Profile profile(Request request) {
        User user = request.standing().user();
        return user == null ? Profile.EMPTY : user.profile();
    }

    public static Preferences preferences(Request request) {
        User user = request.standing().user();
        return user == null ? Preferences.DEFAULT : user.preferences();
    }

    /** A warning for somebody whom no notice reaches, else empty. */
    public static String unsubscribedWarning(Request request) {
        User user = request.standing().user();
        return user != null && user.subscribed() ? "" : "⏸ You are not getting notices. /start turns them on.";
    }

    /** Makes a stranger known, so that there is something to save to. Only /start subscribes, or ends a /stop. */
    public User known(Request request) {
        User user = request.standing().user();
        return user == null ? users.welcome(request.chatId(), request.from()) : user;
    }

    /**
     * Saves a profile as its owner typed it.
     *
     * @return why they do not hold its number, in plain text; empty if they do, or gave none
     */
    public Optional<String> save(User user, Profile profile) {
        String number = profile.enrollment();
        Optional<String> refusal = number == null ? Optional.empty() : numbers.claim(user, number);
        if (number == null) {
            numbers.release(user.id());
        }
        users.setAcademics(user.id(), profile);
        return refusal;
    }

    /** All of the profile but its number. */
    public void saveAcademics(Request request, Profile profile) {
        users.setAcademics(known(request).id(), profile);
    }

    /** With the number that they gave, whether or not they hold it. */
    public static Profile typedProfile(@Nullable User user) {
        return user == null
                ? Profile.EMPTY
                : user.claimedNumber() == null ? user.profile() : user.profile().withEnrollment(user.claimedNumber());
    }

    /** Why the number that they gave brings them no rows, in plain text. */
    public Optional<String> pendingClaim(Request request) {
        return Optional.ofNullable(request.standing().user())
                .map(User::claimedNumber)
                .map(numbers::whyNotHeld);
    }

    public void save(Request request, Preferences preferences) {
        users.setPreferences(known(request).id(), preferences);
    }
}
