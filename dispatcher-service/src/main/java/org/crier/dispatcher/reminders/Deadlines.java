package org.crier.dispatcher.reminders;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Updates;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.dispatcher.ledger.FanOut;
import org.crier.dispatcher.ledger.FanOuts;
import org.crier.model.Companies;
import org.crier.model.message.About;
import org.crier.model.message.Audience;
import org.crier.model.message.Button;
import org.crier.model.message.FormattedNotice;
import org.crier.model.notice.Category;
import org.crier.runtime.store.Database;
import org.crier.runtime.store.Store;

/** Follows the deadlines that public notices announce and move. */
@Singleton
public class Deadlines {
    private final Store<Deadline> store;
    private final FanOuts fanOuts;

    public Deadlines(Database database, FanOuts fanOuts) {
        this.store = database.store("Deadlines", Deadline.class)
                .indexed("at")
                .indexed("threads")
                .indexed("drive");
        this.fanOuts = fanOuts;
    }

    public void note(FormattedNotice message, Instant announcedAt) {
        About about = message.about();
        Instant at = about == null ? null : about.deadline();
        if (about == null || at == null || !(message.audience() instanceof Audience.Subscribers)) {
            return;
        }
        String drive = about.company() == null || about.role() == null
                ? about.threadId()
                : Companies.key(about.company()) + "/" + Companies.key(about.role());
        boolean posting = about.category() == Category.JOB_POSTING;
        Optional<Deadline> known = ofThread(about.threadId())
                .or(() -> posting || about.category() == Category.UPDATE
                        ? store.first(Filters.eq("drive", drive))
                        : Optional.empty());
        boolean remindable = message.buttons().stream()
                .flatMap(List::stream)
                .anyMatch(button -> Objects.toString(button.action(), "").startsWith(Button.REMIND_ME + ":"));
        if (known.isEmpty() && !posting && !remindable) {
            return;
        }
        Optional<Deadline> unmoved = known.filter(old -> old.at().equals(at));
        if (known.isPresent() && unmoved.isEmpty()) {
            known.get().times().forEach(time -> fanOuts.stop(known.get().reminderId(time), "the deadline moved"));
        }
        String title = Stream.of(about.company(), about.role())
                .filter(Objects::nonNull)
                .collect(Collectors.joining(", "));
        store.put(new Deadline(
                known.map(Deadline::id).orElse(about.threadId()),
                Stream.concat(known.stream().flatMap(old -> old.threads().stream()), Stream.of(about.threadId()))
                        .distinct()
                        .toList(),
                drive,
                known.filter(old -> !posting).map(Deadline::noticeId).orElse(about.noticeId()),
                message.id(),
                title.isEmpty() ? FanOut.titleOf(message) : title,
                about.company(),
                Optional.ofNullable(about.eligibility())
                        .or(() -> known.map(Deadline::eligibility))
                        .orElse(null),
                at,
                unmoved.map(Deadline::doneUntil).orElse(announcedAt)));
    }

    Optional<Deadline> ofThread(String threadId) {
        return store.get(threadId).or(() -> store.first(Filters.eq("threads", threadId)));
    }

    /** Those with a reminder due, unless their posting was recalled. */
    List<Deadline> due(Instant now) {
        return store.find(Filters.gt("at", now)).stream()
                .filter(deadline -> deadline.due(now).isPresent()
                        && fanOuts.cached(deadline.messageId())
                                .map(FanOut::recalledAt)
                                .isEmpty())
                .toList();
    }

    void reminded(Deadline deadline, Instant time) {
        store.updateIf(
                Filters.and(Filters.eq("_id", deadline.id()), Filters.eq("at", deadline.at())),
                Updates.set("doneUntil", time));
    }
}
