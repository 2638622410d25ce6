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
import org.crier.dispatcher.audience.AudienceReader;
import org.crier.dispatcher.audience.FanOutService;
import org.crier.dispatcher.audience.JobMarkRepository;
import org.crier.dispatcher.audience.ReachEstimator;
import org.crier.dispatcher.chats.ChatProblemReview;
import org.crier.dispatcher.chats.PublicChatRepository;
import org.crier.dispatcher.chats.PublicChatResolver;
import org.crier.dispatcher.corrections.DigestRecallService;
import org.crier.dispatcher.corrections.ErasureService;
import org.crier.dispatcher.corrections.RecallService;
import org.crier.dispatcher.corrections.RetryService;
import org.crier.dispatcher.corrections.SentMessageRemover;
import org.crier.dispatcher.drives.DriveRepository;
import org.crier.dispatcher.drives.NoticeNowFinder;
import org.crier.dispatcher.drives.NoticeRepository;
import org.crier.dispatcher.held.HeldDeliveryRepository;
import org.crier.dispatcher.held.HeldDeliveryService;
import org.crier.dispatcher.held.SentDigestRepository;
import org.crier.dispatcher.ledger.FanOutRepository;
import org.crier.dispatcher.ledger.LedgerRepository;
import org.crier.dispatcher.ledger.MessageChanges;
import org.crier.dispatcher.ledger.OmissionRepository;
import org.crier.dispatcher.ledger.ReachabilityRepository;
import org.crier.dispatcher.ledger.SilentMessageRepository;
import org.crier.dispatcher.ledger.UserRepository;
import org.crier.dispatcher.push.OwedPushRepository;
import org.crier.dispatcher.push.OwedPushService;
import org.crier.dispatcher.push.PushDeviceRepository;
import org.crier.dispatcher.push.PushDeviceService;
import org.crier.dispatcher.push.PushSender;
import org.crier.dispatcher.push.VapidSigner;
import org.crier.dispatcher.push.WebPushChannel;
import org.crier.dispatcher.reminders.DeadlineRepository;
import org.crier.dispatcher.reminders.ReminderSchedule;
import org.crier.dispatcher.reminders.ReminderService;
import org.crier.dispatcher.reminders.ReminderWishRepository;
import org.crier.dispatcher.reports.DeliveryEventPublisher;
import org.crier.dispatcher.reports.LedgerRetention;
import org.crier.dispatcher.reports.RecipientHistory;
import org.crier.dispatcher.reports.ReportService;
import org.crier.dispatcher.sending.ChannelWorker;
import org.crier.dispatcher.sending.DeliveryChannel;
import org.crier.dispatcher.sending.DeliveryLane;
import org.crier.dispatcher.sending.OutcomeRecorder;
import org.crier.dispatcher.sending.ParkedDeliveryRepository;
import org.crier.dispatcher.sending.QueuedDelivery;
import org.crier.dispatcher.sending.SendPlanner;
import org.crier.dispatcher.telegram.CopySender;
import org.crier.dispatcher.telegram.PacedTelegramCaller;
import org.crier.dispatcher.telegram.PosterSender;
import org.crier.dispatcher.telegram.RefusalHandler;
import org.crier.dispatcher.telegram.SilentMessageSender;
import org.crier.dispatcher.telegram.TelegramCallGuard;
import org.crier.dispatcher.telegram.TelegramChannel;
import org.crier.dispatcher.telegram.UnknownRefusals;
import org.crier.kit.BotName;
import org.crier.kit.StoredFileSender;
import org.crier.kit.pacing.SendingRate;
import org.crier.kit.problems.OpenProblems;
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
import org.crier.runtime.store.FileStore;
import org.crier.sandbox.api.Rates;
import org.crier.sandbox.api.StandIn;
import org.crier.sandbox.chats.Person;
import org.crier.sandbox.chats.Posted;
import org.crier.sandbox.chats.Room;
import org.crier.telegram.api.BotApi;
import org.crier.testing.TestDatabase;

/** The dispatcher's parts on a real database and the stand-in, with deliveries handed straight to the conveyors. */
public final class DispatcherFixture implements Publisher, AutoCloseable {
    public static final long CHANNEL = -1001;
    public static final long ADMIN = 7;

    public final StandIn telegram = StandIn.start(0, Rates.UNLIMITED);
    public final Database database = TestDatabase.ofService();
    public final SkippingClock clock = new SkippingClock("2030-03-04T06:30:00Z");
    public final MessageChanges changes = new MessageChanges(clock);
    public final List<DeliveryEvent> events = new CopyOnWriteArrayList<>();
    public final FanOutRepository fanOuts = new FanOutRepository(clock, changes);
    public final List<QueuedDelivery> queuedDeliveries = new CopyOnWriteArrayList<>();
    public final LedgerRepository ledger;
    public final ReportService reports;
    public final HeldDeliveryService heldDeliveries;
    public final ReminderService reminders;
    public final RetryService retries;
    public final RecallService recalls;
    public final LedgerRetention retention;
    public final PushDeviceService devices;
    public final VapidSigner vapid;
    public final ErasureService erasure;
    public final RecipientHistory history;
    public final ReachEstimator reach;
    public final OwedPushService owedPushes;
    public final ChatProblemReview chatReview;
    public final OpenProblems problems = new OpenProblems(database, () -> this, clock);
    public final DeliveryEventPublisher eventPublisher;
    private final FanOutService fanOutService;
    private final SendingRate rate;
    private final Map<ChannelId, ChannelWorker> workers = new HashMap<>();

