package org.crier.model.message;

import org.crier.model.InvalidInput;
import org.jspecify.annotations.Nullable;

/**
 * A stored picture that goes with a message, whose text is then its caption.
 *
 * @param otherwise for a recipient who gets the text without it
 */
public record Poster(String id, String name, @Nullable Button otherwise) {
    public Poster {
        InvalidInput.required(id, "poster.id");
        InvalidInput.required(name, "poster.name");
    }
}
