package org.crier.dispatcher.reminders;

import io.quarkus.mongodb.panache.common.MongoEntity;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.crier.dispatcher.ledger.UserRepository;
import org.crier.kit.topics.Publisher;
import org.crier.model.Times;
import org.crier.model.delivery.DispatcherApi;
import org.crier.model.notice.Category;
import org.crier.model.notice.CriteriaVerdict;
import org.crier.model.people.Preferences;
import org.crier.model.people.User;

/** Reminds those who asked, and those known to be eligible, unless they have applied. */
@Singleton
public class ReminderService {
    @MongoEntity(collection = "ReminderWishes")
    record Wish(String id, String deadlineId, long chatId, boolean remind) {}

    private final ReminderWishRepository wishes;
    private final UserRepository users;
    private final ReminderSchedule schedule;
    private final Publisher publisher;
    private final Times times;
    private final Clock clock;

    public ReminderService(
            ReminderWishRepository wishes,
            UserRepository users,
            ReminderSchedule schedule,
            Publisher publisher,
            Times times,
            Clock clock) {
        this.wishes = wishes;
        this.users = users;
        this.schedule = schedule;
        this.publisher = publisher;
        this.times = times;
        this.clock = clock;
    }

    public DispatcherApi.ReminderPlan wish(DispatcherApi.ReminderWish wish) {
        Optional<Deadline> deadline = schedule.ofPosting(wish.threadId(), clock.instant());
        if (deadline.isEmpty()) {
            return new DispatcherApi.ReminderPlan(null, List.of());
        }
        wishes.saveAll(deadline.get().threads().stream()
                .map(thread -> new Wish(thread + "/" + wish.chatId(), thread, wish.chatId(), wish.remind()))
                .toList());
        if (deadline.get().halt() != null) {
            return new DispatcherApi.ReminderPlan(null, List.of());
        }
        return new DispatcherApi.ReminderPlan(
                deadline.get().at(),
                deadline.get().times().stream()
                        .filter(time -> wish.remind() && time.isAfter(clock.instant()))
                        .toList(),
                deadline.get().isDay());
    }

    /** A reminder's id comes from its deadline and time, so one that a crash repeats is sent once. */
    public void sendDue() {
        Instant now = clock.instant();
        for (Deadline deadline : schedule.due(now)) {
            Instant time = deadline.due(now).orElseThrow();
            List<Long> chats = recipients(deadline);
            if (!chats.isEmpty()) {
                publisher.send(deadline.reminder(time, chats, times));
            }
            schedule.reminded(deadline, time);
        }
    }

    public long erase(long chatId) {
        return wishes.erase(chatId);
    }

    private List<Long> recipients(Deadline deadline) {
        Map<Long, Boolean> said = new LinkedHashMap<>();
        // After two drives are merged, whoever has applied under either posting is spared.
        deadline.threads()
                .forEach(thread -> wishes.forDeadline(
                        thread,
                        1000,
                        batch -> batch.forEach(wish -> said.merge(wish.chatId(), wish.remind(), Boolean::logicalAnd))));
        if (deadline.eligibility() != null) {

            users.forSubscribers(
                    1000,
                    batch -> batch.stream()
                            .filter(user -> byDefault(user, deadline))
                            .forEach(user -> said.putIfAbsent(user.id(), true)));
        }
        return said.entrySet().stream()
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .toList();
    }

    private static boolean byDefault(User user, Deadline deadline) {
        Preferences preferences = user.preferences();

        return !preferences.remindOnlyOnRequest()
                && Collections.disjoint(preferences.mutedCategories(), Set.of(Category.JOB_POSTING, Category.REMINDER))
                && !preferences.mutes(deadline.company())
                && CriteriaVerdict.of(deadline.eligibility(), user.profile()).fitsAsFarAsKnown();
    }
}
