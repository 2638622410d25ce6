package org.crier.local.doctor;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionException;
import org.crier.local.running.BotCheck;
import org.crier.local.setup.Setup;
import org.crier.model.InvalidInput;
import org.crier.runtime.checkup.Finding;
import org.crier.runtime.settings.TelegramSettings;
import org.crier.telegram.api.BotApi;
import org.crier.telegram.api.TelegramException;

/** Whether Telegram knows the bot, and the bot knows the chats that the settings name. */
record TelegramCheck(Setup setup) {
    List<Finding> run() {
        if (setup.sandbox()) {
            return List.of(Finding.note(
                    "Telegram", "the sandbox stands in; for a real bot, set TELEGRAM_BOT_TOKEN from @BotFather"));
        }
        Finding bot = Finding.of(
                "Telegram",
                () -> "the bot is @"
                        + BotCheck.identify(TelegramSettings.from(setup.env()))
                                .orElseThrow(
                                        () -> new InvalidInput(
                                                "Telegram does not answer. Check the network, and TELEGRAM_API_URL if it is set."))
                                .username());
        List<Finding> findings = new ArrayList<>(List.of(bot));
        List<String> admins = setup.env().list("TELEGRAM_CHAT_ID");
        if (admins.isEmpty()) {
            findings.add(Finding.note("Admins", "none, so nobody gets alerts; put your chat id in TELEGRAM_CHAT_ID"));
        }
        if (bot.verdict() == Finding.Verdict.OK) {
            admins.forEach(chat ->
                    findings.add(chat("Admin", chat, "Send the bot /start from it, or correct TELEGRAM_CHAT_ID.")));
            setup.env()
                    .list("TELEGRAM_CHANNELS")
                    .forEach(chat -> findings.add(chat(
                            "Channel",
                            chat.replaceFirst("[/:]\\d+$", ""),
                            "Add the bot to it as an admin, or correct TELEGRAM_CHANNELS.")));
        }
        return findings;
    }

    private Finding chat(String subject, String chat, String remedy) {
        TelegramSettings settings = TelegramSettings.from(setup.env());
        try {
            new BotApi(settings.apiUrl(), settings.token(), false)
                    .chatId(chat.matches("-?\\d+|@.*") ? chat : "@" + chat)
                    .join();
            return new Finding(Finding.Verdict.OK, subject, "the bot knows the chat " + chat);
        } catch (CompletionException e) {
            return Finding.fault(
                    subject,
                    "%s: %s. %s".formatted(chat, TelegramException.failureOf(e).description(), remedy));
        }
    }
}
