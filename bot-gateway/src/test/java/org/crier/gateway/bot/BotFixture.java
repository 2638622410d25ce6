package org.crier.gateway.bot;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.crier.gateway.bot.RecordedReplies.Said;
import org.crier.gateway.college.profile.NumberService;
import org.crier.gateway.college.profile.StudentService;
import org.crier.gateway.people.BanRepository;
import org.crier.gateway.people.PermissionService;
import org.crier.gateway.people.ReachabilityRepository;
import org.crier.gateway.people.UserChoicesRepository;
import org.crier.gateway.people.UserRepository;
import org.crier.kit.BotName;
import org.crier.kit.problems.OpenProblems;
import org.crier.model.Times;
import org.crier.model.message.Button;
import org.crier.model.people.Profile;
import org.crier.model.people.User;
import org.crier.runtime.settings.Env;
import org.crier.runtime.settings.Installation;
import org.crier.runtime.store.Database;
import org.crier.telegram.api.Account;
import org.crier.telegram.api.BotApi;
import org.crier.telegram.api.Chat;
import org.crier.telegram.api.ChatMessage;
import org.crier.telegram.api.Update;
import org.crier.testing.TestClock;
import org.crier.testing.TestDatabase;
import org.jspecify.annotations.Nullable;

/** The real router on a real database, with people to talk to it. */
public final class BotFixture {
    public static final long ADMIN = 1;

    public final TestClock clock = new TestClock("2026-03-02T04:30:00Z");
    public final Times times = new Times(clock.getZone());
    public final Routes routes = new Routes();
    public final RecordedReplies replies = new RecordedReplies(true);
    public final Api api = new Api();
    public final Database database;
    public final UserRepository users;
    public final PermissionService permissions;
    public final StudentService students;
    public final MenuPublisher menus;
    public final UpdateRouter router;

    private final AtomicLong ids = new AtomicLong();

    /** The calls to Telegram that are not answers. */
    public static final class Api extends BotApi {
        public final List<String> toasts = new CopyOnWriteArrayList<>();

        Api() {
            super("http://telegram.invalid", "1:test", false);
        }

        @Override
        public CompletableFuture<Account> getMe() {
            return CompletableFuture.completedFuture(new Account(99, "Crier", null, "CrierBot"));
        }

        @Override
        public CompletableFuture<Boolean> setMenu(@Nullable Long chatId, List<MenuEntry> menu) {
            return CompletableFuture.completedFuture(true);
        }

        @Override
        public CompletableFuture<Boolean> answerPress(String pressId, String toast) {
            return CompletableFuture.completedFuture(toasts.add(toast));
        }
    }

    public BotFixture() {
        this(TestDatabase.ofService(), Map.of());
    }

    public BotFixture(Database database, Map<String, String> settings) {
        this.database = database;
        this.users = new UserRepository(clock);
        this.permissions = new PermissionService(
                users,
                new Installation(clock.getZone(), List.of(ADMIN), "https://crier.example"),
                new BanRepository(),
                new ReachabilityRepository(),
                new Env(settings));
        this.students = new StudentService(
                users,
                new UserChoicesRepository(),
                new NumberService(users, (topic, key, value) -> {}, new Env(settings)));
        this.menus = new MenuPublisher(api, routes, permissions);
        this.router = new UpdateRouter(
                routes,
                new ChatEvents(
                        users,
                        permissions,
                        new ReachabilityRepository(),
                        menus,
                        new OpenProblems(database, () -> (topic, key, value) -> {}, clock),
                        clock),
                users,
                permissions,
                new BotName(api),
                clock);
        with(new SubscriptionCommands(users, permissions, menus, routes, times));
    }

    public void setProfile(long chatId, Profile profile) {
        students.save(users.get(chatId).orElseThrow(), profile);
    }

    public BotFixture with(BotFeature... features) {
        Stream.of(features).forEach(feature -> feature.register(routes));

        return this;
    }

    /** @param chatId negative for a group */
    public Talk chat(long chatId) {
        return new Talk(chatId);
    }

    public final class Talk {
        private final long chatId;

        private Talk(long chatId) {
            this.chatId = chatId;
        }

        public Update typing(String text) {
            return new Update(ids.incrementAndGet(), message(text), null, null);
        }

        public Update pressing(String action) {
            return new Update(
                    ids.incrementAndGet(), null, new Update.Press("press", account(), message(""), action), null);
        }

        /** @return all that they read in answer, toast included */
        public String says(String text) {
            return route(typing(text));
        }

        public String sends(String action) {
            return route(pressing(action));
        }

        /** Presses the button of the last message whose label is, or else has, these words. */
        public String presses(String label) {
            List<Button> buttons = last().buttons();
            return sends(Stream.concat(
                            buttons.stream().filter(button -> button.label().equals(label)),
                            buttons.stream().filter(button -> button.label().contains(label)))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("no button " + label + " in " + last()))
                    .action());
        }

        public Said last() {
            return replies.said.stream()
                    .filter(said -> said.chatId() == chatId)
                    .reduce((earlier, later) -> later)
                    .orElseThrow();
        }

        public User user() {
            return users.get(chatId).orElseThrow();
        }

        private String route(Update update) {
            int before = replies.said.size();
            UpdateAnswers answers = new UpdateAnswers(replies);
            router.route(update, answers);
            return (answers.toast() + "\n" + String.join("\n", replies.texts().subList(before, replies.said.size())))
                    .strip();
        }

        private Account account() {
            return new Account(Math.abs(chatId), "Mira <b>", null, null);
        }

        private ChatMessage message(String text) {
            return new ChatMessage(
                    ids.incrementAndGet(),
                    new Chat(chatId, chatId < 0 ? "group" : "private", null),
                    account(),
                    text,
                    null,
                    null,
                    List.of(),
                    null,
                    null,
                    null,
                    null,
                    null);
        }
    }
}
