package org.crier.gateway.http.web.forms;

import org.crier.model.Ids;

/**
 * One thing that a form edits.
 *
 * @param label names it for a person, and is unique in its form
 * @param value decides whether two states of it are the same
 * @param shown what a person reads of the value
 */
public record FormField(String label, String value, String shown) {
    public FormField(String label, String value) {
        this(label, value, value);
    }

    String digest() {
        return Ids.of(label, value).substring(0, 10);
    }
}
