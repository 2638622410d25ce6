package org.crier.runtime.checkup;

import java.util.Objects;
import java.util.concurrent.Callable;

/**
 * One line of {@code ./crier doctor}.
 *
 * @param text for a fault, says how to mend it
 */
public record Finding(Verdict verdict, String subject, String text) {
    public enum Verdict {
        OK,
        NOTE,
        FAIL
    }

    public static Finding note(String subject, String text) {
        return new Finding(Verdict.NOTE, subject, text);
    }

    public static Finding fault(String subject, String text) {
        return new Finding(Verdict.FAIL, subject, text);
    }

    /** @param check returns what it found, or throws with what is wrong */
    public static Finding of(String subject, Callable<String> check) {
        try {
            return new Finding(Verdict.OK, subject, check.call());
        } catch (Exception e) {
            return fault(subject, Objects.requireNonNullElse(e.getMessage(), e.toString()));
        }
    }
}
