package org.crier.system.faults;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crier.model.Ids;
import org.crier.model.notice.RawNotice;
import org.crier.sandbox.chats.Posted;
import org.crier.sandbox.rig.Rig;

/** Which subscriber got which notice, and which got one again. */
final class Arrivals implements java.util.function.Consumer<Posted> {
    private static final Pattern NUMBER = Pattern.compile("Bulletin (\\d+)");

    private final Map<Integer, Map<Long, Instant>> firsts = new HashMap<>();
    private final List<Instant> repeated = new ArrayList<>();

    static RawNotice notice(int number) {
        return new RawNotice(
                "b-" + number,
                "fault-run",
                "Bulletin " + number,
                "<p>" + Ids.of("bulletin " + number) + "</p>",
                null,
                null,
                null,
                null,
                false);
    }

    @Override
    public synchronized void accept(Posted message) {
        Matcher number = NUMBER.matcher(message.text());
        if (number.find() && message.chatId() != Rig.ADMIN_CHAT) {
            Instant first = firsts.computeIfAbsent(Integer.valueOf(number.group(1)), unused -> new HashMap<>())
                    .putIfAbsent(message.chatId(), message.at());
            if (first != null) {
                repeated.add(first);
            }
        }
    }

    synchronized int reached(int notice) {
        return firsts.getOrDefault(notice, Map.of()).size();
    }

    synchronized int total() {
        return firsts.values().stream().mapToInt(Map::size).sum();
    }

    /** For each repeat, when the message first arrived. That tells which fault caused it, however late it was sent again. */
    synchronized List<Instant> repeated() {
        return List.copyOf(repeated);
    }
}
