package org.crier.sandbox.api;

import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.crier.sandbox.chats.FileShelf;
import org.crier.sandbox.chats.Group;
import org.crier.sandbox.chats.Person;
import org.crier.sandbox.chats.Posted;
import org.crier.sandbox.chats.Room;
import org.crier.sandbox.chats.Shapes;
import org.crier.sandbox.chats.World;
import org.crier.sandbox.updates.Updates;
import org.crier.sandbox.wire.Call;
import org.crier.sandbox.wire.Refusal;

/** A strict stand-in for Telegram's Bot API on loopback, and the means to play everybody on its other side. */
public final class StandIn implements AutoCloseable {
    public static final String TOKEN = Shapes.BOT_ID + ":sandbox-stand-in-for-telegram";
    private static final long FIRST_PERSON = 5_000_000_000L;

    static {
        // By default the JDK's server delays small answers, and drops idle connections past 200 under their callers.
        System.getProperties().putIfAbsent("sun.net.httpserver.nodelay", "true");
        System.getProperties().putIfAbsent("sun.net.httpserver.maxIdleConnections", "4000");
    }

    private final HttpServer server;
    private final World world;
    private final BotEndpoint endpoint;
    private final Conditions conditions = new Conditions();
    private final List<Consumer<Posted>> listeners = new CopyOnWriteArrayList<>();
    private final AtomicLong lastPerson = new AtomicLong(FIRST_PERSON);
    private final ScheduledExecutorService timers = Executors.newSingleThreadScheduledExecutor();
    private final ExecutorService readers = Executors.newFixedThreadPool(4);

    private StandIn(HttpServer server, Rates rates, Clock clock) {
        this.server = server;
        this.world = new World(clock);
        Messaging messaging =
                new Messaging(world, rates, message -> listeners.forEach(listener -> listener.accept(message)));
        this.endpoint = new BotEndpoint(new Methods(world, messaging), world.files(), conditions, timers);
        server.createContext("/", endpoint::handle);
        server.setExecutor(readers);
        server.start();
    }

    /** @param port 0 for any free one */
    public static StandIn start(int port, Rates rates) {
        return start(port, rates, Clock.systemUTC());
    }

    public static StandIn start(int port, Rates rates, Clock clock) {
        try {
            return new StandIn(
                    HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 2048),
                    rates,
                    clock);
        } catch (IOException e) {
            throw new UncheckedIOException("Port " + port + " is taken", e);
        }
    }

    /** The value for {@code TELEGRAM_API_URL}. */
    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    /** Somebody new, whom the bot may write to. */
    public Person person(String name) {
        return person(lastPerson.incrementAndGet(), name);
    }

    public Person person(long id, String name) {
        return world.add(new Person(world, id, name));
    }

    /** @param name a public one begins with {@code @} */
    public Group channel(long id, String name) {
        return world.add(new Group(world, id, "channel", name));
    }

    public Group group(long id, String name) {
        return world.add(new Group(world, id, "group", name));
    }

    /** The next calls for this chat meet these faults, one each. */
    public void failNext(Room chat, Fault... faults) {
        failNext(call -> call.number("chat_id") == chat.id(), faults);
    }

    public void failNext(Predicate<Call> when, Fault... faults) {
        for (Fault fault : faults) {
            conditions.plan(when, fault);
        }
    }

    /** While the bot is logged out, every call is refused. */
    public void loggedOut(boolean loggedOut) {
        conditions.refuse(call -> loggedOut, Refusal.badRequest("Logged out"));
    }

    /** Without Stars, every call with the paid flag is refused. */
    public void hasStars(boolean hasStars) {
        conditions.refuse(
                call -> !hasStars && call.flag("allow_paid_broadcast"), Refusal.badRequest("FLOODSKIP_NOT_ALLOWED"));
    }

    /** From now on these calls meet this refusal, in place of those that it was last given for. */
    public void refuse(Predicate<Call> when, Refusal refusal) {
        conditions.refuse(when, refusal);
    }

    /** During an outage every connection breaks, and updates wait. */
    public void outage(boolean outage) {
        conditions.outage(outage);
        world.updates().cutOff(outage);
    }

    public void roundTrip(Duration roundTrip) {
        conditions.roundTrip(roundTrip);
    }

    /** How many messages each chat keeps: 1,000 unless told. A load test keeps none, and listens instead. */
    public void keepHistory(int messages) {
        world.keepHistory(messages);
    }

    /** Hears each new message of the bot, on a thread that it must not hold up. */
    public void onMessage(Consumer<Posted> listener) {
        listeners.add(listener);
    }

    /** How many calls were answered with this error code. */
    public long refusals(int code) {
        return endpoint.refusals(code);
    }

    public Updates updates() {
        return world.updates();
    }

    public FileShelf files() {
        return world.files();
    }

    /** Serves the paths that begin so beside the Bot API. */
    public void serve(String path, HttpHandler handler) {
        server.createContext(path, handler);
    }

    @Override
    public void close() {
        outage(true);
        server.stop(0);
        readers.shutdownNow();
        timers.shutdownNow();
    }
}
