package org.crier.gateway.college.profile;

import jakarta.inject.Singleton;
import org.crier.gateway.bot.Request;
import org.crier.gateway.people.UserRepository;
import org.crier.model.people.Preferences;
import org.crier.model.people.Profile;
import org.crier.model.people.User;

/** The student behind a request, who may not have sent /start yet. */
@Singleton
public class StudentService {
    private final UserRepository users;

    public StudentService(UserRepository users) {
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

    public void save(Request request, Profile profile) {
        users.setProfile(known(request).id(), profile);
    }

    public void save(Request request, Preferences preferences) {
        users.setPreferences(known(request).id(), preferences);
    }
}
