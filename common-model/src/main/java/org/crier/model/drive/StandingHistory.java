package org.crier.model.drive;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crier.model.drive.DriveNotice.Group;
import org.crier.model.notice.Category;
import org.crier.model.notice.StudentOutcome;
import org.jspecify.annotations.Nullable;

/** Follows each student through a drive's notices. */
final class StandingHistory {
    /** With this many rounds and duties for each student, no drive comes near the size of a document. */
    private static final int MOST_KEPT = 5;

    private static final Pattern MOVED = Pattern.compile("\\b(?:extended|extension|revised|changed|now)\\b");
    private static final List<String> MATTERS =
            List.of("accept", "offer", "document", "assignment", "consent", "confirm", "fee ", " form");

    /** What one notice says of one student. */
    private record Row(DriveNotice notice, Group group) {}

    private final List<DriveNotice> notices;
    private final RoundSchedule schedule;

    /** The lists that no re-post has replaced, by their notices' ids. */
    private final Map<String, DriveNotice> standingLists = new HashMap<>();

    /** Each duty by the notice that set it, whose students owe it. */
    private final List<Map.Entry<DriveNotice, Drive.Duty>> duties;

    private final List<RoundHistory> unlisted;

    /** @param notices oldest first */
    StandingHistory(List<DriveNotice> notices, RoundSchedule schedule, @Nullable Posting posting) {
        this.notices = notices;
        this.schedule = schedule;
        this.unlisted =
                schedule.histories().stream().filter(round -> !round.listed()).toList();
        Map<String, DriveNotice> lastList = new HashMap<>();
        Map<String, Map.Entry<DriveNotice, Drive.Duty>> lastDuty = new LinkedHashMap<>();
        for (DriveNotice notice : notices) {
            Instant deadline = notice.facts().deadline();
            if (notice.hasList()) {
                lastList.put(notice.threadId(), notice);
            }
            if (notice.haltsDrive()) {
                lastDuty.clear();
            } else if (deadline != null
                    && !notice.posts()
                    && !notice.amendsPosting()
                    && (notice.hasList()
                            || posting == null
                            || !posting.deadlines().contains(deadline))) {
                List<DriveNotice> moved = lastDuty.values().stream()
                        .map(Map.Entry::getKey)
                        .filter(earlier -> movesDuty(notice, earlier))
                        .toList();
                DriveNotice owner = moved.size() == 1 ? moved.get(0) : notice;
                lastDuty.put(
                        owner.threadId(),
                        Map.entry(
                                owner,
                                new Drive.Duty(
                                        notice.id(),
                                        owner.threadId(),
                                        deadline,
                                        notice.facts().deadlineIsDay(),
                                        notice.deadlineSentence(),
                                        owner.facts().link() == null
                                                ? owner.facts().venue()
                                                : owner.facts().link(),
                                        owner.selects())));
            }
        }
        lastList.values().forEach(list -> standingLists.put(list.id(), list));
        this.duties = List.copyOf(lastDuty.values());
    }

    List<Drive.Duty> duties() {
        return duties.stream().map(Map.Entry::getValue).toList();
    }

    /** Whether a notice gives a new deadline for the same matter as an earlier one, such as accepting an offer. */
    private static boolean movesDuty(DriveNotice notice, DriveNotice earlier) {
        String words = (notice.headline() + " " + notice.deadlineSentence()).toLowerCase(Locale.ROOT);
        String earlierWords =
                (earlier.deadlineSentence() + (earlier.selects() ? " accept offer" : "")).toLowerCase(Locale.ROOT);
        return !notice.hasList()
                && MOVED.matcher(words).find()
                && MATTERS.stream().anyMatch(matter -> words.contains(matter) && earlierWords.contains(matter));
    }

    List<Standing> standings() {
        Map<String, List<Row>> rows = new TreeMap<>();
        for (DriveNotice notice : notices) {
            for (Group group : notice.groups()) {
                Row row = new Row(notice, group);
                group.students()
                        .forEach(student -> rows.computeIfAbsent(student, unused -> new ArrayList<>())
                                .add(row));
            }
        }
        Map<Standing, List<String>> shared = new LinkedHashMap<>();
        rows.forEach((student, own) -> shared.computeIfAbsent(standing(own), unused -> new ArrayList<>())
                .add(student));
        return shared.entrySet().stream()
                .map(group -> group.getKey().sharedBy(group.getValue()))
                .toList();
    }

