package org.crier.gateway.bot;

/** A bean that adds commands, buttons or a conversation to the bot. */
public interface BotFeature {
    void register(Routes routes);

    /** Lower comes first: in the menu, in /help, and when a message is offered to conversations. */
    default int order() {
        return 50;
    }
}
