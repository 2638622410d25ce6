package org.crier.formatter.drives;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.crier.formatter.archive.Filing;
import org.crier.formatter.dates.DateMention;
import org.crier.formatter.dates.DateMentionFinder;
import org.crier.formatter.messages.HeadlineWriter;
import org.crier.formatter.offers.OfferCells;
import org.crier.formatter.outcomes.OfferStateReader;
import org.crier.formatter.reading.FactsBuilder;
import org.crier.formatter.reading.NoticeReading;
import org.crier.formatter.reading.ReadingMethod;
import org.crier.model.drive.Drive;
import org.crier.model.drive.DriveNotice;
import org.crier.model.drive.RowCells;
import org.crier.model.drive.Standing;
import org.crier.model.notice.Category;
import org.crier.model.notice.Detail;
import org.crier.model.notice.Evidence;
import org.crier.model.notice.Facts;
import org.crier.model.notice.OfferState;
import org.crier.model.notice.Student;
import org.crier.model.notice.StudentOutcome;
import org.crier.model.placement.Pay;
import org.jspecify.annotations.Nullable;

/** Takes from a notice's reading what its drive needs: the facts, and the students in groups. */
public final class DriveNoticeReader {
    private final NoticeReading reading;
    private final DateMentionFinder moments;
    private final @Nullable LocalDate day;
    private final @Nullable String offeredRole;
    private final @Nullable String offeredPay;

    /** Many rows share a slot, and reading a time is slow. */
    private final Map<String, Optional<DriveNotice.Slot>> slots = new HashMap<>();

    public DriveNoticeReader(NoticeReading reading, ZoneId zone) {
        this.reading = reading;
        this.offeredRole = reading.facts().offer() == null
                ? reading.facts().role()
                : OfferCells.soleRoleIn(reading.wording())
                        .orElse(reading.facts().role());
        this.moments = new DateMentionFinder(reading.origin().written().atZone(zone));
        this.day = dayIn(moments.in(Objects.toString(reading.facts().detail(Facts.DAY), "")));
        this.offeredPay = reading.facts().offer() == null
                ? null
                : OfferCells.solePayIn(reading.wording()).orElse(null);
    }

    public DriveNotice read(String threadId, Filing filing, boolean sent) {
        Facts facts = reading.facts();
        Map<DriveNotice.Group, List<String>> groups = new LinkedHashMap<>();
        reading.students()
                .forEach(student -> Optional.ofNullable(student.enrollment())
                        .ifPresent(number -> groups.computeIfAbsent(group(student), unused -> new ArrayList<>())
                                .add(number)));
        return new DriveNotice(
                reading.origin().id(),
                threadId,
                reading.origin().publishedAt(),
                filing.rankedAt(),
                filing.deadlineAt(),
                filing.criteriaAt(),
                sent,
                reading.byOffice(Evidence.Claim.DEADLINE)
                        || (reading.reader() == ReadingMethod.OFFICE
                                && filing.deadlineAt().isAfter(filing.rankedAt()))
                        || (reading.freeText() && reading.category() != Category.JOB_POSTING),
                HeadlineWriter.forAnyone(reading),
                filing.driveId() == null || filing.driveChosen() || facts.company() == null
                        ? null
                        : new Drive.Name(facts.company(), Objects.toString(facts.role(), "")),
                DriveChooser.kindOf(reading),
                reading.category(),
                facts,
                day,
                reading.byOffice(Evidence.Claim.DEADLINE) ? "" : reading.evidenceFor(Evidence.Claim.DEADLINE),
                groups.entrySet().stream()
                        .map(group -> group.getKey().of(group.getValue()))
                        .toList(),
                reading.students().stream().anyMatch(student -> student.enrollment() == null));
    }

    private DriveNotice.Group group(Student student) {
        String times = student.columns().stream()
                .filter(RowCells::isTime)
                .map(Detail::value)
                .collect(Collectors.joining(", "));
        return new DriveNotice.Group(
                student.outcome(),
                !student.columns().isEmpty(),
                times.isEmpty()
                        ? null
                        : slots.computeIfAbsent(times, this::slot).orElse(null),
                offer(student),
                List.of());
    }

    /** Of a reporting time and a slot, the student must not miss the earlier. */
    private Optional<DriveNotice.Slot> slot(String cells) {
        List<DateMention> mentions = moments.in(cells);
        LocalDate ownDay = dayIn(mentions);
        return mentions.stream()
                .filter(mention -> mention.time() != null && mentions.stream().noneMatch(DateMention::doubtful))
                .map(mention -> new DriveNotice.Slot(
                        ownDay, Objects.requireNonNull(mention.time()), mention.until(), mention.zone()))
                .min(Comparator.comparing(DriveNotice.Slot::from));
    }

    private Standing.@Nullable Offer offer(Student student) {
        Facts facts = reading.facts();
        if (student.outcome() != StudentOutcome.SELECTED) {
            return OfferStateReader.withdrawn(student)
                    ? new Standing.Offer(OfferState.WITHDRAWN, null, null, null, null)
                    : null;
        }
        return new Standing.Offer(
                Objects.requireNonNullElse(facts.offer(), OfferState.CONFIRMED),
                OfferCells.company(student).orElse(null),
                OfferCells.role(student).orElse(offeredRole),
                OfferCells.lpa(student).map(Pay::lpa).orElse(FactsBuilder.either(facts.pay(), offeredPay)),
                OfferCells.place(student).orElse(facts.location()));
    }

    private static @Nullable LocalDate dayIn(List<DateMention> mentions) {
        return mentions.stream()
                .map(DateMention::day)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }
}