    /** @param all one student's, oldest first */
    private Standing standing(List<Row> all) {
        List<Row> rows = all.stream()
                .filter(row -> standingLists.containsKey(row.notice().id()))
                .toList();
        Row last = rows.isEmpty() ? all.get(all.size() - 1) : rows.get(rows.size() - 1);
        Row listing = rows.stream().reduce(StandingHistory::further).orElse(last);
        StudentOutcome outcome = listing.group().outcome();
        DriveNotice missed = outcome == StudentOutcome.OUT ? listing.notice() : missedList(listing, rows);
        Standing.State state = rows.isEmpty()
                ? Standing.State.NOT_ON_REVISED_LIST
                : switch (outcome) {
                    case OUT -> Standing.State.OUT;
                    case SELECTED -> Standing.State.SELECTED;
                    case THROUGH -> missed == null ? Standing.State.SHORTLISTED : Standing.State.NOT_ON_LATER_LIST;
                    case WAITLISTED -> missed == null ? Standing.State.WAITLISTED : Standing.State.NOT_ON_LATER_LIST;
                    case LISTED -> missed == null ? Standing.State.NAMED : Standing.State.NOT_ON_LATER_LIST;
                };
        boolean stillIn = !rows.isEmpty() && missed == null;
        Map<RoundHistory, @Nullable Row> attended =
                rows.isEmpty() || outcome == StudentOutcome.OUT ? Map.of() : attended(rows, stillIn);
        boolean invited = outcome != StudentOutcome.WAITLISTED;
        return new Standing(
                state,
                new Standing.Listing(
                        listing.notice().id(),
                        listing.notice().facts().stage(),
                        listing.notice().publishedAt(),
                        outcome.good()),
                last.notice().id(),
                stillIn
                        && (outcome == StudentOutcome.SELECTED
                                || schedule.latestListed().stream().anyMatch(attended::containsKey)),
                newest(schedule.histories().stream()
                        .filter(round -> invited && attended.containsKey(round))
                        .map(round -> seat(round, attended.get(round)))),
                newest(IntStream.range(0, duties.size())
                        .filter(at -> owes(duties.get(at).getKey(), rows, missed))
                        .boxed()),
                stillIn ? interruption(attended, listing) : null,
                listing.group().offer(),
                List.of());
    }

    /** Bad news always counts, and a mere mention never does. A late list of an earlier stage takes nobody back. */
    private static Row further(Row earlier, Row later) {
        StudentOutcome was = earlier.group().outcome();
        StudentOutcome is = later.group().outcome();
        boolean counts = is == StudentOutcome.OUT
                || was == StudentOutcome.LISTED
                || (is != StudentOutcome.LISTED
                        && !(was.good() && earlier.notice().laterStageThan(later.notice())));
        return counts ? later : earlier;
    }

    /** The shortlist of a later stage that does not have them. One with a student who has no number may well have them. */
    private @Nullable DriveNotice missedList(Row listing, List<Row> rows) {
        return standingLists.values().stream()
                .filter(list -> list.rankedAt().isAfter(listing.notice().rankedAt())
                        && list.category() == Category.SHORTLISTING
                        && list.advances()
                        && !list.unnumbered()
                        && list.laterStageThan(listing.notice())
                        && rows.stream().noneMatch(row -> inRoundOf(list, row)))
                .min(Comparator.comparing(DriveNotice::rankedAt))
                .orElse(null);
    }

    /**
     * Whether the row shows that its student was not dropped by this list. It does if it is on the list, or on a later list that
     * is for the same round or calls them at a stated time.
     */
    private boolean inRoundOf(DriveNotice list, Row row) {
        return !row.notice().rankedAt().isBefore(list.rankedAt())
                && (row.notice().id().equals(list.id())
                        || row.notice().facts().startsAt() != null
                        || schedule.of(row.notice()).stream().anyMatch(round -> round.namedBy(list)));
    }

