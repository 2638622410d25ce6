package org.crier.gateway.school.roster;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A student on the roster.
 *
 * @param number the school's own id for them; empty where it has none, as is {@code className}
 * @param groups besides the class, such as a choir or a bus
 * @param birth a digest of their date of birth, which only tells namesakes apart
 * @param custodyWords what a file last said about their custody, a cell a line. Any new contact then waits for an admin.
 */
public record Child(
        String id,
        String name,
        String number,
        String className,
        List<String> groups,
        List<String> parentIds,
        @Nullable String birth,
        @Nullable String custodyWords) {

    public Child(String id, String name, String number, String className, List<String> groups, List<String> parentIds) {
        this(id, name, number, className, groups, parentIds, null, null);
    }

    public Child with(String otherId, String otherName) {
        return new Child(otherId, otherName, number, className, groups, parentIds, birth, custodyWords);
    }

    /** Another id, or without ids another date of birth, always means another child. */
    public boolean differsFrom(Child other) {
        if (!number.isEmpty() && !other.number.isEmpty()) {
            return !number.equalsIgnoreCase(other.number);
        }
        return birth != null && other.birth != null && !birth.equals(other.birth);
    }

    /** Likewise, but dates of birth that were stored under different secrets prove nothing. */
    public boolean surelyDiffersFrom(Child other) {
        boolean comparable = birth == null || other.birth == null || ContactDigest.sameKey(birth, other.birth);
        return (comparable ? this : withBirth(null)).differsFrom(other);
    }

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
                id, name, number, className, groups, ids.stream().distinct().toList(), birth, custodyWords);
    }

    public Child withBirth(@Nullable String digest) {
        return new Child(id, name, number, className, groups, parentIds, digest, custodyWords);
    }

    public Child withCustodyWords(@Nullable String words) {
        return new Child(id, name, number, className, groups, parentIds, birth, words);
    }
}
