package org.crier.formatter.dates;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A deadline as a notice states it.
 *
 * @param at null where the words cannot be read with certainty
 * @param isDay they name no hour
 * @param asWritten the words for the day and time alone
 * @param sentence the whole statement
 */
public record StatedDeadline(@Nullable Instant at, boolean isDay, String asWritten, String sentence) {}
