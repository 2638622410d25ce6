package org.crier.telegram.api;

import org.jspecify.annotations.Nullable;

public record Chat(long id, String type, @Nullable String title) {
    public boolean oneToOne() {
        return "private".equals(type);
    }
}
