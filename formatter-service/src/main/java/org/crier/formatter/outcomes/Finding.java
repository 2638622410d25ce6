package org.crier.formatter.outcomes;

/** A verdict with the words that it rests on, which are empty where there are none. */
record Finding(Verdict verdict, String words) {
    static final Finding NONE = new Finding(Verdict.NEUTRAL, "");
}
