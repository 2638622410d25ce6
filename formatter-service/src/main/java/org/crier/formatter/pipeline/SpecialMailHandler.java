package org.crier.formatter.pipeline;

import org.crier.formatter.reading.NoticeReading;
import org.crier.model.notice.RawNotice;

/** Handles the mails that are not sent as ordinary notices: offers and policies. */
public interface SpecialMailHandler {
    SpecialMailHandler NONE = (raw, reading) -> false;

    /**
     * Called for each new version of a free-text notice, and again if a crash comes before the decision is stored.
     *
     * @return whether it is dealt with, in which case it is stored but gets no message of its own
     */
    boolean take(RawNotice raw, NoticeReading reading);
}
