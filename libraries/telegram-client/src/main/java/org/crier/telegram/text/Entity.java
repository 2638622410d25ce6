package org.crier.telegram.text;

import org.jspecify.annotations.Nullable;

/** A styled stretch of a message's text, counted in UTF-16 units. */
public record Entity(
        String type, int offset, int length, @Nullable String url) {}
