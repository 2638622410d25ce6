package org.crier.formatter.pipeline;

import org.crier.formatter.reading.Reading;
import org.crier.model.notice.RawNotice;

/** Those who deal with some mails in their own way, such as offers and policies. */
public interface Specialists {
    Specialists NONE = (raw, reading) -> false;

    /**
     * Called for each new version of a free-text notice, and again if a crash comes before the decision is stored.
     *
     * @return whether it is dealt with, in which case it is stored but gets no message of its own
     */
    boolean take(RawNotice raw, Reading reading);
}
