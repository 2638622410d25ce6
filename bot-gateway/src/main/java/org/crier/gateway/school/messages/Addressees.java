package org.crier.gateway.school.messages;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.crier.gateway.bot.screens.Words;
import org.crier.gateway.school.roster.Adult;
import org.crier.gateway.school.roster.Roster;
import org.crier.telegram.text.Html;
import org.jspecify.annotations.Nullable;

/** The chosen children with their parents: the one place that decides whom a teacher's message reaches. */
public record Addressees(List<Family> families) {
    private static final int MOST_NAMED = 120;

    /** @param chatId null for one who has not joined */
    public record Parent(String name, @Nullable Long chatId) {}

    public record Family(String childId, String child, List<Parent> parents) {
        public boolean reachable() {
            return !chats().isEmpty();
        }

        public List<Long> chats() {
            return parents.stream()
                    .map(Parent::chatId)
                    .filter(Objects::nonNull)
                    .distinct()
                    .toList();
        }

        /** Plain text for whoever is about to send or approve. */
        public String line() {
            return parents.isEmpty()
                    ? child + ": no parent is linked"
                    : child + " → "
                            + parents.stream()
                                    .map(parent -> parent.name() + (parent.chatId() == null ? " (not joined)" : ""))
                                    .collect(Collectors.joining(", "));
        }
    }

    /** @param chats of the adults who have joined, by their ids */
    public static Addressees of(Roster roster, Map<String, Long> chats, Collection<String> childIds) {
        Map<String, Adult> adults = roster.adults().stream().collect(Collectors.toMap(Adult::id, adult -> adult));
        return new Addressees(roster.children(childIds).stream()
                .map(child -> new Family(
                        child.id(),
                        child.label(),
                        child.parentIds().stream()
                                .map(adults::get)
                                .filter(Objects::nonNull)
                                .map(parent -> new Parent(parent.name(), chats.get(parent.id())))
                                .toList()))
                .toList());
    }

    /** Each once, however many of the children are theirs. */
    public List<Long> chats() {
        return families.stream()
                .flatMap(family -> family.chats().stream())
                .distinct()
                .toList();
    }

    /** For each chat, its own children alone. */
    public Map<Long, List<String>> childrenByChat() {
        Map<Long, List<String>> children = new LinkedHashMap<>();
        for (Family family : families) {
            family.chats()
                    .forEach(chat -> children.computeIfAbsent(chat, unused -> new ArrayList<>())
                            .add(family.child()));
        }
        return children;
    }

    public List<String> childIdsOf(long chatId) {
        return families.stream()
                .filter(family -> family.chats().contains(chatId))
                .map(Family::childId)
                .toList();
    }

    public List<String> childIds() {
        return families.stream().map(Family::childId).toList();
    }

    public List<String> children() {
        return families.stream().map(Family::child).toList();
    }

    public List<String> unreachable() {
        return families.stream()
                .filter(family -> !family.reachable())
                .map(Family::child)
                .toList();
    }

    /** Telegram HTML: with their parents while that is short enough to read, else the children alone. */
    public String listing(int mostLines) {
        return families.size() <= mostLines
                ? Words.bullets(families.stream().map(Family::line).toList(), mostLines)
                : Html.escape(Words.some(children(), MOST_NAMED));
    }

    Addressees without(long chatId) {
        return new Addressees(families.stream()
                .map(family -> new Family(
                        family.childId(),
                        family.child(),
                        family.parents().stream()
                                .map(parent -> Objects.equals(parent.chatId(), chatId)
                                        ? new Parent(parent.name(), null)
                                        : parent)
                                .toList()))
                .toList());
    }
}
