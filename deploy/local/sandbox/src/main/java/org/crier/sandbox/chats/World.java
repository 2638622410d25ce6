package org.crier.sandbox.chats;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.crier.sandbox.updates.Updates;
import org.crier.sandbox.wire.Refusal;

/** All that the stand-in knows. */
public final class World {
    private static final Instant EPOCH = Instant.parse("2025-01-01T00:00:00Z");

    private final Map<Long, Room> rooms = new ConcurrentHashMap<>();
    private final FileShelf files = new FileShelf();
    private final Presses presses = new Presses();
    private final Menus menus = new Menus();
    private final Clock clock;
    private final Updates updates;
    private final long firstMessageId;
    private volatile int history = 1000;

    /** Ids start from the time of day, since the bot remembers those of earlier runs. */
    public World(Clock clock) {
        this.clock = clock;
        this.updates = new Updates(clock.millis() * 100);
        this.firstMessageId = Math.abs(Duration.between(EPOCH, clock.instant()).toMillis()) / 100;
    }

    public <T extends Room> T add(T room) {
        rooms.put(room.id(), room);
        return room;
    }

    public Optional<Room> find(long chatId) {
        return Optional.ofNullable(rooms.get(chatId));
    }

    /** @param chatId a number, or a public chat's {@code @name} */
    public Room room(String chatId) {
        Refusal.unless(!chatId.isEmpty(), "chat_id is empty");
        Optional<Room> room = chatId.matches("-?\\d{1,18}")
                ? find(Long.parseLong(chatId))
                : rooms.values().stream()
                        .filter(each -> each.id() < 0
                                && chatId.startsWith("@")
                                && each.name().equalsIgnoreCase(chatId))
                        .findAny();
        return room.orElseThrow(() -> Refusal.badRequest("chat not found"));
    }

    public void keepHistory(int messages) {
        history = messages;
    }

    public FileShelf files() {
        return files;
    }

    public Presses presses() {
        return presses;
    }

    public Menus menus() {
        return menus;
    }

    public Updates updates() {
        return updates;
    }

    public Clock clock() {
        return clock;
    }

    int history() {
        return history;
    }

    long firstMessageId() {
        return firstMessageId;
    }
}
