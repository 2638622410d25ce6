package org.crier.gateway.http.web;

import org.crier.gateway.audit.Actor;
import org.crier.gateway.college.notices.Viewer;
import org.crier.gateway.people.Access;
import org.crier.gateway.people.ChatPermissions;
import org.crier.kit.rest.ApiException;
import org.crier.kit.rest.ErrorCode;
import org.crier.model.people.Preferences;
import org.crier.model.people.Profile;
import org.crier.model.people.User;
import org.jspecify.annotations.Nullable;

/**
 * Who is looking at a page.
 *
 * @param csrf what each of their forms must send back; empty without sign-in
 */
public record Visitor(@Nullable Long signedInAs, ChatPermissions standing, String csrf) {
    public boolean signedIn() {
        return signedInAs != null;
    }

    public long chatId() {
        if (signedInAs == null) {
            throw notSignedIn();
        }
        return signedInAs;
    }

    public boolean admin() {
        return standing.admin();
    }

    /** Whether the placement pages are for them. Without sign-in they are, unless the installation is by invitation. */
    public boolean student() {
        return standing.may(Access.STUDENT);
    }

    public Viewer viewer() {
        return Viewer.of(standing);
    }

    public Profile profile() {
        User user = standing.user();
        return user == null ? Profile.EMPTY : user.profile();
    }

    public Preferences preferences() {
        User user = standing.user();
        return user == null ? Preferences.DEFAULT : user.preferences();
    }

    public Actor actor() {
        User user = standing.user();
        return new Actor(user == null ? "Admin" : user.name(), chatId());
    }

    static ApiException notSignedIn() {
        return new ApiException(ErrorCode.UNAUTHORIZED, "Sign in first: send /web to the bot, and open its link");
    }
}
