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
import org.crier.formatter.archive.Archive;
import org.crier.formatter.archive.Filing;
import org.crier.formatter.archive.ReadingRecord;
import org.crier.formatter.drives.DriveMatcher;
import org.crier.formatter.pipeline.ComposedNotice;
import org.crier.formatter.pipeline.DerivedRecords;
import org.crier.formatter.pipeline.NoticeLock;
import org.crier.formatter.reading.FactsBuilder;
import org.crier.formatter.reading.NoticeReading;
import org.crier.formatter.reading.PortalTemplate;
import org.crier.kit.text.NoticeText;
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
import org.crier.model.notice.RecalledNotice;
import org.crier.model.notice.Student;
import org.crier.model.notice.StudentOutcome;
import org.crier.model.placement.PlacementEvent;

/** Stores a placement event's summary as a notice, and sends it to the subscribers. */
@Singleton
public class OfferAnnouncer {
    private final Archive archive;
    private final NoticeLock lock;
    private final Publisher publisher;
    private final Times times;
    private final Clock clock;

    public OfferAnnouncer(Archive archive, NoticeLock lock, Publisher publisher, Times times, Clock clock) {
        this.archive = archive;
        this.lock = lock;
        this.publisher = publisher;
        this.times = times;
        this.clock = clock;
    }

    public void announce(PlacementEvent event) {
        String id = Ids.of(Topics.PLACEMENT_EVENTS, event.key());
        if (event.announced()
                || Stream.concat(Stream.of(id), Stream.ofNullable(event.noticeId()))
                        .anyMatch(
                                each -> archive.get(RecalledNotice.class, each).isPresent())) {
            return;
        }
        Instant at = archive.get(Notice.class, id)
                .map(Notice::publishedAt)
                .orElseGet(() -> Objects.requireNonNullElseGet(event.at(), clock::instant));
        OfferSummary summary = new OfferSummary(event, at, times);
        Notice notice = lock.alone(() -> store(notice(id, summary), summary));
        List<Button> buttons = new ArrayList<>();
        if (!notice.message().equals(notice.fullText())) {
            buttons.add(Button.action("All names", Button.FULL_NOTICE, id));
        }
        // The mail has the office's own words.
        Optional.ofNullable(event.noticeId())
                .ifPresent(mail -> buttons.add(Button.action("Full notice", Button.FULL_NOTICE, mail)));
        About about = new About(
                id,
                notice.threadId(),
                Category.PLACEMENT_OFFER,
                event.company(),
                notice.facts().role(),
                null,
                null,
                null,
                false);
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

    /** The summary of a mail joins that mail's thread. Another service's event is a notice of its drive like any other. */
    private Notice store(Notice notice, OfferSummary summary) {
        Optional<ReadingRecord> known = archive.get(ReadingRecord.class, notice.id());
        ReadingRecord reading = known.orElseGet(() -> {
            NoticeReading stated = NoticeReading.of(notice, PortalTemplate.FREE_TEXT, summary.lines());
            Optional<ReadingRecord> mail = Optional.ofNullable(summary.event().noticeId())
                    .flatMap(id -> archive.get(ReadingRecord.class, id))
                    .filter(found -> found.filing().use() == Filing.Use.HANDED_OVER);
            Filing filing = mail.map(
                            found -> Filing.first(found.filing().driveId(), Filing.Use.SUMMARY, notice.publishedAt()))
                    .orElseGet(() -> Filing.first(
                            new DriveMatcher(archive).match(stated, null).driveId(),
                            Filing.Use.ORDINARY,
                            notice.publishedAt()));
            return ComposedNotice.of(
                            stated,
                            notice.facts(),
                            mail.map(ReadingRecord::id).orElse(notice.id()),
                            filing,
                            true,
                            times)
                    .reading(new NoticeText(summary.lines(), summary.lines(), summary.publicText()));
        });
        Notice filed = notice.filed(reading.threadId(), reading.filing().driveId(), false);
        if (known.isEmpty()) {
            archive.put(Notice.class, List.of(filed));
            archive.put(ReadingRecord.class, List.of(reading));
        }
        new DerivedRecords(archive, times).refreshAround(reading);
        return filed;
    }

    private static Notice notice(String id, OfferSummary summary) {
        PlacementEvent event = summary.event();
        FactsBuilder builder = new FactsBuilder(Facts.NONE);
        builder.company = event.company();
        builder.role = event.roles().size() == 1 ? event.roles().get(0).role() : null;
        builder.finalRound = true;
        builder.location = String.join(", ", event.locations());
        builder.pay = summary.pay(event.students());
        builder.offer = event.pending() ? OfferState.PENDING : OfferState.CONFIRMED;
        Facts facts = builder.facts();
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
