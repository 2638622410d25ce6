package org.crier.runtime.files;

/** What a style or a piece of text says about being struck through. */
enum Strike {
    ON,
    OFF,
    INHERITED;

    static Strike of(boolean struck) {
        return struck ? ON : OFF;
    }

    /** Where this says nothing, what surrounds it decides. */
    Strike within(Strike outer) {
        return this == INHERITED ? outer : this;
    }

    /** A text is struck only if all its pieces are, and blank pieces do not count. Begin with {@link #ON}. */
    Strike followedBy(String piece, Strike ofPiece) {
        return this == OFF || ofPiece == ON || RowCollector.isBlank(piece) ? this : ofPiece;
    }

    boolean isOn(boolean inherited) {
        return within(of(inherited)) == ON;
    }
}
