package org.crier.gateway.college.drives;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.crier.gateway.college.notices.NoticeButton;
import org.crier.model.notice.Facts;
import org.crier.model.notice.StudentOutcome;
import org.jspecify.annotations.Nullable;

/**
 * Where a student stands in one company's hiring.
 *
 * @param listing the notice that says how far they have come
 * @param theirs the current notices that concern them, oldest first
 * @param nextStage what the hiring process has after their stage, if that is known
 */
public record Drive(
        State state,
        DriveNotice listing,
        List<DriveNotice> theirs,
        @Nullable String nextStage) {
    /** In the order in which drives are listed. */
    public enum State {
        SHORTLISTED,
        SELECTED,
        WAITLISTED,
        /** On a list that does not say what it means for them. */
        NAMED,
        /** A list for a later stage is out, without them. */
        NOT_ON_LATER_LIST,
        /** The list that had them was replaced by one that does not. */
        NOT_ON_REVISED_LIST,
        OUT
    }

    /** @param notices of one drive, oldest first; at least one names the student */
    static Drive of(List<DriveNotice> notices) {
        List<DriveNotice> naming =
                notices.stream().filter(DriveNotice::namesThem).toList();
        List<DriveNotice> current =
                naming.stream().filter(notice -> listStands(notice, notices)).toList();
        if (current.isEmpty()) {
            return new Drive(State.NOT_ON_REVISED_LIST, naming.get(naming.size() - 1), List.of(), null);
        }
        DriveNotice listing = current.stream().reduce(Drive::further).orElseThrow();
        if (listing.outcome() == StudentOutcome.OUT) {
            return new Drive(State.OUT, listing, List.of(), null);
        }
        DriveNotice without = notices.subList(notices.indexOf(current.get(current.size() - 1)), notices.size()).stream()
                .filter(notice -> listStands(notice, notices)
                        && notice.shortlist()
                        && !notice.namesThem()
                        && notice.laterStageThan(listing))
                .findFirst()
                .orElse(null);
        List<DriveNotice> whileIn = notices.subList(
                notices.indexOf(naming.get(0)), without == null ? notices.size() : notices.indexOf(without));
        // A stage's time often comes out before its list.
        Predicate<DriveNotice> meant = notice -> current.stream().anyMatch(notice::sameStageAs)
                || (whileIn.contains(notice) && (without == null || !notice.laterStageThan(listing)));
        List<DriveNotice> theirs = notices.stream()
                .filter(notice -> current.contains(notice) || (notice.general() && meant.test(notice)))
                .toList();
        return new Drive(
                without == null || listing.outcome() == StudentOutcome.SELECTED
                        ? state(listing)
                        : State.NOT_ON_LATER_LIST,
                listing,
                theirs,
                nextStage(listing, notices));
    }

    public String name() {
        Facts facts = listing.facts();
        return facts.company() == null
                ? listing.summary().title()
                : facts.company() + (facts.role() == null ? "" : ", " + facts.role());
    }

    /** Their tests and interviews, earliest first. */
    public List<DriveNotice> appointments() {
        return state == State.WAITLISTED ? List.of() : Appointments.of(theirs);
    }

    /** The notice that called off or moved the drive or a round, while none has given a time since. */
    public Optional<DriveNotice> interruption() {
        return theirs.stream()
                .filter(notice -> notice.voidsTime()
                        || notice.facts().startsAt() != null
                        || notice.outcome().good())
                .reduce((earlier, later) -> later)
                .filter(notice -> notice.voidsTime() && notice.facts().startsAt() == null);
    }

    /** The notices with a deadline for them, which one for applying is not. */
    public List<DriveNotice> duties() {
        int halt = interruption()
                .filter(DriveNotice::haltsDrive)
                .map(theirs::indexOf)
                .orElse(0);
        return theirs.subList(halt, theirs.size()).stream()
                .filter(notice -> notice.facts().deadline() != null
                        && (notice.facts().change() == null
                                || !notice.facts().change().amendsPosting()))
                .toList();
    }

    /** The appointment that is under way or comes next. */
    public Optional<DriveNotice> next(Instant now) {
        return appointments().stream()
                .filter(notice -> Objects.requireNonNullElse(
                                notice.facts().endsAt(), notice.facts().startsAt())
                        .isAfter(now))
                .findFirst();
    }

    /** Their own columns, such as a lab, that hold for this notice. Those of another stage do not. */
    public String columnsAt(DriveNotice notice) {
        return theirs.stream()
                .filter(each -> each.sameStageAs(notice)
                        || (theirs.indexOf(each) <= theirs.indexOf(notice) && !notice.laterStageThan(each)))
                .map(DriveNotice::row)
                .filter(Objects::nonNull)
                .map(NoticeButton::columns)
                .filter(columns -> !columns.isEmpty())
                .reduce((earlier, later) -> later)
                .orElse("");
    }

    /** The last that they have heard. */
    public DriveNotice latest() {
        return theirs.isEmpty() ? listing : theirs.get(theirs.size() - 1);
    }

    /** A re-post that has no list of its own leaves the earlier one in force. */
    private static boolean listStands(DriveNotice notice, List<DriveNotice> notices) {
        return !notice.superseded()
                || notices.subList(notices.indexOf(notice) + 1, notices.size()).stream()
                        .noneMatch(later -> later.hasList() && later.sameThreadAs(notice));
    }

    private static DriveNotice further(DriveNotice earlier, DriveNotice later) {
        if (later.outcome() == StudentOutcome.OUT || earlier.outcome() == StudentOutcome.LISTED) {
            return later;
        }
        return later.outcome() != StudentOutcome.LISTED && (!earlier.outcome().good() || !earlier.laterStageThan(later))
                ? later
                : earlier;
    }

    private static State state(DriveNotice listing) {
        return switch (listing.outcome()) {
            case THROUGH -> State.SHORTLISTED;
            case SELECTED -> State.SELECTED;
            case WAITLISTED -> State.WAITLISTED;
            case OUT -> State.OUT;
            case LISTED -> State.NAMED;
        };
    }

    private static @Nullable String nextStage(DriveNotice listing, List<DriveNotice> notices) {
        String stage = listing.facts().stage();
        return notices.stream()
                .map(notice -> notice.facts().hiringFlow())
                .flatMap(flow -> IntStream.range(1, flow.size())
                        .filter(i -> flow.get(i - 1).equalsIgnoreCase(stage))
                        .limit(1)
                        .mapToObj(flow::get))
                .reduce((earlier, later) -> later)
                .orElse(null);
    }
}
