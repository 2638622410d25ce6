package org.crier.dispatcher;

import static org.awaitility.Awaitility.await;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.crier.dispatcher.audience.Distributor;
import org.crier.dispatcher.audience.PublicChatRepository;
import org.crier.dispatcher.audience.PublicChats;
import org.crier.dispatcher.audience.Recipients;
import org.crier.dispatcher.holding.HeldDeliveryRepository;
import org.crier.dispatcher.holding.Holding;
import org.crier.dispatcher.ledger.FanOuts;
import org.crier.dispatcher.ledger.Ledger;
import org.crier.dispatcher.ledger.MessageChanges;
import org.crier.dispatcher.ledger.Reachability;
import org.crier.dispatcher.ledger.UserRepository;
import org.crier.dispatcher.mending.Forgetting;
import org.crier.dispatcher.mending.Recalls;
import org.crier.dispatcher.mending.Retries;
import org.crier.dispatcher.push.Devices;
import org.crier.dispatcher.push.PushCourier;
import org.crier.dispatcher.push.PushDeviceRepository;
import org.crier.dispatcher.push.Vapid;
import org.crier.dispatcher.reminders.DeadlineRepository;
import org.crier.dispatcher.reminders.Deadlines;
import org.crier.dispatcher.reminders.NoticeRepository;
import org.crier.dispatcher.reminders.ReminderWishRepository;
import org.crier.dispatcher.reminders.Reminders;
import org.crier.dispatcher.reports.DeliveryEventPublisher;
import org.crier.dispatcher.reports.Reports;
import org.crier.dispatcher.reports.Retention;
import org.crier.dispatcher.sending.Admission;
import org.crier.dispatcher.sending.Conveyor;
import org.crier.dispatcher.sending.Courier;
import org.crier.dispatcher.sending.Lane;
import org.crier.dispatcher.sending.Parcel;
import org.crier.dispatcher.sending.Parking;
import org.crier.dispatcher.sending.Settlement;
import org.crier.dispatcher.telegram.GuardedCalls;
import org.crier.dispatcher.telegram.PacedCalls;
import org.crier.dispatcher.telegram.TelegramCourier;
import org.crier.kit.BotName;
import org.crier.kit.topics.Publisher;
import org.crier.model.Json;
import org.crier.model.delivery.Delivery;
import org.crier.model.delivery.DeliveryEvent;
import org.crier.model.delivery.DeliveryReport;
import org.crier.model.delivery.LedgerRow;
import org.crier.model.message.Channel;
import org.crier.model.message.ChannelId;
import org.crier.model.message.FormattedNotice;
import org.crier.model.people.Preferences;
import org.crier.model.people.Profile;
import org.crier.model.people.User;
import org.crier.runtime.access.MasterSecret;
import org.crier.runtime.settings.Env;
import org.crier.runtime.settings.Installation;
import org.crier.runtime.settings.TelegramSettings;
import org.crier.runtime.store.Database;
import org.crier.sandbox.api.Rates;
import org.crier.sandbox.api.StandIn;
import org.crier.sandbox.chats.Person;
import org.crier.sandbox.chats.Posted;
import org.crier.sandbox.chats.Room;
import org.crier.telegram.api.BotApi;
import org.crier.telegram.pacing.LocalSlotBook;
import org.crier.telegram.pacing.Pacer;
import org.crier.testing.TestDatabase;

/** The dispatcher's parts on a real database and the stand-in, with deliveries handed straight to the conveyors. */
public final class Dispatch implements Publisher, AutoCloseable {
    public static final long CHANNEL = -1001;
    public static final long ADMIN = 7;

    public final StandIn telegram = StandIn.start(0, Rates.UNLIMITED);
    public final Database database = TestDatabase.ofService();
    public final SkippingClock clock = new SkippingClock("2030-03-04T06:30:00Z");
    public final MessageChanges changes = new MessageChanges(clock);
    public final List<DeliveryEvent> events = new CopyOnWriteArrayList<>();
    public final FanOuts fanOuts = new FanOuts(clock, changes);
    public final List<Parcel> parcels = new CopyOnWriteArrayList<>();
    public final Ledger ledger;
    public final Reports reports;
    public final Holding holding;
    public final Reminders reminders;
    public final Retries retries;
    public final Recalls recalls;
    public final Retention retention;
    public final Devices devices;
    public final Vapid vapid;
    public final Forgetting forgetting;
    public final DeliveryEventPublisher eventPublisher;
    private final Distributor distributor;
    private final Pacer pacer = new Pacer(new LocalSlotBook(clock), clock, 1000);
    private final Map<ChannelId, Conveyor> conveyors = new HashMap<>();

