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

/** A line of parcels for each chat: one is under way at a time, the chat rests in between, and urgent ones go first. */
final class Lines {
    private static final class Line {
        final long chatId;
        final Deque<Parcel> urgent = new ArrayDeque<>(1);
        final Deque<Parcel> general = new ArrayDeque<>(2);
        Instant restUntil = Instant.EPOCH;
        boolean busy;

        Line(long chatId) {
            this.chatId = chatId;
        }

        Deque<Parcel> in(Lane lane) {
            return lane == Lane.URGENT ? urgent : general;
        }
    }

    private final Map<Long, Line> lines = new HashMap<>();
    private final Set<Line> readyUrgent = new LinkedHashSet<>();
    private final Set<Line> readyGeneral = new LinkedHashSet<>();
    private final PriorityQueue<Line> resting = new PriorityQueue<>(Comparator.comparing(line -> line.restUntil));

    void addLast(Parcel parcel) {
        Line line = lineOf(parcel);
        line.in(parcel.lane()).addLast(parcel);
        offer(line);
    }

    void addFirst(Parcel parcel) {
        Line line = lineOf(parcel);
        line.in(parcel.lane()).addFirst(parcel);
        offer(line);
    }

    boolean has(long chatId) {
        return lines.containsKey(chatId);
    }

    /** Takes the first parcels of chats that are free. Each such chat is busy until {@link #release}. */
    List<Parcel> take(Lane lane, int most, Instant now) {
        while (!resting.isEmpty() && !resting.element().restUntil.isAfter(now)) {
            free(resting.remove());
        }
        List<Line> taken = (lane == Lane.URGENT ? readyUrgent : readyGeneral)
                .stream().limit(Math.max(0, most)).toList();
        List<Parcel> parcels = new ArrayList<>();
        for (Line line : taken) {
            readyUrgent.remove(line);
            readyGeneral.remove(line);
            line.busy = true;
            parcels.add(line.in(lane).removeFirst());
        }
        return parcels;
    }

    void release(Parcel parcel, Instant restUntil) {
        Line line = lineOf(parcel);
        line.restUntil = restUntil;
        resting.add(line);
    }

    Optional<Instant> nextWake() {
        return Optional.ofNullable(resting.peek()).map(line -> line.restUntil);
    }

    /** Drops every parcel that is not under way. */
    void clear() {
        lines.values().forEach(line -> {
            line.urgent.clear();
            line.general.clear();
        });
        lines.values().removeIf(line -> !line.busy);
        readyUrgent.clear();
        readyGeneral.clear();
    }

    private Line lineOf(Parcel parcel) {
        return lines.computeIfAbsent(parcel.delivery().chatId(), Line::new);
    }

    private void free(Line line) {
        line.busy = false;
        if (line.urgent.isEmpty() && line.general.isEmpty()) {
            lines.remove(line.chatId);
        }
        offer(line);
    }

    private void offer(Line line) {
        if (!line.busy && !line.urgent.isEmpty()) {
            readyGeneral.remove(line);
            readyUrgent.add(line);
        } else if (!line.busy && !line.general.isEmpty()) {
            readyGeneral.add(line);
        }
    }
}
