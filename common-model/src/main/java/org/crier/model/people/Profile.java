package org.crier.model.people;

import org.jspecify.annotations.Nullable;

/**
 * What a student chose to tell. Class marks are percentages.
 *
 * @param enrollment in upper case
 */
public record Profile(
        @Nullable String enrollment,
        @Nullable String programme,
        @Nullable String branch,
        @Nullable Integer batch,
        @Nullable Double cgpa,
        @Nullable Double classX,
        @Nullable Double classXii) {
    public static final Profile EMPTY = new Profile(null, null, null, null, null, null, null);

    public Profile withEnrollment(@Nullable String number) {
        return new Profile(number, programme, branch, batch, cgpa, classX, classXii);
    }

    public boolean lacksAcademics() {
        return programme == null
                && branch == null
                && batch == null
                && cgpa == null
                && classX == null
                && classXii == null;
    }
}
