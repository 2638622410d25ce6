package org.crier.model.ingest;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.crier.model.Times;
import org.jspecify.annotations.Nullable;

/**
 * What the gateway asks of ingest-service about a student's Webportal account. Every call is a POST. A 400 carries a
 * sentence that tells the student what to do.
 */
public final class WebportalApi {
    /** {@link Person} to {@link Account}. Does not call the portal. */
    public static final String ACCOUNT = "/internal/webportal/account";
    /** {@link Person} to a new {@link Captcha}. */
    public static final String CAPTCHA = "/internal/webportal/captcha";
    /** {@link SignIn} to {@link Account}. Not idempotent: a captcha serves once. */
    public static final String LINK = "/internal/webportal/link";
    /** {@link Person} to {@link Attendance}, fresh if the session lasts; 404 if they have not linked. */
    public static final String ATTENDANCE = "/internal/webportal/attendance";
    /** {@link Person} to {@link Exams}, fresh if the session lasts; 404 if they have not linked. */
    public static final String EXAMS = "/internal/webportal/exams";
    /** {@link Person} to the {@link Exams} last read, without calling the portal; 404 if they have not linked. */
    public static final String STORED_EXAMS = "/internal/webportal/exams/stored";
    /** {@link Person} to {@link Erased}. Works while the Webportal is off too. */
    public static final String FORGET = "/internal/webportal/forget";

    /** For the calls that reach the portal, which is slow. */
    public static final Duration TIMEOUT = Duration.ofSeconds(90);

    public static final String OFF =
            "The Webportal is not set up for this bot. Its operator can turn it on with WEBPORTAL_URL.";

    private WebportalApi() {}

    public record Person(long chatId) {}

    /**
     * @param available false while {@code WEBPORTAL_URL} is not set
     * @param enrollment null if they have not linked
     * @param signedInUntil null once the session has ended
     */
    public record Account(
            boolean available,
            @Nullable String enrollment,
            @Nullable Instant signedInUntil) {}

    /** @param image a PNG in Base64 */
    public record Captcha(String id, String image) {}

    public record SignIn(long chatId, String enrollment, String password, String captchaId, String captchaAnswer) {
        @Override
        public String toString() {
            return "SignIn[" + chatId + "]";
        }
    }

    /**
     * How current some data is.
     *
     * @param readAt null if it was never read
     * @param problem why it could not be read just now, as a sentence for the student
     * @param signInNeeded the session has ended
     */
    public record Freshness(
            @Nullable Instant readAt, @Nullable String problem, boolean signInNeeded) {}

    public record Attendance(List<SubjectAttendance> subjects, Freshness freshness) {}

    /** @param held 0 where the portal gives only a percentage, or no class was held yet */
    public record SubjectAttendance(
            String subject,
            int attended,
            int held,
            @Nullable Double percent) {}

    /** @param exams earliest first */
    public record Exams(List<Exam> exams, Freshness freshness) {}

    /**
     * @param id stays the same when the date, room or seat changes
     * @param event such as "Mid-term test"
     * @param date null if the portal gives none that can be read
     * @param start null if the portal gives no time
     */
    public record Exam(
            String id,
            String event,
            String subject,
            @Nullable LocalDate date,
            @Nullable Instant start,
            @Nullable Instant end,
            @Nullable String room,
            @Nullable String seat) {

        /** {@code Thu 21 Aug, 10:00 AM–11:00 AM} */
        public String when(Times times) {
            if (start != null) {
                return times.dayAndTime(start) + (end == null ? "" : "–" + times.time(end));
            }
            return date == null
                    ? "date not fixed"
                    : times.day(date.atStartOfDay(times.zone()).toInstant());
        }

        /** {@code room G4, seat B2}, or empty. */
        public String where() {
            List<String> parts = new ArrayList<>();
            if (room != null) {
                parts.add("room " + room);
            }
            if (seat != null) {
                parts.add("seat " + seat);
            }
            return String.join(", ", parts);
        }

        /** When and where, a line each. */
        public String details(Times times) {
            return (when(times) + "\n" + where()).strip();
        }

        public boolean overBefore(LocalDate day) {
            return date != null && date.isBefore(day);
        }
    }

    public record Erased(boolean wasLinked) {}
}
