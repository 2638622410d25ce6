package org.crier.dispatcher.telegram;

import java.util.List;
import org.crier.kit.BotName;
import org.crier.model.message.Button;

/** A bot cannot write to a channel's reader who has never opened it, so there a button opens the bot. */
final class ChannelButtons {
    private ChannelButtons() {}

    static List<List<Button>> asLinks(List<List<Button>> rows, String botName) {
        return rows.stream()
                .map(row -> row.stream().map(button -> asLink(button, botName)).toList())
                .toList();
    }

    private static Button asLink(Button button, String botName) {
        String action = button.action();
        return action == null
                ? button
                : Button.link(
                        button.label(),
                        BotName.startLink(botName, Button.START_PREFIX + action.replaceFirst(":", "_")));
    }
}
