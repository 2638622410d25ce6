package org.crier.dispatcher;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.crier.model.Json;
import org.crier.model.message.About;
import org.crier.model.message.Audience;
import org.crier.model.message.FormattedNotice;
import org.crier.model.message.Personal;
import org.crier.model.message.Revision;
import org.crier.model.notice.Category;
import org.crier.model.notice.Eligibility;
import org.crier.model.people.Preferences;
import org.crier.model.people.Profile;

/** Invented messages and people. */
public final class Examples {
    public static final Eligibility CGPA_7 = new Eligibility(
            List.of(),
            List.of(new Eligibility.Minimum(null, Eligibility.Level.UNDERGRADUATE, 7, Eligibility.Scale.CGPA)),
            List.of(),
            false);

    private Examples() {}

    public static FormattedNotice broadcast(String id, String text) {
        return FormattedNotice.of(id, new Audience.Subscribers(), text);
    }

    public static FormattedNotice posting(String id, String text, Instant deadline, Revision revision) {
        return posting(id, text, deadline, revision, CGPA_7);
    }

    public static FormattedNotice posting(
            String id, String text, Instant deadline, Revision revision, Eligibility criteria) {
        return notice(
                id,
                text,
                new About(
                        id,
                        "thread",
                        Category.JOB_POSTING,
                        "Quillon Pvt Ltd",
                        "Analyst",
                        deadline,
                        null,
                        criteria,
                        false),
                null,
                revision);
    }

    public static FormattedNotice shortlist(String id, Revision revision, Personal.Listed... students) {
        About about = new About(id, "list", Category.SHORTLISTING, "Quillon", "Analyst", null, null, null, true);
        return notice(id, "Shortlist " + id, about, new Personal("You are on it: ", ".", List.of(students)), revision);
    }

    public static Profile student(String enrollment, Double cgpa) {
        return new Profile(enrollment, cgpa == null ? null : "B.Tech", null, null, cgpa, null, null);
    }

    public static Preferences wishing(String json) {
        return Json.read(json.replace('\'', '"'), Preferences.class);
    }

    private static FormattedNotice notice(String id, String text, About about, Personal personal, Revision revision) {
        return new FormattedNotice(
                id,
                new Audience.Subscribers(),
                text,
                text,
                List.of(),
                List.of(),
                Set.of(),
                about,
                personal,
                revision,
                null);
    }
}
