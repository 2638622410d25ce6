package org.crier.dispatcher.audience;

import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.crier.dispatcher.chats.PublicChatResolver;
import org.crier.dispatcher.ledger.ReachabilityRepository;
import org.crier.dispatcher.ledger.UserRepository;
import org.crier.dispatcher.sending.DeliveryChannel;
import org.crier.dispatcher.sending.DeliveryChannel.Recipient;
import org.crier.dispatcher.sending.DeliveryLane;
import org.crier.model.delivery.Omission;
import org.crier.model.message.Audience;
import org.crier.model.message.ChannelId;
import org.crier.model.message.FormattedNotice;
import org.crier.model.people.Preferences;
import org.crier.model.people.User;
import org.crier.runtime.settings.Installation;
import org.jspecify.annotations.Nullable;

/** Reads a message's audience, those whom it concerns most first, a batch at a time. */
@Singleton
public class AudienceReader {
    /** Small enough to be garbage before the collector has to copy it. */
    private static final int BATCH = 200;

    /** A message to no more than these people overtakes a running broadcast. */
    private static final int FEW = 200;

    private final UserRepository users;
    private final List<DeliveryChannel> deliveryChannels;
    private final PublicChatResolver publicChats;
    private final ReachabilityRepository reachability;
    private final Installation installation;

    public AudienceReader(
            UserRepository users,
            @All List<DeliveryChannel> deliveryChannels,
            PublicChatResolver publicChats,
            ReachabilityRepository reachability,
            Installation installation) {
        this.reachability = reachability;
        this.users = users;
        this.deliveryChannels = deliveryChannels.stream()
                .sorted(Comparator.comparing(
                        deliveryChannel -> deliveryChannel.id().wireName()))
                .toList();
        this.publicChats = publicChats;
        this.installation = installation;
    }

    void walk(FormattedNotice message, RecipientChooser chooser, Instant cutoff, AudienceListener batcher) {
        Selection walk = new Selection(message, chooser, batcher);
        if (message.audience() instanceof Audience.People people) {
            List<Long> chats = people.chatIds();
            for (int from = 0; from < chats.size(); from += BATCH) {
                walk.named(
                        chats.subList(from, Math.min(chats.size(), from + BATCH)),
                        chats.size() <= FEW ? DeliveryLane.URGENT : DeliveryLane.GENERAL);
            }
        } else if (message.audience() instanceof Audience.Admins) {
            Set<Long> admins = new LinkedHashSet<>();
            Stream.concat(
                            installation.adminChats().stream(),
                            users.admins().stream().map(User::id))
                    .map(reachability::addressOf)
                    .forEach(admins::add);
            walk.admins(admins);
        } else if (message.audience() instanceof Audience.Everyone) {
            walk.broadcast(user -> user.active() && !user.createdAt().isAfter(cutoff), List.of());
        } else {
            walk.broadcast(subscribedBy(cutoff), publicChats.ids());
        }
    }

    /** The first part of {@link #walk} for a message to subscribers. */
    void walkListed(FormattedNotice message, RecipientChooser chooser, Instant cutoff, AudienceListener batcher) {
        new Selection(message, chooser, batcher).listed(subscribedBy(cutoff), new HashSet<>(publicChats.ids()));
    }

    private static Predicate<User> subscribedBy(Instant cutoff) {
        return user -> user.subscribedAt() != null && !user.subscribedAt().isAfter(cutoff);
    }

    private record Chosen(Recipient recipient, RecipientChoice choice) {
        static Chosen of(long chatId, @Nullable User user, RecipientChoice choice) {
            return new Chosen(new Recipient(chatId, user == null ? Preferences.DEFAULT : user.preferences()), choice);
        }
    }

    private final class Selection {
        private final Map<ChannelId, DeliveryChannel.Reach> reaches = new LinkedHashMap<>();
        private final RecipientChooser chooser;
        private final AudienceListener batcher;

