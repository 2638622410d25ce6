package org.crier.sandbox.chats;

import java.time.Duration;
import java.util.List;
import java.util.NavigableMap;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.crier.sandbox.wire.Refusal;
import org.jspecify.annotations.Nullable;

/** A private chat, group or channel, with its latest messages. */
public class Room {
    static final Duration PATIENCE = Duration.ofMinutes(1);

    final World world;
    private final long id;
    private final String type;
    private final String name;
    private final NavigableMap<Long, Posted> messages = new TreeMap<>();
    private long lastMessageId;
    private @Nullable Refusal barrier;

    /** @param type private, group, supergroup or channel */
    public Room(World world, long id, String type, String name) {
        this.world = world;
        this.id = id;
        this.type = type;
        this.name = name;
        // Chats count apart, so that an id used in the wrong chat is not found there.
        this.lastMessageId = world.firstMessageId() + Math.floorMod(id * 7919, 100_000);
    }

    public long id() {
        return id;
    }

    public String name() {
        return name;
    }

    public String type() {
        return type;
    }

    /** Both sides' messages, oldest first. */
    public synchronized List<Posted> history() {
        return List.copyOf(messages.values());
    }

    /** The bot's messages, oldest first. */
    public List<Posted> inbox() {
        return history().stream().filter(Posted::fromBot).toList();
    }

    /** The bot's messages that contain these words. */
    public List<Posted> inbox(String words) {
        return inbox().stream()
                .filter(message -> message.text().contains(words))
                .toList();
    }

    public synchronized Optional<Posted> message(long messageId) {
        return Optional.ofNullable(messages.get(messageId));
    }

    /** Waits until the bot has sent these words, and returns the latest message that has them. */
    public Posted awaitMessage(String words) {
        return awaitMessage("\"" + words + "\"", message -> message.text().contains(words));
    }

    public synchronized Posted awaitMessage(String description, Predicate<Posted> wanted) {
        long end = System.nanoTime() + PATIENCE.toNanos();
        try {
            for (long left = PATIENCE.toNanos(); left > 0; left = end - System.nanoTime()) {
                Optional<Posted> found = messages.descendingMap().values().stream()
                        .filter(Posted::fromBot)
                        .filter(wanted)
                        .findFirst();
                if (found.isPresent()) {
                    return found.get();
                }
                TimeUnit.NANOSECONDS.timedWait(this, left);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        throw new NoSuchElementException(name + " did not get " + description + ". The chat ends:\n"
                + history().stream()
                        .skip(Math.max(0, messages.size() - 8))
                        .map(Posted::toString)
                        .collect(Collectors.joining("\n---\n")));
    }

    /** Every call for this chat meets this refusal from now on; null lifts it. */
    public synchronized void refuseWith(@Nullable Refusal refusal) {
        barrier = refusal;
    }

    synchronized void numberFrom(long firstMessageId) {
        lastMessageId = firstMessageId - 1;
    }

    public synchronized Optional<Refusal> barrier() {
        return Optional.ofNullable(barrier);
    }

    public synchronized Posted post(
            boolean fromBot, Content content, @Nullable Long replyTo, boolean preview, boolean silent) {
        Posted message = new Posted(
                id, ++lastMessageId, fromBot, world.clock().instant(), content, replyTo, preview, silent, false);
        keep(message);
        while (messages.size() > world.history()) {
            messages.pollFirstEntry();
        }
        return message;
    }

    public synchronized void keep(Posted message) {
        messages.put(message.id(), message);
        notifyAll();
    }

    public synchronized void delete(Posted message) {
        messages.remove(message.id());
    }
}
