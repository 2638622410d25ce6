package org.crier.model.notice;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

public enum Category {
    JOB_POSTING("Job postings"),
    SHORTLISTING("Shortlists"),
    UPDATE("Updates"),
    ANNOUNCEMENT("Announcements"),
    WEBINAR("Webinars"),
    HACKATHON("Hackathons"),
    INTERNSHIP_NOC("Internship NOCs"),
    REMINDER("Reminders"),
    PLACEMENT_OFFER("Offers"),
    POLICY("Policies");

    private final String label;

    Category(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    @JsonValue
    public String wireName() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Lenient about case, and about spaces or hyphens for the underscore. */
    public static Optional<Category> named(@Nullable String name) {
        String wanted = name == null ? "" : name.strip().replaceAll("[ -]", "_");
        return Arrays.stream(values())
                .filter(category -> category.name().equalsIgnoreCase(wanted))
                .findFirst();
    }
}
