package org.crier.gateway.college.drives;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.gateway.college.notices.NoticeButton;
import org.crier.model.drive.Drive;
import org.crier.model.drive.Interruption;
import org.crier.model.drive.Round;
import org.crier.model.drive.RowCells;
import org.crier.model.drive.Standing;
import org.crier.model.notice.Detail;
import org.crier.model.notice.Student;
import org.jspecify.annotations.Nullable;

/**
 * A drive as one of its students sees it.
 *
 * @param rows their own, by the ids of the notices
 */
public record OwnDrive(Drive drive, Standing standing, Map<String, Student> rows) {

    /**
     * @param startsAt their own slot where they have one
     * @param cells those of their row that still hold
     */
    public record Appointment(
            Round round,
            @Nullable Instant startsAt,
            @Nullable Instant endsAt,
            List<Detail> cells) {

        /** The venue, and their own room in it; empty where neither is known. */
        public String place() {
            return Stream.concat(
                            Stream.ofNullable(round.venue()),
                            Stream.of(NoticeButton.cells(
                                    cells.stream().filter(RowCells::isPlace).toList())))
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining(" · "));
        }
    }

    public String name() {
        Standing.Offer offer = standing.offer();
        return offer == null || offer.company() == null ? drive.name() : offer.company();
    }

    /** In the order of the drive's rounds, with those that have no time. */
    public List<Appointment> appointments() {
        return standing.seats().stream()
                .map(seat -> new Appointment(
                        drive.rounds().get(seat.round()),
                        seat.startsAt(),
                        seat.endsAt(),
                        Optional.ofNullable(seat.rowNoticeId())
                                .map(rows::get)
                                .map(row -> RowCells.holding(row.columns(), seat))
                                .orElse(List.of())))
                .toList();
    }

    /** The appointment that is under way or comes next. */
    public Optional<Appointment> next(Instant now) {
        return appointments().stream()
                .filter(each -> each.startsAt() != null
                        && Objects.requireNonNullElse(each.endsAt(), each.startsAt())
                                .isAfter(now))
                .min(Comparator.comparing(each -> Objects.requireNonNull(each.startsAt())));
    }

    /** Earliest first. */
    public List<Drive.Duty> duties() {
        return standing.duties().stream()
                .map(drive.duties()::get)
                .sorted(Comparator.comparing(Drive.Duty::deadline))
                .toList();
    }

    /** The notice to read for what comes next. */
    public String noticeToOpen(Instant now) {
        return Optional.ofNullable(standing.inLatestRound() ? drive.halt() : null)
                .or(() -> Optional.ofNullable(standing.interruption()))
                .map(Interruption::noticeId)
                .or(() -> next(now).map(next -> next.round().noticeIds()).map(ids -> ids.get(ids.size() - 1)))
                .orElse(standing.lastNoticeId());
    }
}
