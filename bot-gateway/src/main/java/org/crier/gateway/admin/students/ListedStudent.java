package org.crier.gateway.admin.students;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.util.Objects;
import org.crier.model.Ids;
import org.crier.model.people.Profile;
import org.jspecify.annotations.Nullable;

/**
 * A student on the office's list.
 *
 * @param issue raised to void their link; the first is 1
 * @param chatId the account that has used the link
 */
@MongoEntity(collection = "ListedStudents")
public record ListedStudent(
        String id,
        String name,
        Profile profile,
        int issue,
        @Nullable Long chatId) {
    static ListedStudent of(String name, Profile profile) {
        return new ListedStudent(idOf(Objects.requireNonNull(profile.enrollment())), name, profile, 1, null);
    }

    static String idOf(String number) {
        return Ids.of("student", number);
    }

    public String number() {
        return Objects.requireNonNull(profile.enrollment());
    }

    public String label() {
        return name + " (" + number() + ")";
    }

    /** Where the list says nothing, the student's own word stays. */
    Profile filling(Profile own) {
        return new Profile(
                profile.enrollment(),
                either(profile.programme(), own.programme()),
                either(profile.branch(), own.branch()),
                either(profile.batch(), own.batch()),
                either(profile.cgpa(), own.cgpa()),
                either(profile.classX(), own.classX()),
                either(profile.classXii(), own.classXii()));
    }

    private static <T> @Nullable T either(@Nullable T listed, @Nullable T own) {
        return listed == null ? own : listed;
    }
}