        Selection(FormattedNotice message, RecipientChooser chooser, AudienceListener batcher) {
            this.chooser = chooser;
            this.batcher = batcher;
            deliveryChannels.stream()
                    .filter(deliveryChannel -> message.goesBy(deliveryChannel.id()))
                    .forEach(deliveryChannel -> reaches.put(deliveryChannel.id(), deliveryChannel.reach(message)));
        }

        void admins(Set<Long> chats) {
            Map<Long, User> known = users.byChat(chats);
            add(
                    chats.stream()
                            .map(chat -> Chosen.of(chat, known.get(chat), chooser.plain(chat)))
                            .toList(),
                    DeliveryLane.URGENT);
        }

        void named(List<Long> chats, DeliveryLane lane) {
            Map<Long, User> known = users.byChat(chats);
            List<Chosen> chosen = new ArrayList<>();
            for (long chat : chats) {
                User user = known.get(chat);
                if (user != null && !user.active() && chat > 0) {
                    batcher.miss(chat, "stopped the bot with /stop");
                } else {
                    chosen.add(Chosen.of(
                            chat,
                            user,
                            user == null
                                    ? chooser.plain(chat)
                                    : chooser.choose(user).orElse(chooser.plain(chat))));
                }
            }
            add(chosen, lane);
        }

        /** Nearly every user is a member, so testing that here is quicker than having the database filter them. */
        void broadcast(Predicate<User> member, List<Long> publicChatIds) {
            Set<Long> served = new HashSet<>(publicChatIds);
            listed(member, served);
            add(
                    publicChatIds.stream()
                            .map(chat -> Chosen.of(chat, null, chooser.plain(chat)))
                            .toList(),
                    DeliveryLane.GENERAL);
            users.forAll(
                    BATCH,
                    batch -> rank(batch, member.and(user -> !served.contains(reachability.addressOf(user.id())))));
            batcher.flush();
            batcher.flushTheRest();
        }

        void listed(Predicate<User> member, Set<Long> served) {
            if (!chooser.enrollments().isEmpty()) {
                users.forEnrollments(
                        chooser.enrollments(), BATCH, batch -> rank(batch, member.and(user -> served.add(user.id()))));
                batcher.flush();
            }
        }

        private void rank(List<User> batch, Predicate<User> wanted) {
            List<Chosen> chosen = new ArrayList<>();
            for (User user : batch) {
                if (!wanted.test(user)) {
                    continue;
                }
                Optional<RecipientChoice> choice = user.active() ? chooser.choose(user) : Optional.empty();
                if (choice.isPresent()) {
                    chosen.add(Chosen.of(user.id(), user, choice.get()));
                } else {
                    batcher.leaveOut(user.id(), user.active() ? chooser.omission(user) : Omission.STOPPED);
                }
            }
            BitSet reached = forEachChannel(
                    chosen, (channel, one) -> batcher.rank(one.recipient().chatId(), channel, one.choice()));
            for (int index = reached.nextClearBit(0); index < chosen.size(); index = reached.nextClearBit(index + 1)) {
                batcher.leaveOut(chosen.get(index).recipient().chatId(), Omission.CHANNELS);
            }
        }

        private void add(List<Chosen> chosen, DeliveryLane lane) {
            forEachChannel(
                    chosen, (channel, one) -> batcher.add(one.recipient().chatId(), channel, one.choice(), lane));
            batcher.flush();
        }

        /** @return the places of those whom some channel reaches */
        private BitSet forEachChannel(List<Chosen> chosen, BiConsumer<ChannelId, Chosen> action) {
            BitSet any = new BitSet(chosen.size());
            List<Recipient> recipients = chosen.stream().map(Chosen::recipient).toList();
            reaches.forEach((channel, reach) -> {
                Predicate<Recipient> reached = reach.within(recipients);
                for (int index = 0; index < chosen.size(); index++) {
                    if (reached.test(recipients.get(index))) {
                        any.set(index);
                        action.accept(channel, chosen.get(index));
                    }
                }
            });
            return any;
        }
    }
}
