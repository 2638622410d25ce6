package org.crier.dispatcher.audience;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.dispatcher.drives.DriveRepository;
import org.crier.model.drive.Drive;
import org.crier.model.drive.Posting;
import org.crier.model.drive.Standing;
import org.crier.model.message.About;
import org.crier.model.message.FormattedNotice;
import org.crier.model.notice.Category;
import org.jspecify.annotations.Nullable;

/**
 * Who has a stake in the drive of one notice, by the drive's record and the students' own marks.
 *
 * @param posting null for a drive without one
 * @param hasList a list says who is still in, and names each of them by number
 * @param stillIn the numbers in its latest round
 * @param listed the numbers on any of its lists
 */
public record DriveStakes(
        Set<Long> applied,
        Set<Long> dismissed,
        @Nullable Posting posting,
        boolean hasList,
        Set<String> stillIn,
        Set<String> listed) {
    public static final DriveStakes UNKNOWN = new DriveStakes(Set.of(), Set.of(), null, false, Set.of(), Set.of());

    static DriveStakes of(FormattedNotice message, DriveRepository drives, JobMarkRepository marks) {
        About about = message.about();
        if (about == null || (about.driveId() == null && message.revision() == null)) {
            return UNKNOWN;
        }
        Optional<Drive> drive = Optional.ofNullable(about.driveId()).flatMap(drives::findByIdOptional);
        Posting posting = drive.map(Drive::posting).orElse(null);
        Set<String> threads = new HashSet<>(
                posting == null || about.category() == Category.JOB_POSTING ? List.of() : posting.threadIds());
        threads.add(about.threadId());
        Set<Long> applied = new HashSet<>();
        Set<Long> dismissed = new HashSet<>();
        marks.forThreads(threads, own -> {
            if (threads.stream().anyMatch(own::applied)) {
                applied.add(own.id());
            } else if (threads.stream().anyMatch(own::dismissed)) {
                dismissed.add(own.id());
            }
        });
        List<Standing> standings = drive.map(Drive::standings).orElse(List.of());
        Set<String> stillIn = numbers(standings.stream().filter(Standing::inLatestRound));
        return new DriveStakes(
                applied,
                dismissed,
                posting,
                !stillIn.isEmpty() && !drive.orElseThrow().unnumbered(),
                stillIn,
                numbers(standings.stream()));
    }

    private static Set<String> numbers(Stream<Standing> standings) {
        return standings.flatMap(standing -> standing.students().stream()).collect(Collectors.toSet());
    }
}
