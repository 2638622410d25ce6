package org.crier.sandbox;

import java.time.Clock;
import java.util.function.Supplier;
import org.crier.sandbox.api.Rates;
import org.crier.sandbox.api.StandIn;
import org.crier.sandbox.page.Cast;
import org.crier.sandbox.page.ChatPage;
import org.crier.sandbox.page.GatewayClient;

/** What runs in Telegram's place when there is no bot token: the stand-in, and a page to chat on. */
public final class Sandbox implements AutoCloseable {
    private final StandIn telegram;

    private Sandbox(StandIn telegram) {
        this.telegram = telegram;
    }

    /**
     * @param port on loopback; 0 for any free one
     * @param tokens JWTs for the gateway. Role publisher is enough for the sample notices; admin also lists the roster's invite links.
     * @throws UncheckedIOException if the port is taken
     */
    public static Sandbox start(int port, String gatewayUrl, Supplier<String> tokens) {
        StandIn telegram = StandIn.start(port, Rates.TELEGRAM);
        telegram.keepHistory(300);
        telegram.serve(ChatPage.PATH, new ChatPage(telegram, new GatewayClient(gatewayUrl, tokens), Clock.systemUTC()));
        return new Sandbox(telegram);
    }

    public String token() {
        return StandIn.TOKEN;
    }

    public String apiUrl() {
        return telegram.url();
    }

    public long adminChatId() {
        return Cast.ADMIN;
    }

    public String pageUrl() {
        return telegram.url() + ChatPage.PATH + "/";
    }

    @Override
    public void close() {
        telegram.close();
    }
}