    public Dispatch(Map<String, String> settings) {
        Env env = new Env(settings);
        MeterRegistry metrics = new SimpleMeterRegistry();
        Installation installation = new Installation(clock.getZone(), List.of(ADMIN), "https://crier.example.org");
        BotApi api = new BotApi(telegram.url(), StandIn.TOKEN, false);
        BotName botName = new BotName(api);
        Parking parking = new Parking(clock);
        Reachability reachability = new Reachability();
        UserRepository users = new UserRepository();
        PushDeviceRepository subscriptions = new PushDeviceRepository();
        Deadlines deadlines = new Deadlines(new DeadlineRepository(), new NoticeRepository(), fanOuts);
        ledger = new Ledger(changes, metrics);
        reports = new Reports(fanOuts, ledger);
        holding =
                new Holding(new HeldDeliveryRepository(), ledger, fanOuts, this, botName, installation.times(), clock);
        reminders = new Reminders(new ReminderWishRepository(), users, deadlines, this, installation.times(), clock);
        retries = new Retries(fanOuts, ledger, this, clock);
        recalls = new Recalls(fanOuts, ledger, reports, holding, reachability, api, pacer, clock);
        retention = new Retention(fanOuts, ledger, reports, env, clock);
        devices = new Devices(subscriptions, env);
        vapid = new Vapid(env, new MasterSecret("s".repeat(32)), installation);
        eventPublisher = new DeliveryEventPublisher(changes, fanOuts, ledger, reports, this, clock);
        PacedCalls calls = new PacedCalls(new GuardedCalls(), pacer, this, metrics, clock);
        List<Courier> couriers = List.of(
                new TelegramCourier(
                        api,
                        calls,
                        botName,
                        new TelegramSettings(telegram.url(), StandIn.TOKEN, 30, Duration.ZERO, false)),
                new PushCourier(devices, subscriptions, vapid, this, installation, clock));
        forgetting = new Forgetting(holding, parking, reminders, couriers, reachability, fanOuts, ledger);
        Recipients recipients = new Recipients(
                users, couriers, new PublicChats(env, new PublicChatRepository(), api, this), installation);
        distributor = new Distributor(fanOuts, recipients, deadlines, holding, ledger, this, clock);
        for (Courier courier : couriers) {
            Conveyor conveyor = new Conveyor(
                    courier,
                    new Admission(ledger, fanOuts, parking, reachability, users, clock),
                    new Settlement(ledger, fanOuts, parking, reachability, metrics, clock),
                    parking,
                    clock);
            conveyor.own(Set.of(0));
            conveyors.put(courier.id(), conveyor);
        }
    }

    public Person subscriber(String name) {
        return subscriber(name, Profile.EMPTY, Preferences.DEFAULT);
    }

    public Person subscriber(String name, Profile profile, Preferences preferences) {
        Person person = telegram.person(name);
        Instant now = clock.instant().minusSeconds(1);
        database.users().put(new User(person.id(), name, null, true, now, now, now, Set.of(), profile, preferences));
        return person;
    }

    /** Sends it, and waits until every delivery is done or parked. */
    public void deliver(FormattedNotice message) {
        send(message);
        settle();
    }

    public void settle() {
        await().pollInterval(Duration.ofMillis(10))
                .atMost(Duration.ofSeconds(30))
                .until(() -> parcels.stream().allMatch(Parcel::done));
    }

    public DeliveryReport report(String messageId) {
        return reports.of(fanOuts.findMessage(messageId).orElseThrow());
    }

    public LedgerRow row(String messageId, Room chat) {
        return ledger.store()
                .get(Delivery.idOf(messageId, Channel.TELEGRAM, chat.id()))
                .orElseThrow();
    }

    public static List<String> texts(Room chat) {
        return chat.inbox().stream().map(Posted::text).toList();
    }

    @Override
    public void publish(String topic, String key, Object value) {
        if (value instanceof Delivery delivery) {
            Parcel parcel = new Parcel(delivery, Lane.of(topic), 0);
            parcels.add(parcel);
            conveyors.get(delivery.channelId()).add(List.of(parcel));
        } else if (value instanceof DeliveryEvent event) {
            events.add(event);
        } else {
            distributor.distribute(Json.read(Json.bytes(value), FormattedNotice.class));
        }
    }

    @Override
    public void close() {
        conveyors.values().forEach(Conveyor::close);
        pacer.close();
        telegram.close();
    }
}
