package org.crier.gateway.college.drives;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.crier.gateway.college.calendar.CalendarEntry;
import org.crier.gateway.college.calendar.CalendarSource;
import org.crier.gateway.college.notices.NoticeButton;
import org.crier.gateway.college.notices.Viewer;
import org.crier.model.Times;
import org.crier.model.drive.Round;
import org.crier.model.people.User;

/** A student's tests and interviews, and the deadlines of notices that concern them. */
@Singleton
public class DriveCalendar implements CalendarSource {
    private final OwnDriveRepository drives;

    private final Times times;

    public DriveCalendar(OwnDriveRepository drives, Times times) {
        this.times = times;
        this.drives = drives;
    }

    @Override
    public List<CalendarEntry> entries(User user) {
        List<CalendarEntry> entries = new ArrayList<>();
        for (OwnDrive drive : drives.of(Viewer.of(user))) {
            drive.appointments().stream()
                    .filter(appointment -> appointment.startsAt() != null
                            || appointment.round().day() != null)
                    .forEach(appointment -> entries.add(entry(drive, appointment)));
            drive.duties()
                    .forEach(duty -> entries.add(new CalendarEntry(
                            "respond/" + duty.threadId(),
                            (duty.acceptsOffer() ? "Accept the offer: " : "Respond: ") + drive.name(),
                            CalendarEntry.due(duty.deadline(), duty.isDay(), times.zone()),
                            duty.place(),
                            duty.words())));
        }
        return entries;
    }

    private static CalendarEntry entry(OwnDrive drive, OwnDrive.Appointment appointment) {
        Round round = appointment.round();
        return new CalendarEntry(
                "drive/" + round.id(),
                round.name() == null ? drive.name() : round.name() + ": " + drive.name(),
                appointment.startsAt() == null
                        ? new CalendarEntry.AllDay(Objects.requireNonNull(round.day()))
                        : new CalendarEntry.At(appointment.startsAt(), appointment.endsAt()),
                appointment.place().isEmpty() ? null : appointment.place(),
                (NoticeButton.cells(appointment.cells()) + "\n" + Objects.toString(round.link(), "")).strip());
    }
}
