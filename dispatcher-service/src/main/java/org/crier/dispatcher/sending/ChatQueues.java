package org.crier.dispatcher.sending;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;

/** A queue of deliveries for each chat: one is under way at a time, with a pause in between, and urgent ones go first. */
final class ChatQueues {
    private static final class ChatQueue {
        final long chatId;
        final Deque<QueuedDelivery> urgent = new ArrayDeque<>(1);
        final Deque<QueuedDelivery> general = new ArrayDeque<>(2);
        Instant restUntil = Instant.EPOCH;
        boolean busy;

        ChatQueue(long chatId) {
            this.chatId = chatId;
        }

        Deque<QueuedDelivery> in(DeliveryLane lane) {
            return lane == DeliveryLane.URGENT ? urgent : general;
        }
    }

    private final Map<Long, ChatQueue> queues = new HashMap<>();
    private final Set<ChatQueue> readyUrgent = new LinkedHashSet<>();
    private final Set<ChatQueue> readyGeneral = new LinkedHashSet<>();
    private final PriorityQueue<ChatQueue> resting =
            new PriorityQueue<>(Comparator.comparing(queue -> queue.restUntil));

    void addLast(QueuedDelivery queued) {
        ChatQueue queue = queueOf(queued);
        queue.in(queued.lane()).addLast(queued);
        offer(queue);
    }

    void addFirst(QueuedDelivery queued) {
        ChatQueue queue = queueOf(queued);
        queue.in(queued.lane()).addFirst(queued);
        offer(queue);
    }

    boolean has(long chatId) {
        return queues.containsKey(chatId);
    }

    /** Takes the first deliveries of chats that are free. Each such chat is busy until {@link #release}. */
    List<QueuedDelivery> take(DeliveryLane lane, int most, Instant now) {
        while (!resting.isEmpty() && !resting.element().restUntil.isAfter(now)) {
            free(resting.remove());
        }
        List<ChatQueue> taken = (lane == DeliveryLane.URGENT ? readyUrgent : readyGeneral)
                .stream().limit(Math.max(0, most)).toList();
        List<QueuedDelivery> queuedDeliveries = new ArrayList<>();
        for (ChatQueue queue : taken) {
            readyUrgent.remove(queue);
            readyGeneral.remove(queue);
            queue.busy = true;
            queuedDeliveries.add(queue.in(lane).removeFirst());
        }
        return queuedDeliveries;
    }

    void release(QueuedDelivery queued, Instant restUntil) {
        ChatQueue queue = queueOf(queued);
        queue.restUntil = restUntil;
        resting.add(queue);
    }

    Optional<Instant> nextWake() {
        return Optional.ofNullable(resting.peek()).map(queue -> queue.restUntil);
    }

    /** Drops every delivery that is not under way. */
    void clear() {
        queues.values().forEach(queue -> {
            queue.urgent.clear();
            queue.general.clear();
        });
        queues.values().removeIf(queue -> !queue.busy);
        readyUrgent.clear();
        readyGeneral.clear();
    }

    private ChatQueue queueOf(QueuedDelivery queued) {
        return queues.computeIfAbsent(queued.delivery().chatId(), ChatQueue::new);
    }

    private void free(ChatQueue queue) {
        queue.busy = false;
        if (queue.urgent.isEmpty() && queue.general.isEmpty()) {
            queues.remove(queue.chatId);
        }
        offer(queue);
    }

    private void offer(ChatQueue queue) {
        if (!queue.busy && !queue.urgent.isEmpty()) {
            readyGeneral.remove(queue);
            readyUrgent.add(queue);
        } else if (!queue.busy && !queue.general.isEmpty()) {
            readyGeneral.add(queue);
        }
    }
}
