package org.crier.local.bench;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.crier.model.notice.RawNotice;

/** What the benchmark publishes. */
final class BenchNotices {
    private BenchNotices() {}

    static RawNotice jobPosting(String company) {
        String deadline = DateTimeFormatter.ofPattern("MMMM, dd, hh:mm a", Locale.ENGLISH)
                .format(ZonedDateTime.now(ZoneOffset.UTC).plusDays(7));
        String content = "<p><b>Applicable Courses</b><ol><li>B.Tech - CSE</li><li>B.Tech - IT</li></ol></p>"
                + "<p><b>Hiring Process - Stages</b><ol><li>Online test</li><li>Interview</li></ol></p>"
                + "<p>Deadline for applications is <b>" + deadline + "</b></p>";
        return notice(company, "Open for applications - " + company + "'s Job Profile - Analyst", content);
    }

    static RawNotice shortlist(String company, List<String> numbers) {
        String rows = numbers.stream()
                .map(number -> "<tr><td>%s</td><td>%s</td><td>Lab %d</td></tr>"
                        .formatted(number, name(number), Math.floorMod(number.hashCode(), 9) + 1))
                .collect(Collectors.joining());
        String content = "<p>These students are shortlisted for the online test.</p>"
                + "<table><tr><th>Roll No</th><th>Name</th><th>Venue</th></tr>" + rows + "</table>";
        return notice(company, company + " - shortlist for online test", content);
    }

    private static RawNotice notice(String id, String title, String content) {
        return new RawNotice(id, "bench", title, content, null, Instant.now(), null, null, false);
    }

    /** Another for each number: its digits, as letters. */
    private static String name(String number) {
        return "Student N"
                + number.chars()
                        .filter(Character::isDigit)
                        .mapToObj(digit -> Character.toString(digit - '0' + 'a'))
                        .collect(Collectors.joining());
    }
}
