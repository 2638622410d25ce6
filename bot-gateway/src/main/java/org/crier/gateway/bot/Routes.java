package org.crier.gateway.bot;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.crier.gateway.people.Access;
import org.crier.gateway.people.ChatPermissions;
import org.crier.telegram.api.BotApi;
import org.jspecify.annotations.Nullable;

/**
 * What the bot does with each command, button and other message.
 *
 * <p>Handlers may block. Those of one chat run one at a time, in order, also across replicas. One that a crash cut
 * short runs again with the same {@link Request#id()}. An {@link InvalidInput} from a handler becomes the answer.
 */
@Singleton
public class Routes {
    /** @param description empty for one that is not listed */
    record Route(String name, String description, Access access, Consumer<Request> handler) {}

    private final Map<String, Route> commands = new TreeMap<>(MenuOrder.COMMANDS);
    private final Map<String, Route> actions = new HashMap<>();
    private final Map<Conversation, List<Predicate<Request>>> conversations = new EnumMap<>(Conversation.class);
    private final List<Predicate<Request>> edits = new ArrayList<>();
    private final List<Predicate<Request>> startLinks = new ArrayList<>();
    private @Nullable Consumer<Request> otherStartLinks;
    private Set<String> unlisted = Set.of();

    /** From now on these commands are in no menu. */
    public void serveSchool(Set<String> unneeded) {
        unlisted = unneeded;
    }

    public boolean forSchool() {
        return !unlisted.isEmpty();
    }

    /** @param aliases other names, which are not listed */
    public void command(String name, String description, Access access, Consumer<Request> handler, String... aliases) {
        add(commands, new Route(name, description, access, handler));
        for (String alias : aliases) {
            add(commands, new Route(alias, "", access, handler));
        }
    }

    /** Handles {@link Button#action} of this name, which has no underscore. A client can send any argument. */
    public void action(String name, Access access, Consumer<Request> handler) {
        add(actions, new Route(name, "", access, handler));
    }

    /** Is offered every private message that is not a command, from anyone, and says whether it took it. */
    public void conversation(Conversation kind, Predicate<Request> handler) {
        conversations.computeIfAbsent(kind, unused -> new ArrayList<>()).add(handler);
    }

    /** Is offered every edit of a message, from anyone, and says whether the message was its own. */
    public void edit(Predicate<Request> handler) {
        edits.add(handler);
    }

    /** Is offered every {@code /start PAYLOAD}, the payload as the argument, and says whether it took it. */
    public void startLink(Predicate<Request> handler) {
        startLinks.add(handler);
    }

    /** Handles each payload that no {@link #startLink} took. */
    public void otherStartLinks(Consumer<Request> handler) {
        otherStartLinks = handler;
    }

    /**
     * Answers as if they had sent this command.
     *
     * @return false if there is none such that they may use
     */
    public boolean answerAs(String name, String argument, Request request) {
        Optional<Route> route =
                findCommand(name).filter(command -> request.standing().may(command.access()));
        route.ifPresent(command -> command.handler().accept(request.withArgument(argument)));
        return route.isPresent();
    }

    /** The command of their menu that this name is a slip away from, or the only one that begins so. */
    Optional<String> meant(String typed, ChatPermissions standing) {
        List<String> names =
                menuFor(standing).stream().map(BotApi.MenuEntry::command).toList();
        List<String> begun = names.stream()
                .filter(name -> typed.length() >= 3 && name.startsWith(typed))
                .toList();
        return Slips.meant(typed, names).or(() -> begun.size() == 1 ? Optional.of(begun.get(0)) : Optional.empty());
    }

    Optional<Route> findCommand(String name) {
        return Optional.ofNullable(commands.get(name));
    }

    Optional<Route> findAction(String name) {
        return Optional.ofNullable(actions.get(name));
    }

    boolean converse(Request request) {
        return conversations.values().stream().flatMap(List::stream).anyMatch(handler -> handler.test(request));
    }

    boolean converse(Conversation kind, Request request) {
        return conversations.getOrDefault(kind, List.of()).stream().anyMatch(handler -> handler.test(request));
    }

    boolean edited(Request request) {
        return edits.stream().anyMatch(handler -> handler.test(request));
    }

    boolean followLink(Request request) {
        if (startLinks.stream().anyMatch(handler -> handler.test(request))) {
            return true;
        }
        if (otherStartLinks != null) {
            otherStartLinks.accept(request);
        }
        return otherStartLinks != null;
    }

    /** The commands that this person's menu and /help show. */
    public List<BotApi.MenuEntry> menuFor(ChatPermissions standing) {
        return commands.values().stream()
                .filter(route -> !route.description().isEmpty()
                        && !unlisted.contains(route.name())
                        && standing.may(route.access()))
                .map(route -> new BotApi.MenuEntry(route.name(), route.description()))
                .toList();
    }

    private static void add(Map<String, Route> routes, Route route) {
        if (routes.put(route.name(), route) != null) {
            throw new IllegalStateException("two features claim " + route.name());
        }
    }
}
