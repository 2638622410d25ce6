package org.crier.gateway.bot;

/** A bean that adds commands, buttons or a conversation to the bot. It needs no entry anywhere else. */
public interface BotFeature {
    void register(Routes routes);
}
