package org.crier.gateway.college.drives;

import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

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
        return byId.values().stream()
                .sorted(Comparator.comparing(
                                (DriveNotice notice) -> notice.summary().publishedAt())
                        .thenComparing(notice -> notice.summary().id()))
                .collect(Collectors.groupingBy(DriveNotice::driveKey))
                .values()
                .stream()
                .map(Drive::of)
                .sorted(Comparator.comparing(Drive::state)
                        .thenComparing(drive -> drive.latest().summary().publishedAt(), Comparator.reverseOrder()))
                .toList();
    }
}
