package org.crier.gateway.school.roster;

import java.util.List;
import java.util.stream.Stream;

/**
 * A student on the roster.
 *
 * @param number the school's own id for them; empty where it has none, as is {@code className}
 * @param groups besides the class, such as a choir or a bus
 */
public record Child(
        String id, String name, String number, String className, List<String> groups, List<String> parentIds) {
    /** The class and the groups. */
    public List<String> memberships() {
        return Stream.concat(Stream.of(className), groups.stream())
                .filter(group -> !group.isEmpty())
                .toList();
    }

    public String label() {
        return className.isEmpty() ? name : name + " (" + className + ")";
    }

    public Child withParents(List<String> ids) {
        return new Child(
                id, name, number, className, groups, ids.stream().distinct().toList());
    }
}
