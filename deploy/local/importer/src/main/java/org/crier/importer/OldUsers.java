package org.crier.importer;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Updates;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.model.Ids;
import org.crier.model.InvalidInput;
import org.crier.model.delivery.PushDevices;
import org.crier.model.message.Channel;
import org.crier.model.people.Preferences;
import org.crier.model.people.Profile;
import org.crier.model.people.User;
import org.crier.runtime.store.Database;
import org.crier.runtime.store.Store;

/** Carries subscribers over. What a person has since chosen in Crier, such as to stop or to be forgotten, stands. */
final class OldUsers {
    /** A chat's old state when it was last imported, under a hash of its id. Only a change of that is applied again. */
    record Mark(String id, boolean active) {}

    private final Store<User> users;
    private final Store<Mark> marks;
    private final Store<PushDevices> devices;
    private final List<Long> defaultChats;
    private final Instant now;
    private final Set<Long> met = new HashSet<>();

    OldUsers(Database database, List<Long> defaultChats, Instant now) {
        this.users = database.users();
        this.marks = database.store("ImportedUsers", Mark.class);
        this.devices = database.store(PushDevices.COLLECTION, PushDevices.class);
        this.defaultChats = defaultChats;
        this.now = now;
    }

    /** Of two documents for one chat, the one that is taken first counts. */
    static List<OldDocument> latestFirst(List<OldDocument> documents) {
        return documents.stream()
                .sorted(Comparator.comparing((OldDocument old) ->
                                old.timeOrCreation("updated_at", "last_active", "created_at", "registered_at"))
                        .reversed())
                .toList();
    }

    boolean take(OldDocument old) {
        String id = old.required("chat_id", "user_id");
        InvalidInput.unless(id.matches("-?[1-9]\\d{0,17}"), "chat_id or user_id is not a Telegram id");
        long chat = Long.parseLong(id);
        if (!met.add(chat)) {
            return false;
        }
        List<PushDevices.Device> browsers = old.list("push_subscriptions", "webpush_subscriptions").stream()
                .flatMap(OldUsers::device)
                .distinct()
                .toList();
        Instant since = Collections.min(List.of(now, old.timeOrCreation("created_at", "registered_at")));
        String name = Stream.of("first_name", "last_name")
                .flatMap(field -> old.text(field).stream())
                .collect(Collectors.joining(" "));
        boolean active = defaultChats.contains(chat)
                || old.flag("is_active", "subscription_active").orElse(false);
        return take(
                new User(
                        chat,
                        name,
                        old.textOrNull("username"),
                        active,
                        since,
                        since,
                        since,
                        Set.of(),
                        Profile.EMPTY,
                        preferences(old, !browsers.isEmpty())),
                browsers);
    }

    /** The Python bot sent every notice to its default chat, whether or not that was a user. */
    long subscribeDefaultChats() {
        return defaultChats.stream()
                .filter(chat -> take(
                        new User(chat, "", null, true, now, now, now, Set.of(), Profile.EMPTY, Preferences.DEFAULT),
                        List.of()))
                .count();
    }

    private boolean take(User user, List<PushDevices.Device> browsers) {
        Mark mark = new Mark(Ids.of("imported", String.valueOf(user.id())), user.active());
        Optional<Mark> earlier = marks.get(mark.id());
        if (earlier.equals(Optional.of(mark))) {
            return false;
        }
        if (earlier.isPresent()) {
            users.update(user.id(), Updates.set("active", user.active()));
        } else if (!users.insert(user) && user.active()) {
            // A group is known, but neither active nor subscribed, from the moment that the bot is added to it.
            users.updateIf(
                    Filters.and(Filters.eq("_id", user.id()), Filters.eq("subscribedAt", null)),
                    user.id() < 0
                            ? Updates.combine(Updates.set("subscribedAt", now), Updates.set("active", true))
                            : Updates.set("subscribedAt", now));
        }
        if (earlier.isEmpty() && !browsers.isEmpty()) {
            devices.insert(new PushDevices(user.id(), browsers));
        }
        marks.put(mark);
        return true;
    }

    private static Stream<PushDevices.Device> device(OldDocument subscription) {
        String endpoint = subscription.textOrNull("endpoint");
        String key = subscription.textOrNull("keys.p256dh", "p256dh");
        String auth = subscription.textOrNull("keys.auth", "auth");
        return endpoint == null || key == null || auth == null
                ? Stream.empty()
                : Stream.of(new PushDevices.Device(endpoint, key, auth));
    }

    /** A channel is muted only where the other can reach them, so that no subscriber falls silent. */
    private static Preferences preferences(OldDocument old, boolean hasBrowser) {
        Set<Channel> muted = Set.of();
        if (hasBrowser
                && !old.flag("notification_preferences.webpush", "notification_preferences.web_push")
                        .orElse(true)) {
            muted = Set.of(Channel.WEB_PUSH);
        } else if (hasBrowser && !old.flag("notification_preferences.telegram").orElse(true)) {
            muted = Set.of(Channel.TELEGRAM);
        }
        return new Preferences(Set.of(), false, false, List.of(), List.of(), null, null, false, muted);
    }
}
