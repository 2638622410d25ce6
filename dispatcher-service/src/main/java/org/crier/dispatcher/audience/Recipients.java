package org.crier.dispatcher.audience;

import com.mongodb.client.model.Filters;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.bson.conversions.Bson;
import org.crier.dispatcher.sending.Lane;
import org.crier.model.delivery.PushDevices;
import org.crier.model.message.Audience;
import org.crier.model.message.Channel;
import org.crier.model.message.FormattedNotice;
import org.crier.model.people.Role;
import org.crier.model.people.User;
import org.crier.runtime.settings.Installation;
import org.crier.runtime.store.Database;
import org.crier.runtime.store.Documents;
import org.crier.runtime.store.Store;
import org.jspecify.annotations.Nullable;

/** Walks through a message's audience, those whom it concerns most first, a batch at a time. */
@Singleton
public class Recipients {
    /** Small enough to be garbage before the collector has to copy it. */
    private static final int BATCH = 200;

    /** A message to no more than these people overtakes a running broadcast. */
    private static final int FEW = 200;

    private final Store<User> users;
    private final Store<PushDevices> devices;
    private final PublicChats publicChats;
    private final Installation installation;

    public Recipients(Database database, PublicChats publicChats, Installation installation) {
        this.users = database.users();
        this.devices = database.store(PushDevices.COLLECTION, PushDevices.class);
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
            users.find(Filters.eq("roles", Documents.value(Role.ADMIN))).forEach(admin -> admins.add(admin.id()));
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

    private final class Walk {
        private final FormattedNotice message;
        private final Chooser chooser;
        private final Spread spread;
        private final boolean push;

        Walk(FormattedNotice message, Chooser chooser, Spread spread) {
            this.message = message;
            this.chooser = chooser;
            this.spread = spread;
            this.push = message.goesBy(Channel.WEB_PUSH)
                    && message.copies().isEmpty()
                    && devices.first(Store.ALL).isPresent();
        }

        void admins(Set<Long> chats) {
            Set<Long> withDevice = withDevice(chats);
            Map<Long, User> known = byId(chats);
            chats.forEach(chat -> add(chat, known.get(chat), Choice.PLAIN, Lane.URGENT, withDevice));
            spread.flush();
        }

        void named(List<Long> chats, Lane lane) {
            Set<Long> withDevice = withDevice(chats);
            Map<Long, User> known = byId(chats);
            for (long chat : chats) {
                User user = known.get(chat);
                if (user != null && !user.active() && chat > 0) {
                    spread.miss(chat, "stopped the bot with /stop");
                } else {
                    add(
                            chat,
                            user,
                            user == null ? Choice.PLAIN : chooser.choose(user).orElse(Choice.PLAIN),
                            lane,
                            withDevice);
                }
            }
            spread.flush();
        }

        /** Nearly every user is a member, so testing that here is quicker than having the database filter them. */
        void crowd(Predicate<User> member, List<Long> channels) {
            Set<Long> served = new HashSet<>(channels);
            if (!chooser.enrollments().isEmpty()) {
                pass(
                        Filters.in("profile.enrollment", chooser.enrollments()),
                        member.and(user -> served.add(user.id())));
            }
            channels.forEach(chat -> add(chat, null, Choice.PLAIN, Lane.GENERAL, Set.of()));
            spread.flush();
            pass(Store.ALL, member.and(user -> !served.contains(user.id())));
            spread.flushTheRest();
        }

        private void pass(Bson candidates, Predicate<User> wanted) {
            users.inBatches(candidates, BATCH, batch -> {
                Set<Long> withDevice = withDevice(batch.stream().map(User::id).toList());
                for (User user : batch) {
                    if (wanted.test(user)) {
                        chooser.choose(user)
                                .ifPresent(choice -> channels(user.id(), user, withDevice)
                                        .forEach(channel -> spread.rank(user.id(), channel, choice)));
                    }
                }
            });
            spread.flush();
        }

        private void add(long chat, @Nullable User user, Choice choice, Lane lane, Set<Long> withDevice) {
            channels(chat, user, withDevice).forEach(channel -> spread.add(chat, channel, choice, lane));
        }

        private Set<Channel> channels(long chat, @Nullable User user, Set<Long> withDevice) {
            Set<Channel> muted = user == null ? Set.of() : user.preferences().mutedChannels();
            Set<Channel> open = EnumSet.noneOf(Channel.class);
            // Photos and files have no other way to go.
            if (message.goesBy(Channel.TELEGRAM)
                    && (!muted.contains(Channel.TELEGRAM) || !message.copies().isEmpty())) {
                open.add(Channel.TELEGRAM);
            }
            if (withDevice.contains(chat) && !muted.contains(Channel.WEB_PUSH)) {
                open.add(Channel.WEB_PUSH);
            }
            return open;
        }

        private Set<Long> withDevice(Collection<Long> chats) {
            return push
                    ? devices.getAll(chats).stream()
                            .filter(own -> !own.devices().isEmpty())
                            .map(PushDevices::id)
                            .collect(Collectors.toSet())
                    : Set.of();
        }

        private Map<Long, User> byId(Collection<Long> chats) {
            return users.getAll(chats).stream().collect(Collectors.toMap(User::id, user -> user));
        }
    }
}
