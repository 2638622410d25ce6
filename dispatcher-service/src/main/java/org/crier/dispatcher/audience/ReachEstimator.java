package org.crier.dispatcher.audience;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.ZonedDateTime;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.crier.dispatcher.drives.DriveRepository;
import org.crier.dispatcher.ledger.ReachabilityRepository;
import org.crier.dispatcher.ledger.UserRepository;
import org.crier.dispatcher.sending.DeliveryLane;
import org.crier.model.delivery.DeliveryReport;
import org.crier.model.delivery.DispatcherApi;
import org.crier.model.delivery.Omission;
import org.crier.model.delivery.Reachability;
import org.crier.model.message.ChannelId;
import org.crier.model.message.FormattedNotice;
import org.crier.model.people.User;

/** Counts whom a message would reach, by the same choice that sending it would make. */
@Singleton
public class ReachEstimator {
    private final AudienceReader audience;
    private final ReachabilityRepository reachability;
    private final UserRepository users;
    private final DriveRepository drives;
    private final JobMarkRepository marks;
    private final Clock clock;

    public ReachEstimator(
            AudienceReader audience,
            ReachabilityRepository reachability,
            UserRepository users,
            DriveRepository drives,
            JobMarkRepository marks,
            Clock clock) {
        this.drives = drives;
        this.marks = marks;
        this.audience = audience;
        this.reachability = reachability;
        this.users = users;
        this.clock = clock;
    }

    public DispatcherApi.Reach of(FormattedNotice message) {
        List<Reachability> refusals = reachability.refusals();
        Map<Long, User> refused =
                users.byChat(refusals.stream().map(Reachability::id).toList());
        Count count = new Count(refusals.stream()
                .filter(note -> note.blocks(refused.get(note.id())))
                .map(Reachability::id)
                .collect(Collectors.toSet()));
        RecipientChooser chooser = new RecipientChooser(
                message, Set.of(), () -> DriveStakes.of(message, drives, marks), ZonedDateTime.now(clock));
        audience.walk(message, chooser, clock.instant(), count);
        int channels = (int) count.reached.stream().filter(chat -> chat < 0).count();
        count.unreachable.removeAll(count.reached);
        return new DispatcherApi.Reach(
                count.reached.size() - channels,
                count.numbers.size(),
                channels,
                count.unreachable.size(),
                chooser.enrollments().size() - count.numbers.size(),
                count.leftOut.entrySet().stream()
                        .map(each -> new DeliveryReport.LeftOut(
                                each.getKey(), each.getKey().words(), each.getValue(), List.of()))
                        .toList());
    }

    private static final class Count implements AudienceListener {
        private final Set<Long> blocked;
        private final Set<Long> reached = new HashSet<>();
        private final Set<Long> unreachable = new HashSet<>();
        private final Set<String> numbers = new HashSet<>();
        private final Map<Omission, Integer> leftOut = new EnumMap<>(Omission.class);

        Count(Set<Long> blocked) {
            this.blocked = blocked;
        }

        @Override
        public void add(long chatId, ChannelId channel, RecipientChoice choice, DeliveryLane lane) {
            rank(chatId, channel, choice);
        }

        @Override
        public void rank(long chatId, ChannelId channel, RecipientChoice choice) {
            if (channel.equals(ChannelId.TELEGRAM) && blocked.contains(chatId)) {
                unreachable.add(chatId);
            } else {
                reached.add(chatId);
                Optional.ofNullable(choice.listed()).ifPresent(row -> numbers.add(row.enrollment()));
            }
        }

        @Override
        public void miss(long chatId, String reason) {
            unreachable.add(chatId);
        }

        @Override
        public void leaveOut(long chatId, Omission setting) {
            leftOut.merge(setting, 1, Integer::sum);
        }

        @Override
        public void flush() {}

        @Override
        public void flushTheRest() {}
    }
}
