package org.crier.formatter.offers;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.crier.formatter.archive.NoticeRepository;
import org.crier.formatter.archive.RecalledNoticeRepository;
import org.crier.kit.topics.Publisher;
import org.crier.model.Ids;
import org.crier.model.Times;
import org.crier.model.Topics;
import org.crier.model.message.About;
import org.crier.model.message.Audience;
import org.crier.model.message.Button;
import org.crier.model.message.FormattedNotice;
import org.crier.model.notice.Category;
import org.crier.model.notice.Detail;
import org.crier.model.notice.Facts;
import org.crier.model.notice.Notice;
import org.crier.model.notice.OfferState;
import org.crier.model.notice.Student;
import org.crier.model.notice.StudentOutcome;
import org.crier.model.placement.PlacementEvent;

/** Stores a placement event's summary as a notice, and sends it to the subscribers. */
@Singleton
public class OfferAnnouncer {
    private final NoticeRepository notices;
    private final RecalledNoticeRepository recalled;
    private final Publisher publisher;
    private final Times times;
    private final Clock clock;

    public OfferAnnouncer(
            NoticeRepository notices,
            RecalledNoticeRepository recalled,
            Publisher publisher,
            Times times,
            Clock clock) {
        this.recalled = recalled;
        this.notices = notices;
        this.publisher = publisher;
        this.times = times;
        this.clock = clock;
    }

    public void announce(PlacementEvent event) {
        String id = Ids.of(Topics.PLACEMENT_EVENTS, event.key());
        if (event.announced()
                || !recalled.listByIds(Stream.concat(Stream.of(id), Stream.ofNullable(event.noticeId()))
                                .toList())
                        .isEmpty()) {
            return;
        }
        Instant at = notices.findByIdOptional(id)
                .map(Notice::publishedAt)
                .orElseGet(() -> Objects.requireNonNullElseGet(event.at(), clock::instant));
        OfferSummary summary = new OfferSummary(event, at, times);
        Notice notice = notice(id, summary);
        List<Button> buttons = new ArrayList<>();
        if (!notice.message().equals(notice.fullText())) {
            buttons.add(Button.action("All names", Button.FULL_NOTICE, id));
        }
        // The mail may say more than the summary does, such as when to accept.
        Optional.ofNullable(event.noticeId())
                .ifPresent(mail -> buttons.add(Button.action("Full notice", Button.FULL_NOTICE, mail)));
        About about = new About(
                id,
                id,
                Category.PLACEMENT_OFFER,
                event.company(),
                notice.facts().role(),
                null,
                null,
                null,
                false);
        notices.insertIfAbsent(notice);
        publisher.send(new FormattedNotice(
                id,
                new Audience.Subscribers(),
                notice.headline(),
                notice.message(),
                List.of(),
                buttons.isEmpty() ? List.of() : List.of(buttons),
                Set.of(),
                about,
                summary.personal(),
                null,
                null));
    }

    private static Notice notice(String id, OfferSummary summary) {
        PlacementEvent event = summary.event();
        String pay = summary.pay(event.students());
        Facts facts = new Facts(
                event.company(),
                event.roles().size() == 1 ? event.roles().get(0).role() : null,
                null,
                null,
                true,
                null,
                null,
                null,
                null,
                null,
                event.locations().isEmpty() ? null : String.join(", ", event.locations()),
                pay.isEmpty() ? null : pay,
                null,
                List.of(),
                List.of(),
                null,
                false,
                null,
                null,
                event.pending() ? OfferState.PENDING : OfferState.CONFIRMED);
        List<Student> students =
                event.students().stream().map(OfferAnnouncer::student).toList();
        return new Notice(
                id,
                Topics.PLACEMENT_EVENTS,
                event.key(),
                id,
                null,
                false,
                summary.headline(),
                event.author(),
                summary.at(),
                Category.PLACEMENT_OFFER,
                facts,
                students,
                summary.headline(),
                summary.message(),
                summary.fullText(),
                summary.publicText(),
                id);
    }

    private static Student student(PlacementEvent.Selected student) {
        return new Student(
                student.name(),
                student.enrollment() == null ? null : student.enrollment().toUpperCase(Locale.ROOT),
                student.role() == null ? List.of() : List.of(new Detail("Role", student.role())),
                StudentOutcome.SELECTED,
                null);
    }
}
