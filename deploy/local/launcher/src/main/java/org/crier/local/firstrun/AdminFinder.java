package org.crier.local.firstrun;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.stream.Collectors;
import org.crier.telegram.api.Account;
import org.crier.telegram.api.BotApi;
import org.crier.telegram.api.ChatMessage;
import org.crier.telegram.api.TelegramException;
import org.crier.telegram.api.Update;

/** Finds the admin's chat id by having them write to the bot. It confirms no update, so Crier still answers them all. */
record AdminFinder(Prompter prompter, BotApi api) {
    private static final int SECONDS_TO_WRITE = 180;

    String find(String botName) {
        prompter.say(
                "\nOpen https://t.me/" + botName + " in Telegram, and send it any message. I wait for three minutes.");
        Set<Long> asked = new HashSet<>();
        try {
            for (int second = 0; second < SECONDS_TO_WRITE; second++) {
                for (Account sender : senders()) {
                    if (asked.add(sender.id())
                            && prompter.confirm(
                                    "%s (%d) wrote. Is that you, the admin?"
                                            .formatted(sender.name().replaceAll("\\p{Cntrl}", " "), sender.id()),
                                    true)) {
                        return String.valueOf(sender.id());
                    }
                }
                Thread.sleep(1000);
            }
            prompter.say("No message came.");
        } catch (CompletionException e) {
            prompter.say("I cannot read the bot's messages: "
                    + TelegramException.failureOf(e).description());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return typed();
    }

    /** The latest first. */
    private List<Account> senders() {
        List<Account> senders = api.getUpdates(0, Duration.ZERO).join().stream()
                .map(Update::message)
                .filter(message -> message != null && message.chat().oneToOne())
                .map(ChatMessage::from)
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.reverse(senders);
        return senders;
    }

    private String typed() {
        while (true) {
            String id = prompter.ask("Your numeric chat id, which a running Crier gives under /status", "");
            if (id.matches("-?\\d{1,18}")) {
                return id;
            }
            prompter.say("A chat id is a number, such as 5550123.");
        }
    }
}
