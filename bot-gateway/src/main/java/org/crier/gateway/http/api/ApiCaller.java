package org.crier.gateway.http.api;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.inject.Singleton;
import org.crier.gateway.audit.Actor;
import org.crier.gateway.college.notices.Viewer;
import org.crier.gateway.people.Access;
import org.crier.gateway.people.UserRepository;
import org.crier.kit.rest.ApiException;
import org.crier.kit.rest.ErrorCode;
import org.crier.runtime.access.Tokens;

/** Who is making the current API call. Its methods block. */
@Singleton
public class ApiCaller {
    private final SecurityIdentity identity;
    private final UserRepository users;

    ApiCaller(SecurityIdentity identity, UserRepository users) {
        this.identity = identity;
        this.users = users;
    }

    boolean admin() {
        return identity.hasRole(Tokens.ADMIN);
    }

    Viewer viewer() {
        return admin() ? Viewer.ADMIN : Viewer.STRANGER;
    }

    Actor actor() {
        return Actor.client(identity.getPrincipal().getName());
    }

    /** What names no student is for anyone, unless the installation is closed to strangers. */
    void requireReader() {
        if (!users.newcomer().may(Access.STUDENT) && !admin()) {
            throw new ApiException(
                    identity.isAnonymous() ? ErrorCode.UNAUTHORIZED : ErrorCode.FORBIDDEN,
                    "This installation is by invitation or for subscribers only, so reading needs an admin token");
        }
    }
}
