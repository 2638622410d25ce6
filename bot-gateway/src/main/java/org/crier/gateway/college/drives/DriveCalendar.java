package org.crier.gateway.college.drives;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.crier.gateway.college.calendar.CalendarEntry;
import org.crier.gateway.college.calendar.CalendarSource;
import org.crier.gateway.college.notices.Viewer;
import org.crier.model.Times;
import org.crier.model.notice.Facts;
import org.crier.model.people.User;

/** A student's tests and interviews, and the deadlines of notices that concern them. */
@Singleton
public class DriveCalendar implements CalendarSource {
    private final DriveFinder drives;

    private final Times times;

    public DriveCalendar(DriveFinder drives, Times times) {
        this.times = times;
        this.drives = drives;
    }

    @Override
    public List<CalendarEntry> entries(User user) {
        String enrollment = Viewer.of(user).enrollment();
        List<CalendarEntry> entries = new ArrayList<>();
        for (Drive drive : enrollment == null ? List.<Drive>of() : drives.of(enrollment)) {
            drive.appointments().forEach(notice -> entries.add(appointment(drive, notice)));
            for (DriveNotice notice : drive.duties()) {
                Instant deadline = notice.facts().deadline();
                if (deadline != null) {
                    entries.add(new CalendarEntry(
                            "respond/" + notice.summary().threadId(),
                            "Respond: " + drive.name(),
                            CalendarEntry.due(deadline, notice.facts().deadlineIsDay(), times.zone()),
                            null,
                            notice.summary().headline()));
                }
            }
        }
        return entries;
    }

    private static CalendarEntry appointment(Drive drive, DriveNotice notice) {
        Facts facts = notice.facts();
        return new CalendarEntry(
                "drive/" + notice.summary().threadId(),
                facts.stage() == null ? drive.name() : facts.stage() + ": " + drive.name(),
                new CalendarEntry.At(Objects.requireNonNull(facts.startsAt()), facts.endsAt()),
                facts.venue(),
                String.join(
                                "\n",
                                notice.summary().headline(),
                                drive.columnsAt(notice),
                                Objects.toString(facts.link(), ""))
                        .replace("\n\n", "\n")
                        .strip());
    }
}
