package org.crier.gateway.college.notices;

import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.model.Times;
import org.crier.model.notice.CriteriaVerdict;
import org.crier.model.notice.DriveChange;
import org.crier.model.people.JobMarks;
import org.crier.model.people.Profile;
import org.crier.model.placement.Job;
import org.crier.telegram.text.Html;
import org.jsoup.Jsoup;

/** A job in Telegram HTML, for one student at one moment. */
record OpeningText(Profile profile, JobMarks marks, Times times, Instant now) {
    String entry(Opening opening) {
        return lines(
                Html.bold(Html.shorten(opening.name(), 120)), closing(opening), terms(opening, 60), standing(opening));
    }

    String details(Opening opening) {
        String link = opening.link();
        return lines(
                "💼 " + Html.bold(Html.shorten(opening.name(), 300)),
                closing(opening),
                terms(opening, 300),
                standing(opening),
                opening.hiringFlow().isEmpty()
                        ? ""
                        : "Process: " + Html.escape(Html.shorten(String.join(" → ", opening.hiringFlow()), 600)),
                link == null ? "" : Html.link("Open the posting's link", link));
    }

    /** The portal's HTML as plain paragraphs. */
    static String description(Job job) {
        org.jsoup.nodes.Document page = Jsoup.parse(
                Objects.toString(job.description(), "") + "<p></p>" + Objects.toString(job.payDetails(), ""));
        page.select("li").prepend("• ");
        page.select("p, div, li, tr, h1, h2, h3, h4, h5, h6").after("<br>");
        page.select("td, th").append(" ");
        String text = page.body()
                .wholeText()
                .replaceAll("\\h+", " ")
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
        return Html.bold(job.company() + ", " + job.role()) + "\n"
                + job.details().stream()
                        .map(detail -> Html.escape(detail.label() + ": " + detail.value()) + "\n")
                        .collect(Collectors.joining())
                + (text.isEmpty() ? "The portal gives no description." : Html.escape(Html.shorten(text, 12_000)));
    }

    private String closing(Opening opening) {
        Instant deadline = opening.deadline();
        if (opening.halt() != null) {
            return opening.halt() == DriveChange.CANCELLED
                    ? "⚠️ The drive is cancelled"
                    : "⚠️ The drive is postponed, with no new date yet";
        }
        if (deadline == null) {
            return opening.deadlineWords() == null
                    ? "No deadline given"
                    : "Deadline, as written: " + Html.escape(opening.deadlineWords());
        }
        Duration left = Duration.between(now, deadline);
        if (!deadline.isAfter(now)) {
            return "Closed " + times.deadline(deadline, opening.deadlineIsDay());
        }
        String soon = left.toHours() == 0 ? Math.max(1, left.toMinutes()) + " min" : left.toHours() + " h";
        return "Closes " + times.deadline(deadline, opening.deadlineIsDay())
                + (left.toDays() == 0 ? " · " + Html.bold(opening.deadlineIsDay() ? "today" : "in " + soon) : "");
    }

    private static String terms(Opening opening, int longest) {
        return Stream.of(opening.pay(), opening.location())
                .filter(Objects::nonNull)
                .map(term -> Html.escape(Html.shorten(term, longest)))
                .collect(Collectors.joining(" · "));
    }

    private String standing(Opening opening) {
        if (marks.dismissed(opening.threadId())) {
            return "Marked as not for you";
        }
        if (marks.applied(opening.threadId())) {
            return "☑️ You have applied";
        }
        CriteriaVerdict verdict = opening.verdict(profile);
        if (verdict instanceof CriteriaVerdict.Missed missed) {
            return "🚫 Not eligible: " + Html.escape(missed.reason());
        }
        if (verdict instanceof CriteriaVerdict.Partial partial) {
            return "🔎 " + Html.escape(partial.line());
        }
        return verdict instanceof CriteriaVerdict.Met ? "✅ You meet the criteria" : "";
    }

    private static String lines(String... lines) {
        return Stream.of(lines).filter(line -> !line.isEmpty()).collect(Collectors.joining("\n"));
    }
}
