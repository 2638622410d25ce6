package org.crier.model.people;

import org.crier.model.InvalidInput;

/** From one full local hour up to another, possibly across midnight. */
public record QuietHours(int from, int until) {
    public QuietHours {
        InvalidInput.unless(from >= 0 && from < 24 && until >= 0 && until < 24, "quiet hours run from 0 to 23");
        InvalidInput.unless(from != until, "quiet hours must end at another hour than they begin");
    }

    public boolean includes(int hour) {
        return from < until ? hour >= from && hour < until : hour >= from || hour < until;
    }
}
