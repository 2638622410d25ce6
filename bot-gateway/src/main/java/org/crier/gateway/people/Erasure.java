package org.crier.gateway.people;

/** A bean that keeps something about a person, and erases it on /forget. */
public interface Erasure {
    /** Must be idempotent, and throw unless everything is gone. */
    void erase(long chatId);
}
