package org.crier.gateway.college.profile;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crier.model.people.Profile;
import org.jspecify.annotations.Nullable;

/** The parts of a profile: how each is named, shown, and read from what a person typed. */
public enum ProfileField {
    ENROLLMENT("Enrollment number", "number|enroll?ment( number)?|roll( no)?"),
    PROGRAMME("Programme", "program(me)?"),
    BRANCH("Branch", "branch"),
    BATCH("Batch", "batch"),
    CGPA("CGPA", "cgpa"),
    CLASS_X("Class X", "(class )?x|10th"),
    CLASS_XII("Class XII", "(class )?xii|12th");

    /** A field and the value typed for it. */
    record Typed(ProfileField field, String value) {}

    private final String label;
    private final Pattern named;

    ProfileField(String label, String names) {
        this.label = label;
        this.named = Pattern.compile("(?i)(?:" + names + ")[\\s:=]+(?<value>.+)");
    }

    /** Reads {@code cgpa 8.1}. What names no field is an enrollment number. */
    static Typed typed(String text) {
        for (ProfileField field : values()) {
            Matcher match = field.named.matcher(text);
            if (match.matches()) {
                return new Typed(field, match.group("value"));
            }
        }
        return new Typed(ENROLLMENT, text);
    }

    public String label() {
        return label;
    }

    public Optional<String> shown(Profile profile) {
        return switch (this) {
            case ENROLLMENT -> Optional.ofNullable(profile.enrollment());
            case PROGRAMME -> Optional.ofNullable(profile.programme());
            case BRANCH -> Optional.ofNullable(profile.branch());
            case BATCH -> Optional.ofNullable(profile.batch()).map(String::valueOf);
            case CGPA -> mark(profile.cgpa(), "");
            case CLASS_X -> mark(profile.classX(), "%");
            case CLASS_XII -> mark(profile.classXii(), "%");
        };
    }

    /**
     * @param text blank to clear the field
     * @throws InvalidInput saying what the field takes
     */
    public Profile set(Profile old, String text) {
        return new Profile(
                next(ENROLLMENT, old.enrollment(), text, ProfileValueParser::enrollment),
                next(PROGRAMME, old.programme(), text, ProfileValueParser::programme),
                next(BRANCH, old.branch(), text, ProfileValueParser::branch),
                next(BATCH, old.batch(), text, ProfileValueParser::batch),
                next(CGPA, old.cgpa(), text, ProfileValueParser::cgpa),
                next(CLASS_X, old.classX(), text, ProfileValueParser::percent),
                next(CLASS_XII, old.classXii(), text, ProfileValueParser::percent));
    }

    private <T> @Nullable T next(ProfileField field, @Nullable T old, String text, Function<String, T> reader) {
        if (field != this) {
            return old;
        }
        return text.isBlank()
                ? null
                : reader.apply(Normalizer.normalize(text, Normalizer.Form.NFKC).strip());
    }

    private static Optional<String> mark(@Nullable Double value, String unit) {
        return Optional.ofNullable(value)
                .map(number -> BigDecimal.valueOf(number).stripTrailingZeros().toPlainString() + unit);
    }
}
