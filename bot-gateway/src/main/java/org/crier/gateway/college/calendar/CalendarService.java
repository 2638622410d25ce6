package org.crier.gateway.college.calendar;

import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.crier.kit.Outages;
import org.crier.model.people.User;

/** Gathers a person's calendar from every source. */
@Singleton
public class CalendarService {

    /** @param complete false where a source was away, and its entries are missing */
    public record Gathered(String text, int entries, boolean complete) {}

    private final List<CalendarSource> sources;
    private final Clock clock;

    public CalendarService(@All List<CalendarSource> sources, Clock clock) {
        this.sources = sources;
        this.clock = clock;
    }

    public Gathered of(User user) {
        Map<String, CalendarEntry> entries = new TreeMap<>();
        boolean complete = true;
        for (CalendarSource source : sources) {
            complete &= Outages.attempt(() -> source.entries(user).forEach(entry -> entries.put(entry.id(), entry)));
        }
        return new Gathered(
                ICalendarWriter.write(List.copyOf(entries.values()), clock.instant()), entries.size(), complete);
    }
}