    public DispatcherFixture(Map<String, String> settings) {
        Env env = new Env(settings);
        MeterRegistry metrics = new SimpleMeterRegistry();
        Installation installation = new Installation(clock.getZone(), List.of(ADMIN), "https://crier.example.org");
        TelegramSettings telegramSettings = new TelegramSettings(
                telegram.url(), StandIn.TOKEN, 100, Duration.ZERO, env.flag("TELEGRAM_PAID_BROADCASTS"));
        rate = new SendingRate(database, telegramSettings, problems, clock);
        BotApi api = new BotApi(telegram.url(), StandIn.TOKEN, false).payingWhile(rate::paying);
        BotName botName = new BotName(api);
        ParkedDeliveryRepository parkedDeliveries = new ParkedDeliveryRepository(clock);
        ReachabilityRepository reachability = new ReachabilityRepository();
        UserRepository users = new UserRepository();
        PushDeviceRepository subscriptions = new PushDeviceRepository();
        DriveRepository drives = new DriveRepository();
        NoticeNowFinder noticesNow = new NoticeNowFinder(new NoticeRepository(), drives);
        ReminderSchedule deadlines =
                new ReminderSchedule(new DeadlineRepository(), drives, new NoticeRepository(), fanOuts);
        ledger = new LedgerRepository(changes, metrics);
        OmissionRepository omissions = new OmissionRepository();
        SilentMessageRepository silentMessages = new SilentMessageRepository(clock);
        SentDigestRepository sentDigests = new SentDigestRepository(clock);

        history = new RecipientHistory(fanOuts, ledger, omissions, users);
        reports = new ReportService(fanOuts, ledger);
        heldDeliveries = new HeldDeliveryService(
                new HeldDeliveryRepository(),
                sentDigests,
                ledger,
                fanOuts,
                noticesNow,
                this,
                botName,
                installation.times(),
                clock);
        reminders =
                new ReminderService(new ReminderWishRepository(), users, deadlines, this, installation.times(), clock);
        retries = new RetryService(fanOuts, ledger, noticesNow, this, clock);
        SentMessageRemover remover = new SentMessageRemover(api, rate);
        recalls = new RecallService(
                fanOuts,
                ledger,
                reports,
                heldDeliveries,
                silentMessages,
                new DigestRecallService(sentDigests, heldDeliveries, fanOuts, ledger, remover, clock),
                remover,
                clock);
        retention = new LedgerRetention(fanOuts, ledger, reports, omissions, silentMessages, sentDigests, env, clock);
        devices = new PushDeviceService(subscriptions, env);
        vapid = new VapidSigner(env, new MasterSecret("s".repeat(32)), installation);
        eventPublisher = new DeliveryEventPublisher(changes, fanOuts, ledger, reports, this, clock);
        UnknownRefusals unknown = new UnknownRefusals(problems, clock);
        RefusalHandler refusals = new RefusalHandler(unknown, problems);
        PacedTelegramCaller calls = new PacedTelegramCaller(new TelegramCallGuard(), rate, refusals, problems, metrics);
        PushSender pushes = new PushSender(devices, vapid, this, clock);
        owedPushes = new OwedPushService(new OwedPushRepository(), devices, pushes, fanOuts, clock);
        PublicChatResolver publicChats =
                new PublicChatResolver(env, new PublicChatRepository(), reachability, api, problems);
        chatReview = new ChatProblemReview(publicChats, reachability, users, installation, problems);
        List<DeliveryChannel> deliveryChannels = List.of(
                new TelegramChannel(
                        api,
                        calls,
                        new PosterSender(new StoredFileSender(new FileStore(database, clock)), calls),
                        new CopySender(calls, refusals),
                        new SilentMessageSender(calls, refusals, clock),
                        refusals,
                        unknown,
                        botName,
                        telegramSettings),
                new WebPushChannel(devices, subscriptions, pushes, owedPushes, installation, clock));
        erasure = new ErasureService(
                heldDeliveries,
                parkedDeliveries,
                reminders,
                deliveryChannels,
                reachability,
                fanOuts,
                omissions,
                silentMessages,
                ledger);
        AudienceReader recipients =
                new AudienceReader(users, deliveryChannels, publicChats, reachability, installation);
        fanOutService = new FanOutService(
                fanOuts,
                recipients,
                deadlines,
                heldDeliveries,
                ledger,
                omissions,
                drives,
                new JobMarkRepository(),
                new NoticeRepository(),
                this,
                clock);
        reach = new ReachEstimator(recipients, reachability, users, drives, new JobMarkRepository(), clock);
        for (DeliveryChannel deliveryChannel : deliveryChannels) {
            ChannelWorker worker = new ChannelWorker(
                    deliveryChannel,
                    new SendPlanner(
                            ledger,
                            fanOuts,
                            parkedDeliveries,
                            reachability,
                            users,
                            publicChats,
                            silentMessages,
                            noticesNow,
                            clock),
                    new OutcomeRecorder(
                            ledger, fanOuts, parkedDeliveries, reachability, silentMessages, metrics, clock),
                    parkedDeliveries,
                    clock);
            worker.own(Set.of(0));
            workers.put(deliveryChannel.id(), worker);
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
                .until(() -> queuedDeliveries.stream().allMatch(QueuedDelivery::done));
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
            QueuedDelivery queued = new QueuedDelivery(delivery, DeliveryLane.of(topic), 0);
            queuedDeliveries.add(queued);
            workers.get(delivery.channelId()).add(List.of(queued));
        } else if (value instanceof DeliveryEvent event) {
            events.add(event);
        } else {
            fanOutService.fanOut(Json.read(Json.bytes(value), FormattedNotice.class));
        }
    }

    @Override
    public void close() {
        workers.values().forEach(ChannelWorker::close);
        rate.close();
        telegram.close();
    }
}
