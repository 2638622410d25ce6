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
    private final List<Sitting> sittings = new ArrayList<>();
    private final Map<String, List<Sitting>> byNotice = new HashMap<>();

    /** The batches of the latest round that has a list. */
    private List<Sitting> latestListed = List.of();

    /** @param notices oldest first */
    RoundSchedule(List<DriveNotice> notices) {
        for (DriveNotice notice : notices) {
            if (notice.haltsDrive()) {
                coming(notice).forEach(sitting -> sitting.callOff(notice));
            } else if (concernsRound(notice)) {
                take(notice);
            }
        }
    }

    List<Sitting> sittings() {
        return sittings;
    }

    List<Round> rounds() {
        return sittings.stream().map(Sitting::round).toList();
    }

    List<Sitting> of(DriveNotice notice) {
        return byNotice.getOrDefault(notice.id(), List.of());
    }

    List<Sitting> latestListed() {
        return latestListed;
    }

    private static boolean concernsRound(DriveNotice notice) {
        Facts facts = notice.facts();
        if (notice.posts()
                || notice.onlyRemoves()
                || (notice.amendsPosting() && facts.startsAt() == null && facts.venue() == null)) {
            return false;
        }
        if (facts.startsAt() != null || Sitting.dayOf(facts) != null || notice.voidsTime()) {
            return true;
        }
        return notice.hasList()
                ? !notice.selects()
                : facts.venue() != null
                        || facts.stageNumber() != null
                        || (facts.stage() != null && notice.category() == Category.UPDATE);
    }

    private void take(DriveNotice notice) {
        List<Sitting> meant = meantBy(notice);
        if (meant.isEmpty()) {
            meant = List.of(new Sitting(latestListed));
            sittings.addAll(meant);
        }
        Sitting own = meant.get(0);
        boolean firstList = own.notices.isEmpty() || !own.listed();
        meant.forEach(sitting -> sitting.take(notice));
        byNotice.put(notice.id(), meant);
        // A seating plan is no new round, unless it is the drive's first list. It can be a batch of the latest.
        if (notice.hasList()
                && firstList
                && (notice.advances() || latestListed.stream().allMatch(batch -> batch.namedBy(notice)))) {
            List<Sitting> before = latestListed;
            latestListed = among(sittings, batch -> batch == own || (before.contains(batch) && batch.namedBy(notice)));
        }
    }

    /** A change is applied to a round only if it can mean no other. */
    private List<Sitting> meantBy(DriveNotice notice) {
        Facts facts = notice.facts();
        List<Sitting> ofThread = among(
                sittings,
                sitting -> sitting.notices.stream()
                        .anyMatch(earlier -> earlier.threadId().equals(notice.threadId())));
        if (!ofThread.isEmpty()) {
            return ofThread;
        }
        // A list with a time of its own is a second batch, and sets no time for the first.
        Predicate<Sitting> fits = sitting -> sitting.mayBeMeantBy(notice)
                && (!notice.hasList()
                        || notice.voidsTime()
                        || !sitting.listed()
                        || facts.startsAt() == null
                        || facts.startsAt().equals(sitting.startsAt));
        List<Sitting> possible = among(coming(notice), fits);
        List<Sitting> named = among(
                facts.stageNumber() == null || notice.hasList() ? possible : sittings,
                sitting -> sitting.namedBy(notice)
                        || (facts.startsAt() != null
                                && facts.startsAt().equals(sitting.startsAt)
                                && fits.test(sitting)));
        if (!named.isEmpty()) {
            boolean everyBatch = notice.voidsTime() && !notice.hasList();
            return everyBatch ? named : named.subList(named.size() - 1, named.size());
        }
        if (notice.advances() && !notice.voidsTime()) {
            return List.of();
        }
        boolean addsTime = !notice.voidsTime() && (facts.startsAt() != null || Sitting.dayOf(facts) != null);
        List<Sitting> left =
                among(possible, sitting -> !sitting.cancelled() && !(addsTime && sitting.startsAt != null));
        List<Sitting> timed = among(left, sitting -> sitting.startsAt != null || sitting.interruption != null);
        return left.size() == 1 ? left : timed.size() == 1 ? timed : List.of();
    }

    /** A round that never had a time is taken to be over once a later one has its list. */
    private List<Sitting> coming(DriveNotice notice) {
        return among(
                sittings,
                sitting -> !sitting.overAt(notice.rankedAt())
                        && (sitting.startsAt != null
                                || latestListed.isEmpty()
                                || sittings.indexOf(sitting) >= sittings.indexOf(latestListed.get(0))));
    }

    private static List<Sitting> among(List<Sitting> some, Predicate<Sitting> wanted) {
        return some.stream().filter(wanted).toList();
    }
}
