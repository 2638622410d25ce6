package org.crier.gateway.college.calendar;

import java.util.List;
import org.crier.model.people.User;

/** A bean that adds entries to a person's calendar. */
public interface CalendarSource {
    /** Calendar apps ask again and again, so this reads what is stored and calls no outside service. */
    List<CalendarEntry> entries(User user);
}
