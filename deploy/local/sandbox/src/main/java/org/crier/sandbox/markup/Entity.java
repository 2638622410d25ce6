package org.crier.sandbox.markup;

import org.jspecify.annotations.Nullable;

/** A formatted stretch of text, in UTF-16 units. */
public record Entity(
        String type, int offset, int length, @Nullable String url) {}
