package org.crier.gateway.people;

/** A bean that keeps something under a group's id, and moves it when the group becomes a supergroup. */
public interface GroupUpgradeListener {
    /** Must be idempotent. */
    void upgraded(long formerId, long chatId);
}
