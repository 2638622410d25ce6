package org.crier.dispatcher.reports;

import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.dispatcher.ledger.FanOut;
import org.crier.dispatcher.ledger.FanOutRepository;
import org.crier.dispatcher.ledger.LedgerRepository;
import org.crier.dispatcher.ledger.OmissionRepository;
import org.crier.dispatcher.ledger.UserRepository;
import org.crier.kit.topics.ServiceMessage;
import org.crier.model.delivery.DeliveryReport;
import org.crier.model.delivery.DispatcherApi;
import org.crier.model.delivery.LedgerRow;
import org.crier.model.delivery.Omission;
import org.crier.model.delivery.OmittedChats;
import org.crier.model.delivery.Outcome;
import org.crier.model.message.Audience;
import org.crier.model.message.ChannelId;
import org.crier.model.people.User;
import org.jspecify.annotations.Nullable;

/** Answers "who was left out?" of a message, and "what became of each message?" of a person. */
@Singleton
public class RecipientHistory {
    private static final int RECENT = 40;

    private final FanOutRepository fanOuts;
    private final LedgerRepository ledger;
    private final OmissionRepository omissions;
    private final UserRepository users;

    public RecipientHistory(
            FanOutRepository fanOuts, LedgerRepository ledger, OmissionRepository omissions, UserRepository users) {
        this.fanOuts = fanOuts;
        this.ledger = ledger;
        this.omissions = omissions;
        this.users = users;
    }

    public List<DeliveryReport.LeftOut> leftOut(String messageId) {
        return omissions.firstParts(messageId).stream()
                .sorted(Comparator.comparing(OmittedChats::setting))
                .map(part -> new DeliveryReport.LeftOut(
                        part.setting(),
                        part.setting().words(),
                        part.count(),
                        users.byChat(part.chatIds()).values().stream()
                                .map(user -> new DeliveryReport.Person(user.id(), user.name()))
                                .sorted(Comparator.comparing(DeliveryReport.Person::name))
                                .toList()))
                .toList();
    }

    public DispatcherApi.History of(long chatId) {
        User user = users.byChat(List.of(chatId)).get(chatId);
        Map<String, List<LedgerRow>> rows = ledger.latestOf(chatId, 4 * RECENT).stream()
                .filter(row -> !ServiceMessage.isOne(row.messageId()))
                .collect(Collectors.groupingBy(LedgerRow::messageId));
        Stream<FanOut> notices =
                fanOuts
                        .listByIds(fanOuts.search("", 0, RECENT).stream()
                                .map(FanOut::id)
                                .toList())
                        .stream()
                        .filter(record -> !rows.containsKey(record.id())
                                && isPublic(record)
                                && user != null
                                && (user.subscribedAt() != null || user.roles().isEmpty()));
        List<FanOut> recent = Stream.concat(fanOuts.listByIds(rows.keySet()).stream(), notices)
                .sorted(Comparator.comparing(FanOut::cutoff).reversed())
                .limit(RECENT)
                .toList();
        Map<String, Omission> settings =
                omissions.of(chatId, recent.stream().map(FanOut::id).toList());
        return new DispatcherApi.History(
                ledger.countSentTo(chatId),
                recent.stream()
                        .flatMap(record -> rows.containsKey(record.id())
                                ? rows.getOrDefault(record.id(), List.of()).stream()
                                        .map(row -> entry(
                                                record,
                                                row.channelId(),
                                                row.outcome(),
                                                null,
                                                Objects.toString(row.reason(), "")))
                                : Stream.of(
                                        withoutRow(record, Objects.requireNonNull(user), settings.get(record.id()))))
                        .toList());
    }

    private DispatcherApi.HistoryEntry withoutRow(FanOut record, User user, @Nullable Omission setting) {
        if (setting != null) {
            return entry(record, null, null, setting, setting.words());
        }
        if (user.subscribedAt() == null || user.subscribedAt().isAfter(record.cutoff())) {
            return entry(record, null, null, null, "was not subscribed then");
        }
        if (record.trimmed()) {
            return entry(record, null, null, null, "the details are no longer kept");
        }
        boolean underWay = record.finishedAt() == null
                || ledger.countOf(record.id())
                        < record.totals().values().stream()
                                .mapToInt(Integer::intValue)
                                .sum();
        return underWay
                ? entry(record, null, Outcome.RETRYING, null, "their turn has not come yet")
                : entry(record, null, null, null, "left out by their settings of that time");
    }

    private static boolean isPublic(FanOut record) {
        return record.noticeId() != null
                || (record.body() != null && record.body().audience() instanceof Audience.Subscribers);
    }

    private static DispatcherApi.HistoryEntry entry(
            FanOut record,
            @Nullable ChannelId channel,
            @Nullable Outcome outcome,
            @Nullable Omission setting,
            String reason) {
        return new DispatcherApi.HistoryEntry(
                record.id(), record.noticeId(), record.title(), record.cutoff(), channel, outcome, setting, reason);
    }
}
