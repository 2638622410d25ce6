package org.crier.dispatcher.reminders;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Sorts;
import com.mongodb.client.model.Updates;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.bson.conversions.Bson;
import org.crier.dispatcher.ledger.FanOut;
import org.crier.dispatcher.ledger.FanOuts;
import org.crier.model.Companies;
import org.crier.model.message.About;
import org.crier.model.message.Audience;
import org.crier.model.message.Button;
import org.crier.model.message.FormattedNotice;
import org.crier.model.notice.Category;
import org.crier.model.notice.Facts;
import org.crier.model.notice.Notice;
import org.crier.runtime.store.Database;
import org.crier.runtime.store.Store;
import org.jspecify.annotations.Nullable;

/** Follows the deadlines that public notices announce and move. */
@Singleton
public class Deadlines {
    private final Store<Deadline> store;
    private final Store<Notice> notices;
    private final FanOuts fanOuts;

    public Deadlines(Database database, FanOuts fanOuts) {
        this.store = database.store("Deadlines", Deadline.class)
                .indexed("at")
                .indexed("threads")
                .indexed("drive");
        this.notices = database.notices();
        this.fanOuts = fanOuts;
    }

    public void note(FormattedNotice message, Instant announcedAt) {
        About about = message.about();
        Instant at = about == null ? null : about.deadline();
        if (about == null || at == null || !(message.audience() instanceof Audience.Subscribers)) {
            return;
        }
        String drive = drive(about.company(), about.role(), about.threadId());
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
        store.put(new Deadline(
                known.map(Deadline::id).orElse(about.threadId()),
                Stream.concat(known.stream().flatMap(old -> old.threads().stream()), Stream.of(about.threadId()))
                        .distinct()
                        .toList(),
                drive,
                known.filter(old -> !posting).map(Deadline::noticeId).orElse(about.noticeId()),
                message.id(),
                title(about.company(), about.role(), FanOut.titleOf(message)),
                about.company(),
                Optional.ofNullable(about.eligibility())
                        .or(() -> known.map(Deadline::eligibility))
                        .orElse(null),
                at,
                unmoved.map(Deadline::doneUntil).orElse(announcedAt)));
    }

    /** A posting that was imported silently is followed from the first wish on, and only for those who ask. */
    Optional<Deadline> wishedFor(String threadId, Instant now) {
        Bson dated = Filters.and(Filters.eq("threadId", threadId), Filters.exists("facts.deadline"));
        return ofThread(threadId)
                .or(() -> notices.find(dated, Sorts.descending("publishedAt"), 0, 1).stream()
                        .findFirst()
                        .map(notice -> adopt(notice, now)));
    }

    private Deadline adopt(Notice notice, Instant now) {
        Facts facts = notice.facts();
        Deadline deadline = new Deadline(
                notice.threadId(),
                List.of(notice.threadId()),
                drive(facts.company(), facts.role(), notice.threadId()),
                notice.id(),
                Objects.toString(notice.messageId(), ""),
                title(facts.company(), facts.role(), notice.headline()),
                facts.company(),
                null,
                Objects.requireNonNull(facts.deadline()),
                now);
        store.insert(deadline);
        return deadline;
    }

    private static String drive(@Nullable String company, @Nullable String role, String threadId) {
        return company == null || role == null ? threadId : Companies.key(company) + "/" + Companies.key(role);
    }

    private static String title(@Nullable String company, @Nullable String role, String otherwise) {
        return company == null ? otherwise : company + (role == null ? "" : ", " + role);
    }

    private Optional<Deadline> ofThread(String threadId) {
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
