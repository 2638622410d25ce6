package org.crier.gateway.web.parts;

import java.util.Locale;
import java.util.Optional;
import org.crier.model.notice.Category;
import org.crier.model.notice.Fit;

/** A few words on a coloured ground. The words carry the meaning, and the colour only helps. */
public record Tag(String text, Tone tone) {
    public enum Tone {
        PLAIN,
        GOOD,
        WARN,
        BAD,
        INFO,
        PLUM;

        public String css() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static Tag of(Category category) {
        return switch (category) {
            case JOB_POSTING -> new Tag("Job", Tone.INFO);
            case SHORTLISTING -> new Tag("Shortlist", Tone.PLUM);
            case PLACEMENT_OFFER -> new Tag("Offers", Tone.GOOD);
            case REMINDER -> new Tag("Reminder", Tone.WARN);
            case UPDATE -> new Tag("Update", Tone.WARN);
            case ANNOUNCEMENT -> new Tag("Announcement", Tone.PLAIN);
            case WEBINAR -> new Tag("Webinar", Tone.PLAIN);
            case HACKATHON -> new Tag("Hackathon", Tone.PLAIN);
            case INTERNSHIP_NOC -> new Tag("Internship NOC", Tone.PLAIN);
            case POLICY -> new Tag("Policy", Tone.PLAIN);
        };
    }

    public static Optional<Tag> of(Fit fit) {
        if (fit instanceof Fit.Misses misses) {
            return Optional.of(new Tag("Not eligible: " + misses.reason(), Tone.PLAIN));
        }
        return fit instanceof Fit.Meets ? Optional.of(new Tag("You meet the criteria", Tone.GOOD)) : Optional.empty();
    }
}
