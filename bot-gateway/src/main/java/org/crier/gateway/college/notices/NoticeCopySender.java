package org.crier.gateway.college.notices;

import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.crier.gateway.bot.LeadingReplica;
import org.crier.gateway.bot.ReplySender;
import org.crier.gateway.bot.UpdateRouter;
import org.crier.gateway.college.drives.DriveRepository;
import org.crier.kit.Outages;
import org.crier.model.DaemonThreads;
import org.crier.model.drive.Drive;
import org.crier.runtime.settings.Env;
import org.crier.runtime.settings.NumberSetting;
import org.crier.telegram.api.Text;
import org.jboss.logging.Logger;

/**
 * Sends the copies that wait in the database, a message at a time, and deletes those of a recalled notice. A message is
 * written only when its turn is near, so a crowd that asks at once takes no more memory than a few people.
 */
@Singleton
class NoticeCopySender {
    private static final Logger LOG = Logger.getLogger(NoticeCopySender.class);
    static final int MOST_CHATS = 40;
    /** Chats are taken on in portions of at least this size, which share one reading of their notice. */
    private static final int PORTION = 15;

    private final NoticeCopyRepository copies;
    private final NoticeRepository notices;
    private final DriveRepository drives;
    private final NoticeFileService files;
    private final ReplySender replies;
    private final LeadingReplica replica;
    private final Duration kept;
    private final Clock clock;
    private final Set<Long> busyChats = ConcurrentHashMap.newKeySet();
    private final AtomicBoolean woken = new AtomicBoolean();
    private final ExecutorService thread = Executors.newSingleThreadExecutor(new DaemonThreads("notice-copies"));

    NoticeCopySender(
            NoticeCopyRepository copies,
            NoticeRepository notices,
            DriveRepository drives,
            NoticeFileService files,
            ReplySender replies,
            LeadingReplica replica,
            Env env,
            Clock clock) {
        this.copies = copies;
        this.notices = notices;
        this.drives = drives;
        this.files = files;
        this.replies = replies.givingWay();
        this.replica = replica;
        this.kept = Duration.ofDays(NumberSetting.CRIER_LEDGER_RETENTION_DAYS.in(env));
        this.clock = clock;
    }

    /** @return whether it has to wait, behind a crowd or because the same was asked for before */
    boolean add(NoticeCopy copy) {
        boolean repeated = copies.waiting(copy);
        if (!repeated) {
            copies.insertIfAbsent(copy);
        }
        boolean waits = repeated || crowded();
        wake();
        return waits;
    }

    /** The timer finds what a restart, an outage or a recall has left in the database. */
    @Scheduled(every = "4s")
    void wake() {
        if (woken.compareAndSet(false, true)) {
            thread.execute(() -> {
                woken.set(false);
                Outages.attempt(this::startDue);
            });
        }
    }

    @Scheduled(every = "1h", delayed = "1m")
    void forgetOld() {
        Outages.attempt(() -> copies.deleteAskedBefore(clock.instant().minus(kept)));
    }

    private boolean crowded() {
        return busyChats.size() > MOST_CHATS - PORTION;
    }

    private void startDue() {
        if (!replica.leading() || crowded()) {
            return;
        }
        List<NoticeCopy> due = copies.longestDue(Set.copyOf(busyChats), MOST_CHATS - busyChats.size());
        due.stream()
                .collect(Collectors.groupingBy(NoticeCopy::noticeId, LinkedHashMap::new, Collectors.toList()))
                .forEach((noticeId, asked) -> {
                    Optional<NoticeCopyWriter> writer = notices.findByIdOptional(noticeId)
                            .map(notice -> new NoticeCopyWriter(
                                    notice,
                                    drives.findByIdOptional(Drive.idOf(notice.driveId(), notice.threadId()))
                                            .orElse(null),
                                    notices,
                                    files,
                                    clock));
                    asked.forEach(copy -> start(copy, writer));
                });
        if (!due.isEmpty()) {
            wake();
        }
    }

    /** @param writer empty once the notice is recalled */
    private void start(NoticeCopy copy, Optional<NoticeCopyWriter> writer) {
        if (busyChats.contains(copy.chatId())) {
            return;
        }
        if (writer.isEmpty()) {
            deleteNext(copy);
            return;
        }
        List<NoticeCopyWriter.Part> parts = partsOf(copy, writer.get());
        int next = copy.telegramIds().size();
        if (next >= parts.size()) {
            copies.markDone(copy);
            return;
        }
        follow(copy, parts.get(next).send(replies.inTopic(copy.topic()), copy.chatId()), sent -> {
            sent.ifPresentOrElse(id -> copies.addSent(copy, id, next + 1 == parts.size()), () -> copies.markDone(copy));
            // A recall that came while the message was under way did not find it.
            if (!notices.stands(copy.noticeId())) {
                copies.markDue(copy);
            }
        });
    }

    /** A copy that cannot be written must not hold up those behind it. */
    private static List<NoticeCopyWriter.Part> partsOf(NoticeCopy copy, NoticeCopyWriter writer) {
        try {
            return writer.parts(copy);
        } catch (RuntimeException fault) {
            if (Outages.causedBy(fault)) {
                throw fault;
            }
            LOG.errorf(fault, "Request %s failed", copy.id());
            return List.of(new NoticeCopyWriter.Part.Words(Text.html(UpdateRouter.apology(copy.id()), List.of())));
        }
    }

    /** A copy that Telegram will not delete stays on record, so that another recall counts it and tries again. */
    private void deleteNext(NoticeCopy copy) {
        if (copy.telegramIds().isEmpty()) {
            copies.deleteById(copy.id());
        } else {
            long telegramId = copy.telegramIds().get(0);
            follow(
                    copy,
                    replies.delete(copy.chatId(), telegramId),
                    deleted -> deleted.ifPresentOrElse(id -> copies.removeSent(copy, id), () -> copies.markDone(copy)));
        }
    }

    /** The chat stays busy until the call's outcome is stored. */
    @SuppressWarnings("FutureReturnValueIgnored") // A call's future never fails, and an outage is waited out.
    private void follow(NoticeCopy copy, CompletableFuture<Optional<Long>> call, Consumer<Optional<Long>> recorder) {
        busyChats.add(copy.chatId());
        call.thenAcceptAsync(
                outcome -> {
                    try {
                        Outages.waitOut(() -> recorder.accept(outcome));
                    } finally {
                        busyChats.remove(copy.chatId());
                    }
                    wake();
                },
                thread);
    }
}
