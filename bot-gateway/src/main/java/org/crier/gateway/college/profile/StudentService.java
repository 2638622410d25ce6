package org.crier.gateway.college.profile;

import jakarta.inject.Singleton;
import java.util.Optional;
import org.crier.gateway.bot.Request;
import org.crier.gateway.people.UserChoicesRepository;
import org.crier.gateway.people.UserRepository;
import org.crier.model.people.Preferences;
import org.crier.model.people.Profile;
import org.crier.model.people.User;
import org.jspecify.annotations.Nullable;

/** The student behind a request, who may not have sent /start yet. */
@Singleton
public class StudentService {
    private final UserRepository users;
    private final UserChoicesRepository choices;
    private final NumberService numbers;

    public StudentService(UserRepository users, UserChoicesRepository choices, NumberService numbers) {
        this.choices = choices;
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
        if (number == null && typedProfile(user).enrollment() != null) {
            numbers.release(user.id());
        }
        choices.setAcademics(user, profile);
        return refusal;
    }

    /**
     * Gives them the number that they claim, if they may have it.
     *
     * @return why they do not hold it, in plain text; empty if they do, or claim none
     */
    public Optional<String> settleClaim(long chatId) {
        return users.get(chatId)
                .flatMap(user ->
                        Optional.ofNullable(user.claimedNumber()).flatMap(number -> numbers.claim(user, number)));
    }

    /** All of the profile but its number. */
    public void saveAcademics(Request request, Profile profile) {
        choices.setAcademics(known(request), profile);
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
        choices.setPreferences(known(request), preferences);
    }
}
