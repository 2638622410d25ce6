package org.crier.gateway.drives;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.crier.gateway.lookup.NoticeButton;
import org.crier.model.notice.Category;
import org.crier.model.notice.Facts;
import org.crier.model.notice.Student;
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
        /** On a list that is not a shortlist. */
        NAMED,
        /** A list for a later stage is out, without them. */
        NOT_ON_LATER_LIST,
        /** The list that had them was replaced by one that does not. */
        NOT_ON_REVISED_LIST
    }

    /** @param notices of one drive, oldest first; at least one names the student */
    static Drive of(List<DriveNotice> notices) {
        List<DriveNotice> naming =
                notices.stream().filter(DriveNotice::namesThem).toList();
        List<DriveNotice> current =
                naming.stream().filter(notice -> !notice.superseded()).toList();
        if (current.isEmpty()) {
            return new Drive(State.NOT_ON_REVISED_LIST, naming.get(naming.size() - 1), List.of(), null);
        }
        DriveNotice listing = current.stream().reduce(Drive::further).orElseThrow();
        List<DriveNotice> since = notices.subList(notices.indexOf(naming.get(0)), notices.size()).stream()
                .filter(notice -> !notice.superseded())
                .toList();
        int passedOver = IntStream.range(since.indexOf(listing), since.size())
                .filter(i -> since.get(i).shortlist()
                        && !since.get(i).namesThem()
                        && since.get(i).laterStageThan(listing))
                .findFirst()
                .orElse(since.size());
        List<DriveNotice> theirs = IntStream.range(0, since.size())
                .filter(i -> since.get(i).namesThem()
                        || (i < passedOver
                                && !since.get(i).hasList()
                                && since.get(i).summary().category() != Category.JOB_POSTING))
                .mapToObj(since::get)
                .toList();
        boolean out =
                passedOver < since.size() && theirs.stream().noneMatch(notice -> since.indexOf(notice) > passedOver);
        return new Drive(out ? State.NOT_ON_LATER_LIST : state(listing), listing, theirs, nextStage(listing, notices));
    }

    public String name() {
        Facts facts = listing.facts();
        return facts.company() == null
                ? listing.summary().title()
                : facts.company() + (facts.role() == null ? "" : ", " + facts.role());
    }

    /** Their tests and interviews, earliest first. Of two notices about one time or one named stage, the later counts. */
    public List<DriveNotice> appointments() {
        List<DriveNotice> kept = new ArrayList<>();
        for (DriveNotice notice : theirs) {
            Facts facts = notice.facts();
            if (facts.startsAt() != null) {
                kept.removeIf(earlier -> facts.startsAt().equals(earlier.facts().startsAt())
                        || (facts.stage() != null
                                && facts.stage()
                                        .equalsIgnoreCase(earlier.facts().stage())));
                kept.add(notice);
            }
        }
        kept.sort(Comparator.comparing(
                notice -> Objects.requireNonNull(notice.facts().startsAt())));
        return kept;
    }

    /** The appointment that is under way or comes next. */
    public Optional<DriveNotice> next(Instant now) {
        return appointments().stream()
                .filter(notice -> Objects.requireNonNullElse(
                                notice.facts().endsAt(), notice.facts().startsAt())
                        .isAfter(now))
                .findFirst();
    }

    /** Their own columns, such as a lab, as they stood when this notice came. */
    public String columnsAt(DriveNotice notice) {
        Student row = null;
        for (DriveNotice each : theirs.subList(0, theirs.indexOf(notice) + 1)) {
            row = each.namesThem() ? each.row() : row;
        }
        return row == null ? "" : NoticeButton.columns(row);
    }

    /** The last that they have heard. */
    public DriveNotice latest() {
        return theirs.isEmpty() ? listing : theirs.get(theirs.size() - 1);
    }

    private static DriveNotice further(DriveNotice earlier, DriveNotice later) {
        boolean saysStage = later.shortlist() || later.selection() || !earlier.shortlist();
        return saysStage && !earlier.laterStageThan(later) ? later : earlier;
    }

    private static State state(DriveNotice listing) {
        if (listing.selection()) {
            return State.SELECTED;
        }
        return listing.shortlist() ? State.SHORTLISTED : State.NAMED;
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