    /** The rounds that are theirs, each with the last row that has cells for it, if any has. */
    private Map<RoundHistory, @Nullable Row> attended(List<Row> rows, boolean stillIn) {
        Map<RoundHistory, @Nullable Row> attended = new HashMap<>();
        for (Row row : rows) {
            for (RoundHistory round : schedule.of(row.notice())) {
                // Whoever is listed for a second batch has been moved there.
                attended.keySet()
                        .removeIf(batch -> batch != round
                                && !batch.overAt(row.notice().rankedAt())
                                && batch.namedBy(row.notice()));
                attended.put(round, row.group().hasCells() ? row : attended.get(round));
            }
        }
        Instant firstNamed = rows.get(0).notice().rankedAt();
        for (RoundHistory round : stillIn ? unlisted : List.<RoundHistory>of()) {
            boolean theirs = round.follows.isEmpty()
                    ? !round.overAt(firstNamed)
                    : round.follows.stream().anyMatch(attended::containsKey);
            if (theirs) {
                attended.putIfAbsent(round, null);
            }
        }
        return attended;
    }

    private Standing.Seat seat(RoundHistory round, @Nullable Row row) {
        int place = schedule.histories().indexOf(round);
        if (row == null) {
            return new Standing.Seat(place, round.startsAt, round.endsAt, null, false, false);
        }
        boolean timeMoved = row.notice().rankedAt().isBefore(round.timeSince);
        boolean venueMoved = row.notice().rankedAt().isBefore(round.venueSince);
        DriveNotice.Slot slot = timeMoved ? null : row.group().slot();
        LocalDate day = slot == null
                ? null
                : slot.day() != null
                        ? slot.day()
                        : round.startsAt == null ? round.day : LocalDate.ofInstant(round.startsAt, slot.zone());
        return slot == null || day == null
                ? new Standing.Seat(
                        place, round.startsAt, round.endsAt, row.notice().id(), timeMoved, venueMoved)
                : new Standing.Seat(
                        place,
                        day.atTime(slot.from()).atZone(slot.zone()).toInstant(),
                        slot.until() == null
                                ? null
                                : day.atTime(slot.until()).atZone(slot.zone()).toInstant(),
                        row.notice().id(),
                        false,
                        venueMoved);
    }

    /** A duty is for those on its list, or without one for all who were in the drive when it was announced. */
    private static boolean owes(DriveNotice duty, List<Row> rows, @Nullable DriveNotice missed) {
        Row own = rows.stream()
                .filter(row -> row.notice().threadId().equals(duty.threadId()))
                .findFirst()
                .orElse(null);
        if (own != null && own.group().outcome() == StudentOutcome.OUT) {
            return duty.onlyRemoves();
        }
        if (own != null) {
            return duty.selects()
                    ? missed == null && own.group().outcome() == StudentOutcome.SELECTED
                    : missed == null || missed.rankedAt().isBefore(duty.rankedAt());
        }
        return missed == null
                && !duty.hasList()
                && !rows.isEmpty()
                && rows.get(0).notice().rankedAt().isBefore(duty.rankedAt());
    }

    /** Good news, or a time for another of their rounds, makes an earlier call-off old news. */
    private static @Nullable Interruption interruption(Map<RoundHistory, @Nullable Row> attended, Row listing) {
        return attended.keySet().stream()
                .map(round -> round.interruption)
                .filter(Objects::nonNull)
                .filter(news -> !listing.group().outcome().good()
                        || !news.at().isBefore(listing.notice().publishedAt()))
                .filter(news -> attended.keySet().stream()
                        .flatMap(round -> round.notices.stream())
                        .noneMatch(later -> later.facts().startsAt() != null
                                && later.publishedAt().isAfter(news.at())))
                .max(Comparator.comparing(Interruption::at).thenComparing(Interruption::noticeId))
                .orElse(null);
    }

    private static <T> List<T> newest(Stream<T> values) {
        List<T> all = values.toList();
        return all.subList(Math.max(0, all.size() - MOST_KEPT), all.size());
    }
}
