package org.crier.runtime.settings;

import java.time.ZoneId;
import java.util.List;
import org.crier.model.Times;

/**
 * The settings that every service reads.
 *
 * @param adminChats from {@code TELEGRAM_CHAT_ID}; an {@code @name} there is a channel, not an admin
 * @param publicUrl where people reach the gateway, without a final slash
 */
public record Installation(ZoneId zone, List<Long> adminChats, String publicUrl) {
    public static Installation from(Env env) {
        ZoneId zone = env.parsed("CRIER_TIME_ZONE", "a time zone such as Asia/Kolkata", ZoneId::of)
                .orElse(ZoneId.of("Asia/Kolkata"));
        List<Long> admins = env.parsed(
                        "TELEGRAM_CHAT_ID",
                        "numeric chat ids, separated by commas",
                        unused -> env.list("TELEGRAM_CHAT_ID").stream()
                                .filter(chat -> !chat.matches("@\\w+"))
                                .map(Long::valueOf)
                                .toList())
                .orElse(List.of());
        return new Installation(
                zone,
                admins,
                env.url("CRIER_PUBLIC_URL", GatewayAddress.from(env).url()));
    }

    public Times times() {
        return new Times(zone);
    }
}
