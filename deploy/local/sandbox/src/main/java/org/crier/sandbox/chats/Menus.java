package org.crier.sandbox.chats;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.crier.sandbox.wire.Call;
import org.crier.sandbox.wire.Refusal;

/** The command menus: one for each chat that has its own, and one for all others. */
public final class Menus {
    public record Entry(String command, String description) {}

    private final Map<String, List<Entry>> byScope = new ConcurrentHashMap<>();

    public boolean set(Call call, World world) {
        List<Entry> menu = call.json("commands")
                .valueStream()
                .map(entry -> new Entry(
                        entry.path("command").asText(),
                        entry.path("description").asText()))
                .toList();
        Refusal.unless(menu.size() <= 100, "BOT_COMMANDS_TOO_MUCH");
        for (Entry entry : menu) {
            Refusal.unless(entry.command().matches("[a-z0-9_]{1,32}"), "BOT_COMMAND_INVALID");
            Refusal.unless(entry.description().matches("(?s).{1,256}"), "BOT_COMMAND_DESCRIPTION_INVALID");
        }
        JsonNode scope = call.json("scope");
        byScope.put(
                scope.has("chat_id")
                        ? Long.toString(
                                world.room(scope.path("chat_id").asText()).id())
                        : scope.path("type").asText("default"),
                menu);
        return true;
    }

    List<Entry> shownIn(long chatId) {
        return Stream.of(Long.toString(chatId), "all_private_chats", "default")
                .map(scope -> byScope.getOrDefault(scope, List.of()))
                .filter(menu -> !menu.isEmpty())
                .findFirst()
                .orElse(List.of());
    }
}
