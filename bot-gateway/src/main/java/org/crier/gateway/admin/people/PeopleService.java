package org.crier.gateway.admin.people;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.crier.clients.DispatcherRestClient;
import org.crier.gateway.college.notices.NoticeQuery;
import org.crier.gateway.people.UserRepository;
import org.crier.gateway.people.UserSearchRepository;
import org.crier.kit.store.RecordRepository;
import org.crier.model.delivery.DispatcherApi;
import org.crier.model.message.Channel;
import org.crier.model.people.User;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jspecify.annotations.Nullable;

/** Finds people, and says what became of their messages. */
@Singleton
public class PeopleService {
    /** @param active a message would reach them; {@code state} says why not */
    public record Summary(
            long chatId,
            String name,
            @Nullable String username,
            @Nullable String enrollment,
            boolean active,
            String state,
            Instant lastActiveAt) {}

    public record Details(Summary person, User user, DispatcherApi.History history) {}

    private final UserRepository users;
    private final UserSearchRepository userSearch;
    private final DispatcherRestClient dispatcher;

    public PeopleService(
            UserRepository users, UserSearchRepository userSearch, @RestClient DispatcherRestClient dispatcher) {
        this.users = users;
        this.userSearch = userSearch;
        this.dispatcher = dispatcher;
    }

    public RecordRepository.Slice<Summary> search(String words, int offset, int limit) {
        RecordRepository.Slice<User> found =
                userSearch.search(NoticeQuery.of(words).terms(), offset, limit);
        return new RecordRepository.Slice<>(
                found.items().stream().map(this::summary).toList(), found.total());
    }

    public Optional<Details> get(String chatId) {
        return Optional.of(chatId)
                .filter(id -> id.matches("-?\\d{1,18}"))
                .map(Long::valueOf)
                .flatMap(users::get)
                .map(user -> new Details(summary(user), user, dispatcher.history(new DispatcherApi.Person(user.id()))));
    }

    private Summary summary(User user) {
        Optional<String> obstacle = obstacle(user);
        String roles = user.roles().stream()
                .sorted()
                .map(role -> role.name().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(", "));
        Instant seen = user.seenAt();
        return new Summary(
                user.id(),
                user.name().isBlank() ? "Chat " + user.id() : user.name(),
                user.username(),
                user.profile().enrollment(),
                obstacle.isEmpty(),
                obstacle.orElse(
                        user.subscribedAt() == null ? roles : roles.isEmpty() ? "subscribed" : "subscribed, " + roles),
                seen == null || seen.isBefore(user.returnedAt()) ? user.returnedAt() : seen);
    }

    private Optional<String> obstacle(User user) {
        if (user.subscribedAt() == null && user.roles().isEmpty()) {
            return Optional.of("not subscribed");
        }
        if (!user.active()) {
            return Optional.of("stopped the bot");
        }
        return user.preferences().mutedChannels().size() == Channel.values().length
                ? Optional.of("turned every channel off")
                : userSearch.refusalOf(user);
    }
}
