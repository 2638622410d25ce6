package org.crier.local.running;

import java.time.Duration;
import java.util.Optional;
import org.crier.local.setup.ServiceClient;
import org.crier.local.setup.Setup;
import org.crier.model.InvalidInput;
import org.crier.model.Json;
import org.crier.runtime.access.Tokens;
import org.crier.runtime.settings.Installation;
import org.crier.runtime.settings.Service;
import org.crier.telegram.api.Account;

/** Says where to go next, once everything is ready. */
final class Welcome {
    static final String LAST_LINE = "  Stop:          ./crier down, or Ctrl-C in the foreground";

    record Person(long chatId) {}

    record Link(String url) {}

    private final Output output;
    private String firstStep = "Telegram does not answer just now; Crier keeps trying, and loses nothing meanwhile";

    Welcome(Output output) {
        this.output = output;
    }

    void bot(Optional<Account> bot) {
        bot.ifPresent(account -> firstStep = "Subscribe:     https://t.me/" + account.username() + ", then /start");
    }

    void sandbox(String chatPage) {
        firstStep = "Sandbox chat:  " + chatPage + "  (it stands in for Telegram until you set TELEGRAM_BOT_TOKEN)";
    }

    void show(Setup setup) throws InterruptedException {
        Installation installation = Installation.from(setup.env());
        output.say("Crier is ready at " + installation.publicUrl());
        output.say("  " + firstStep);
        if (installation.adminChats().isEmpty()) {
            output.say("  Nobody is an admin yet: run ./crier setup, or put your chat id in TELEGRAM_CHAT_ID");
        } else {
            signInLink(setup, installation.adminChats().get(0))
                    .ifPresent(link -> output.sayPrivately("  Admin pages:   " + link));
        }
        output.say("  Send notices:  ./crier publish FILE");
        output.say("  Log:           " + output.path());
        output.say(LAST_LINE);
    }

    private static Optional<String> signInLink(Setup setup, long admin) throws InterruptedException {
        try {
            String answer = new ServiceClient(setup, Service.GATEWAY, Tokens.SERVICE)
                    .post("/internal/web/sign-in", new Person(admin), Duration.ofSeconds(10));
            return Optional.of(Json.read(answer, Link.class).url());
        } catch (InvalidInput unavailable) {
            return Optional.empty(); // The bot gives an admin the same link.
        }
    }
}
