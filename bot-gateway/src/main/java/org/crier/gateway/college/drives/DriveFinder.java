package org.crier.gateway.college.drives;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.crier.model.Companies;
import org.crier.model.notice.Category;
import org.crier.model.notice.StudentOutcome;

/** Finds the drives that an enrollment number is in.  */
@Singleton
public class DriveFinder {

    private final DriveNoticeRepository notices;

    public DriveFinder(DriveNoticeRepository notices) {
        this.notices = notices;
    }

    /** Those still running come first, then the most recently heard of. */
    public List<Drive> of(String enrollment) {
        Map<String, DriveNotice> byId = new HashMap<>();
        notices.listing(enrollment).forEach(notice -> byId.put(notice.summary().id(), notice));
        if (byId.isEmpty()) {
            return List.of();
        }
        Set<String> keys = byId.values().stream().map(DriveNotice::driveKey).collect(Collectors.toSet());
        notices.ofDrives(keys, enrollment).stream()
                .filter(notice -> keys.contains(notice.driveKey()))
                .forEach(notice -> byId.putIfAbsent(notice.summary().id(), notice));
        List<DriveNotice> all = byId.values().stream()
                .sorted(Comparator.comparing(
                                (DriveNotice notice) -> notice.summary().publishedAt())
                        .thenComparing(notice -> notice.summary().id()))
                .toList();
        Map<String, String> joined =
                joinedDrives(all.stream().filter(DriveNotice::namesThem).toList());
        return all.stream()
                .collect(Collectors.groupingBy(notice -> joined.getOrDefault(notice.driveKey(), notice.driveKey())))
                .values()
                .stream()
                .map(Drive::of)
                .sorted(Comparator.comparing(Drive::state)
                        .thenComparing(drive -> drive.latest().summary().publishedAt(), Comparator.reverseOrder()))
                .toList();
    }

    /**
     * An offer, its summary and its withdrawal may each name the role in another way, or not at all. They belong to
     * the mail that they came from, else to the student's only drive at that company.
     *
     * @return for the key of such a notice, that of its drive
     */
    private static Map<String, String> joinedDrives(List<DriveNotice> naming) {
        Map<String, String> joined = new HashMap<>();
        List<DriveNotice> seen = new ArrayList<>();
        for (DriveNotice notice : naming) {
            boolean known = seen.stream().anyMatch(earlier -> earlier.driveKey().equals(notice.driveKey()));
            if (!known && ofOffer(notice)) {
                List<DriveNotice> twins = seen.stream()
                        .filter(earlier -> ofOffer(earlier)
                                && earlier.superseded() != notice.superseded()
                                && earlier.summary()
                                        .publishedAt()
                                        .equals(notice.summary().publishedAt()))
                        .toList();
                List<String> keys = (twins.isEmpty()
                                ? seen.stream().filter(earlier -> sameCompany(earlier, notice))
                                : twins.stream())
                        .map(earlier -> joined.getOrDefault(earlier.driveKey(), earlier.driveKey()))
                        .distinct()
                        .toList();
                if (keys.size() == 1) {
                    joined.put(notice.driveKey(), keys.get(0));
                }
            }
            seen.add(notice);
        }
        return joined;
    }

    private static boolean ofOffer(DriveNotice notice) {
        return notice.facts().offer() != null
                || notice.outcome() == StudentOutcome.SELECTED
                || notice.summary().category() == Category.PLACEMENT_OFFER;
    }

    private static boolean sameCompany(DriveNotice one, DriveNotice other) {
        String company = one.facts().company();
        return company != null
                && other.facts().company() != null
                && Companies.key(company).equals(Companies.key(other.facts().company()));
    }
}
