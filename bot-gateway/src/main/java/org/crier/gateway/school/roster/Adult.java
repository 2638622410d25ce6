package org.crier.gateway.school.roster;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Locale;
import org.crier.model.people.Role;

/**
 * A parent, a member of staff or an admin: somebody with an invite link. A teacher who is also a parent is two of these.
 *
 * @param mark a digest of their phone number or mail address, which only tells namesakes apart; empty without either
 * @param classes those that a member of staff teaches
 */
public record Adult(
        String id,
        String name,
        Role role,
        String mark,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> classes) {

    public Adult(String id, String name, Role role, String mark) {
        this(id, name, role, mark, List.of());
    }

    public Adult with(String otherId, String otherName) {
        return new Adult(otherId, otherName, role, mark, classes);
    }

    public Adult withMark(String digest) {
        return new Adult(id, name, role, digest, classes);
    }

    public boolean teaches(String group) {
        return classes.stream().map(NameMatcher::key).anyMatch(NameMatcher.key(group)::equals);
    }

    public String roleName() {
        return role.name().toLowerCase(Locale.ROOT);
    }
}
