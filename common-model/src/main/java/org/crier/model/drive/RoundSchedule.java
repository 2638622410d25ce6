package org.crier.model.drive;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.crier.model.notice.Category;
import org.crier.model.notice.Facts;

/** Works out a drive's rounds, and which of them each notice is about. */
final class RoundSchedule {
    private final List<RoundHistory> histories = new ArrayList<>();
    private final Map<String, List<RoundHistory>> byNotice = new HashMap<>();

    /** The batches of the latest round that has a list. */
    private List<RoundHistory> latestListed = List.of();

    /** @param notices oldest first */
    RoundSchedule(List<DriveNotice> notices) {
        for (DriveNotice notice : notices) {
            if (notice.haltsDrive()) {
                coming(notice).forEach(round -> round.callOff(notice));
            } else if (concernsRound(notice)) {
                take(notice);
            }
        }
    }

    List<RoundHistory> histories() {
        return histories;
    }

    List<Round> rounds() {
        return histories.stream().map(RoundHistory::round).toList();
    }

    List<RoundHistory> of(DriveNotice notice) {
        return byNotice.getOrDefault(notice.id(), List.of());
    }

    List<RoundHistory> latestListed() {
        return latestListed;
    }

    private static boolean concernsRound(DriveNotice notice) {
        Facts facts = notice.facts();
        if (notice.posts()
                || notice.onlyRemoves()
                || (notice.amendsPosting() && facts.startsAt() == null && facts.venue() == null)) {
            return false;
        }
        if (facts.startsAt() != null || notice.day() != null || notice.voidsTime()) {
            return true;
        }
        return notice.hasList()
                ? !notice.selects() && (notice.advances() || facts.deadline() == null)
                : facts.venue() != null
                        || facts.stageNumber() != null
                        || (facts.stage() != null && notice.category() == Category.UPDATE);
    }

    private void take(DriveNotice notice) {
        List<RoundHistory> meant = meantBy(notice);
        if (meant.isEmpty()) {
            meant = List.of(new RoundHistory(latestListed));
            histories.addAll(meant);
        }
        RoundHistory own = meant.get(0);
        boolean firstList = own.notices.isEmpty() || !own.listed();
        meant.forEach(round -> round.take(notice));
        byNotice.put(notice.id(), meant);
        // A seating plan is no new round, unless it is the drive's first list. It can be a batch of the latest.
        if (notice.hasList()
                && firstList
                && (notice.advances() || latestListed.stream().allMatch(batch -> batch.namedBy(notice)))) {
            List<RoundHistory> before = latestListed;
            latestListed = among(histories, batch -> batch == own || (before.contains(batch) && batch.namedBy(notice)));
        }
    }

    /** A change is applied to a round only if it can mean no other. */
    private List<RoundHistory> meantBy(DriveNotice notice) {
        Facts facts = notice.facts();
        List<RoundHistory> ofThread = among(
                histories,
                round -> round.notices.stream()
                        .anyMatch(earlier -> earlier.threadId().equals(notice.threadId())));
        if (!ofThread.isEmpty()) {
            return ofThread;
        }
        // A list with a time of its own is a second batch, and sets no time for the first.
        Predicate<RoundHistory> fits = round -> round.mayBeMeantBy(notice)
                && (!notice.hasList()
                        || notice.voidsTime()
                        || !round.listed()
                        || facts.startsAt() == null
                        || facts.startsAt().equals(round.startsAt));
        List<RoundHistory> possible = among(coming(notice), fits);
        List<RoundHistory> named = among(
                facts.stageNumber() == null || notice.hasList() ? possible : histories,
                round -> round.namedBy(notice)
                        || (facts.startsAt() != null && facts.startsAt().equals(round.startsAt) && fits.test(round)));
        if (!named.isEmpty()) {
            boolean everyBatch = notice.voidsTime() && !notice.hasList();
            return everyBatch ? named : named.subList(named.size() - 1, named.size());
        }
        if (notice.advances() && !notice.voidsTime()) {
            return List.of();
        }
        boolean addsTime = !notice.voidsTime() && (facts.startsAt() != null || notice.day() != null);
        List<RoundHistory> left = among(possible, round -> !round.cancelled() && !(addsTime && round.startsAt != null));
        List<RoundHistory> timed = among(left, round -> round.startsAt != null || round.interruption != null);
        return left.size() == 1 ? left : timed.size() == 1 ? timed : List.of();
    }

    /** A round that never had a time is taken to be over once a later one has its list. */
    private List<RoundHistory> coming(DriveNotice notice) {
        return among(
                histories,
                round -> !round.overAt(notice.rankedAt())
                        && (round.startsAt != null
                                || latestListed.isEmpty()
                                || histories.indexOf(round) >= histories.indexOf(latestListed.get(0))));
    }

    private static List<RoundHistory> among(List<RoundHistory> some, Predicate<RoundHistory> wanted) {
        return some.stream().filter(wanted).toList();
    }
}
