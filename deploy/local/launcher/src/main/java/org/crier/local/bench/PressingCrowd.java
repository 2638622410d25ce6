package org.crier.local.bench;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.crier.sandbox.chats.Person;
import org.crier.sandbox.chats.Posted;

/** Subscribers who all press "Full notice" under one shortlist, as the stand-in sees their answers arrive. */
final class PressingCrowd {
    private final List<Person> people;
    private final Map<Long, Posted> announcements = new ConcurrentHashMap<>();
    private final Set<Long> answered = ConcurrentHashMap.newKeySet();

    PressingCrowd(List<Person> people) {
        this.people = List.copyOf(people);
    }

    void arrived(Posted message) {
        if (message.content().attachment() != null) {
            answered.add(message.chatId());
        } else if (!message.keys().isEmpty()) {
            announcements.putIfAbsent(message.chatId(), message);
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The toasts are not measured.
    void press() {
        people.forEach(person -> person.press(Objects.requireNonNull(announcements.get(person.id())), "Full notice"));
    }

    /** How many have the list. */
    int answered() {
        return answered.size();
    }
}
