package org.crier.gateway.http.api;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.inject.Singleton;
import org.crier.gateway.audit.Actor;
import org.crier.gateway.college.notices.Viewer;
import org.crier.gateway.people.Access;
import org.crier.gateway.people.PermissionService;
import org.crier.kit.rest.ApiException;
import org.crier.kit.rest.ErrorCode;
import org.crier.runtime.access.Tokens;

/** Who is making the current API call. Its methods block. */
@Singleton
public class ApiCaller {
    private final SecurityIdentity identity;
    private final PermissionService permissions;

    ApiCaller(SecurityIdentity identity, PermissionService permissions) {
        this.identity = identity;
        this.permissions = permissions;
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
        if (!permissions.newcomer().may(Access.STUDENT) && !admin()) {
            throw new ApiException(
                    identity.isAnonymous() ? ErrorCode.UNAUTHORIZED : ErrorCode.FORBIDDEN,
                    "This installation is by invitation or for subscribers only, so reading needs an admin token");
        }
    }
}
