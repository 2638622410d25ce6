package org.crier.formatter.gemini;

/** How asking Gemini ended. */
public enum CallOutcome {
    OK("Gemini answered"),
    NO_KEY("GOOGLE_API_KEY is not set"),
    SKIPPED("Gemini's quota is used up, or it failed a moment ago"),
    QUOTA("Gemini's quota is used up, or GEMINI_MODEL has none on this plan"),
    REJECTED("Gemini rejected the request; check GOOGLE_API_KEY and GEMINI_MODEL"),
    BAD_ANSWER("Gemini gave no usable answer"),
    TIMEOUT("Gemini did not answer in time"),
    UNAVAILABLE("Gemini is unavailable");

    private final String reason;

    CallOutcome(String reason) {
        this.reason = reason;
    }

    public String reason() {
        return reason;
    }
}
