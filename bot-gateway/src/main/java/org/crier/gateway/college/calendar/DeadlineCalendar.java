package org.crier.gateway.college.calendar;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.gateway.college.notices.JobMarkRepository;
import org.crier.gateway.college.notices.Opening;
import org.crier.gateway.college.notices.OpeningFinder;
import org.crier.gateway.college.notices.Viewer;
import org.crier.model.notice.Category;
import org.crier.model.notice.CriteriaVerdict;
import org.crier.model.people.JobMarks;
import org.crier.model.people.Preferences;
import org.crier.model.people.User;

/** The deadlines of jobs that a student might still apply for. */
@Singleton
public class DeadlineCalendar implements CalendarSource {
    private static final Duration KEPT_AFTER = Duration.ofDays(7);

    private final OpeningFinder openings;
    private final JobMarkRepository marks;
    private final Clock clock;

    public DeadlineCalendar(OpeningFinder openings, JobMarkRepository marks, Clock clock) {
        this.openings = openings;
        this.marks = marks;
        this.clock = clock;
    }

    @Override
    public List<CalendarEntry> entries(User user) {
        JobMarks marked = marks.of(user.id());
        return openings.openSince(clock.instant().minus(KEPT_AFTER), Viewer.of(user)).stream()
                .filter(opening -> opening.deadline() != null
                        && opening.halt() == null
                        && !marked.applied(opening.threadId())
                        && !marked.dismissed(opening.threadId()))
                .filter(opening -> marked.wantsReminder(opening.threadId()) || concerns(user, opening))
                .map(this::entry)
                .toList();
    }

    private static boolean concerns(User user, Opening opening) {
        Preferences chosen = user.preferences();

        return chosen.follows(opening.company())
                || !(chosen.mutes(opening.company())
                        || chosen.mutedCategories().contains(Category.JOB_POSTING)
                        || opening.verdict(user.profile()) instanceof CriteriaVerdict.Missed);
    }

    private CalendarEntry entry(Opening opening) {
        String details = Stream.of(opening.pay(), opening.location(), opening.link())
                .filter(Objects::nonNull)
                .collect(Collectors.joining("\n"));
        return new CalendarEntry(
                "deadline/" + opening.id(),
                "Deadline: " + opening.name(),
                CalendarEntry.due(Objects.requireNonNull(opening.deadline()), opening.deadlineIsDay(), clock.getZone()),
                null,
                details);
    }
}
