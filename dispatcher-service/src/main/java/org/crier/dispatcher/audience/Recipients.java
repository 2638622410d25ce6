package org.crier.dispatcher.audience;

import com.mongodb.client.model.Filters;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.bson.conversions.Bson;
import org.crier.dispatcher.sending.Lane;
import org.crier.model.delivery.PushDevices;
import org.crier.model.message.About;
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
    private static final int BATCH = 1000;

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
            walk.crowd(Filters.and(Filters.eq("active", true), Filters.lte("createdAt", cutoff)), List.of());
        } else {
            walk.crowd(Filters.and(Filters.eq("active", true), Filters.lte("subscribedAt", cutoff)), publicChats.ids());
        }
    }

    private final class Walk {
        private final FormattedNotice message;
        private final Chooser chooser;
        private final Spread spread;
        private final boolean push;

        /** Those of the earlier passes, sorted: eight bytes for each. */
        private long[] served = {};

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

        void crowd(Bson members, List<Long> channels) {
            Bson crowd = channels.isEmpty() ? members : Filters.and(members, Filters.nin("_id", channels));
            if (!chooser.enrollments().isEmpty()) {
                pass(Filters.and(crowd, Filters.in("profile.enrollment", chooser.enrollments())), Choice.Concern.NAMED);
            }
            channels.forEach(chat -> add(chat, null, Choice.PLAIN, Lane.GENERAL, Set.of()));
            spread.flush();
            About about = message.about();
            if (about != null && (about.company() != null || about.eligibility() != null)) {
                Bson follows = Filters.exists("preferences.followedCompanies.0");
                pass(
                        Filters.and(
                                crowd,
                                about.eligibility() == null
                                        ? follows
                                        : Filters.or(follows, Filters.exists("profile.programme"))),
                        Choice.Concern.INTERESTED);
            }
            pass(crowd, Choice.Concern.GENERAL);
        }

        /** Serves those with at least this concern. The last pass takes all who are left, whatever changed meanwhile. */
        private void pass(Bson candidates, Choice.Concern least) {
            LongStream.Builder taken = LongStream.builder();
            users.inBatches(candidates, BATCH, batch -> {
                Set<Long> withDevice = withDevice(batch.stream().map(User::id).toList());
                for (User user : batch) {
                    Optional<Choice> choice =
                            Arrays.binarySearch(served, user.id()) >= 0 ? Optional.empty() : chooser.choose(user);
                    if (choice.isPresent() && choice.get().concern().compareTo(least) <= 0) {
                        add(
                                user.id(),
                                user,
                                choice.get(),
                                choice.get().concern() == Choice.Concern.NAMED ? Lane.URGENT : Lane.GENERAL,
                                withDevice);
                        if (least != Choice.Concern.GENERAL) {
                            taken.add(user.id());
                        }
                    }
                }
                spread.flush();
            });
            served = LongStream.concat(Arrays.stream(served), taken.build())
                    .sorted()
                    .toArray();
        }

        private void add(long chat, @Nullable User user, Choice choice, Lane lane, Set<Long> withDevice) {
            Set<Channel> muted = user == null ? Set.of() : user.preferences().mutedChannels();
            // Photos and files have no other way to go.
            if (message.goesBy(Channel.TELEGRAM)
                    && (!muted.contains(Channel.TELEGRAM) || !message.copies().isEmpty())) {
                spread.add(chat, Channel.TELEGRAM, choice, lane);
            }
            if (withDevice.contains(chat) && !muted.contains(Channel.WEB_PUSH)) {
                spread.add(chat, Channel.WEB_PUSH, choice, lane);
            }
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
