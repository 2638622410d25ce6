package org.crier.model.notice;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What kind of notice it is. Settings, filters, headlines, the web app and the language model all go by this list. */
public enum Category {
    JOB_POSTING("Job postings", "Job", "💼", "invites applications"),
    SHORTLISTING("Shortlists", "Shortlist", "📋", "names those who go on to a round"),
    UPDATE("Updates", "Update", "🔔", "time, venue or instructions of a running drive or event"),
    ANNOUNCEMENT("Announcements", "Announcement", "📢", "anything else"),
    WEBINAR("Webinars", "Webinar", "🎙", ""),
    HACKATHON("Hackathons", "Hackathon", "💡", ""),
    INTERNSHIP_NOC("Internship NOCs", "Internship NOC", "📄", "no-objection certificates"),
    REMINDER("Reminders", "Reminder", "⏳", ""),
    PLACEMENT_OFFER("Offers", "Offers", "🎉", "the selection is over and students are placed, with pay"),
    POLICY("Policies", "Policy", "📜", "a batch's placement policy");

    private final String label;
    private final String tag;
    private final String icon;
    private final String definition;

    Category(String label, String tag, String icon, String definition) {
        this.label = label;
        this.tag = tag;
        this.icon = icon;
        this.definition = definition;
    }

    /** For a list of such notices. */
    public String label() {
        return label;
    }

    /** For one of them. */
    public String tag() {
        return tag;
    }

    public String icon() {
        return icon;
    }

    /** Empty where the name says enough. */
    public String definition() {
        return definition;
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
