package org.crier.dispatcher.audience;

import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.crier.dispatcher.ledger.UserRepository;
import org.crier.dispatcher.sending.Courier;
import org.crier.dispatcher.sending.Courier.Recipient;
import org.crier.dispatcher.sending.Lane;
import org.crier.model.message.Audience;
import org.crier.model.message.ChannelId;
import org.crier.model.message.FormattedNotice;
import org.crier.model.people.Preferences;
import org.crier.model.people.User;
import org.crier.runtime.settings.Installation;
import org.jspecify.annotations.Nullable;

/** Walks through a message's audience, those whom it concerns most first, a batch at a time. */
@Singleton
public class Recipients {
    /** Small enough to be garbage before the collector has to copy it. */
    private static final int BATCH = 200;

    /** A message to no more than these people overtakes a running broadcast. */
    private static final int FEW = 200;

    private final UserRepository users;
    private final List<Courier> couriers;
    private final PublicChats publicChats;
    private final Installation installation;

    public Recipients(
            UserRepository users, @All List<Courier> couriers, PublicChats publicChats, Installation installation) {
        this.users = users;
        this.couriers = couriers.stream()
                .sorted(Comparator.comparing(courier -> courier.id().wireName()))
                .toList();
        this.publicChats = publicChats;
        this.installation = installation;
    }

    void walk(FormattedNotice message, Chooser chooser, Instant cutoff, Spread spread) {
        Walk walk = new Walk(message, chooser, spread);
        if (message.audience() instanceof Audience.People people) {
            List<Long> chats = people.chatIds();
            for (int from = 0; from < chats.size(); from += BATCH) {
                walk.named(
                        chats.subList(from, Math.min(chats.size(), from + BATCH)),
                        chats.size() <= FEW ? Lane.URGENT : Lane.GENERAL);
            }
        } else if (message.audience() instanceof Audience.Admins) {
            Set<Long> admins = new LinkedHashSet<>(installation.adminChats());
            users.admins().forEach(admin -> admins.add(admin.id()));
            walk.admins(admins);
        } else if (message.audience() instanceof Audience.Everyone) {
            walk.crowd(user -> user.active() && !user.createdAt().isAfter(cutoff), List.of());
        } else {
            walk.crowd(
                    user -> user.active()
                            && user.subscribedAt() != null
                            && !user.subscribedAt().isAfter(cutoff),
                    publicChats.ids());
        }
    }

    private record Chosen(Recipient recipient, Choice choice) {
        static Chosen of(long chatId, @Nullable User user, Choice choice) {
            return new Chosen(new Recipient(chatId, user == null ? Preferences.DEFAULT : user.preferences()), choice);
        }
    }

    private final class Walk {
        private final Map<ChannelId, Courier.Reach> reaches = new LinkedHashMap<>();
        private final Chooser chooser;
        private final Spread spread;

        Walk(FormattedNotice message, Chooser chooser, Spread spread) {
            this.chooser = chooser;
            this.spread = spread;
            couriers.stream()
                    .filter(courier -> message.goesBy(courier.id()))
                    .forEach(courier -> reaches.put(courier.id(), courier.reach(message)));
        }

        void admins(Set<Long> chats) {
            Map<Long, User> known = users.byChat(chats);
            add(
                    chats.stream()
                            .map(chat -> Chosen.of(chat, known.get(chat), Choice.PLAIN))
                            .toList(),
                    Lane.URGENT);
        }

        void named(List<Long> chats, Lane lane) {
            Map<Long, User> known = users.byChat(chats);
            List<Chosen> chosen = new ArrayList<>();
            for (long chat : chats) {
                User user = known.get(chat);
                if (user != null && !user.active() && chat > 0) {
                    spread.miss(chat, "stopped the bot with /stop");
                } else {
                    chosen.add(Chosen.of(
                            chat,
                            user,
                            user == null ? Choice.PLAIN : chooser.choose(user).orElse(Choice.PLAIN)));
                }
            }
            add(chosen, lane);
        }

        /** Nearly every user is a member, so testing that here is quicker than having the database filter them. */
        void crowd(Predicate<User> member, List<Long> publicChatIds) {
            Set<Long> served = new HashSet<>(publicChatIds);
            if (!chooser.enrollments().isEmpty()) {
                users.forEnrollments(
                        chooser.enrollments(), BATCH, batch -> rank(batch, member.and(user -> served.add(user.id()))));
                spread.flush();
            }
            add(
                    publicChatIds.stream()
                            .map(chat -> Chosen.of(chat, null, Choice.PLAIN))
                            .toList(),
                    Lane.GENERAL);
            users.forAll(BATCH, batch -> rank(batch, member.and(user -> !served.contains(user.id()))));
            spread.flush();
            spread.flushTheRest();
        }

        private void rank(List<User> batch, Predicate<User> wanted) {
            List<Chosen> chosen = new ArrayList<>();
            for (User user : batch) {
                if (wanted.test(user)) {
                    chooser.choose(user).ifPresent(choice -> chosen.add(Chosen.of(user.id(), user, choice)));
                }
            }
            forEachChannel(chosen, (channel, one) -> spread.rank(one.recipient().chatId(), channel, one.choice()));
        }

        private void add(List<Chosen> chosen, Lane lane) {
            forEachChannel(chosen, (channel, one) -> spread.add(one.recipient().chatId(), channel, one.choice(), lane));
            spread.flush();
        }

        private void forEachChannel(List<Chosen> chosen, BiConsumer<ChannelId, Chosen> action) {
            List<Recipient> recipients = chosen.stream().map(Chosen::recipient).toList();
            reaches.forEach((channel, reach) -> {
                Predicate<Recipient> reached = reach.within(recipients);
                chosen.stream()
                        .filter(one -> reached.test(one.recipient()))
                        .forEach(one -> action.accept(channel, one));
            });
        }
    }
}
