package org.crier.sandbox.api;

/** How fast the bot may send. */
public record Rates(int perSecond, int paidPerSecond, int perChatPerMinute, int perGroupPerMinute) {
    public static final Rates TELEGRAM = new Rates(30, 1000, 60, 20);
    public static final Rates UNLIMITED = new Rates(1_000_000, 1_000_000, 1_000_000, 1_000_000);

    /** One limit for the bot, and none for a chat. */
    public static Rates overall(int perSecond) {
        return new Rates(perSecond, perSecond, 1_000_000, 1_000_000);
    }
}
