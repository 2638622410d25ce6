package org.crier.formatter.messages;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.crier.formatter.markup.WordMatcher;
import org.crier.formatter.reading.NoticeReading;
import org.crier.formatter.reading.PortalTemplate;
import org.crier.model.Times;
import org.crier.model.notice.Category;
import org.crier.model.notice.Evidence;
import org.crier.model.notice.Facts;
import org.crier.telegram.text.Html;
import org.jspecify.annotations.Nullable;

/** A notice's facts, the most pressing first. What is unknown is left out. */
public record FactLines(Times times) {
    private static final Set<String> DAYS = Set.of(Facts.DAY, "Dates");

    /** When and where: what a student must not miss. */
    List<String> pressing(NoticeReading reading) {
        Facts facts = reading.facts();
        List<String> lines = new ArrayList<>();
        String stage = reading.freeText() || facts.stage() == null
                ? ""
                : "Stage " + facts.stageNumber() + outOf(facts) + ": " + Html.escape(facts.stage());
        if (facts.startsAt() != null) {
            lines.add("🗓 " + Html.bold(period(facts.startsAt(), facts.endsAt())));
        } else {
            facts.details().stream()
                    .filter(detail -> DAYS.contains(detail.label()))
                    .reduce((day, days) -> days)
                    .ifPresent(days -> lines.add("🗓 " + Html.bold(days.value())));
        }
        if (facts.deadlineWords() != null) {
            lines.add("⏰ Deadline, as written: " + Html.bold(facts.deadlineWords()));
        }
        if (facts.deadline() != null) {
            String lead = switch (reading.category()) {
                case JOB_POSTING -> "Apply by ";
                case WEBINAR, HACKATHON -> "Register by ";
                default ->
                    reading.form() == PortalTemplate.NEW_DEADLINE
                            ? "Apply by "
                            : facts.finalRound() && facts.offer() != null ? "Accept by " : "Deadline: ";
            };
            lines.add("⏰ " + lead + Html.bold(times.deadline(facts.deadline(), facts.deadlineIsDay())));
        }
        if (facts.venue() != null) {
            lines.add("📍 " + Html.escape(facts.venue()));
        }
        return Stream.concat(Stream.of(stage).filter(line -> !line.isEmpty()), lines.stream())
                .toList();
    }

    List<String> further(NoticeReading reading) {
        Facts facts = reading.facts();
        List<String> lines = new ArrayList<>();
        if (reading.freeText()
                && facts.role() != null
                && !WordMatcher.contain(reading.origin().title(), facts.role())
                && reading.category() != Category.UPDATE) {
            lines.add(labelled("Role", facts.role()));
        }
        if (facts.pay() != null) {
            lines.add("💰 " + Html.escape(facts.pay() + (facts.location() == null ? "" : " · " + facts.location())));
        }
        facts.details().stream()
                .filter(detail -> !detail.label().equals(Facts.DAY)
                        && !(DAYS.contains(detail.label()) && facts.startsAt() == null)
                        && !facts.hiringFlow().contains(detail.label()))
                .filter(detail -> !detail.label().equals("Topic")
                        || !WordMatcher.contain(reading.origin().title(), detail.value()))
                .forEach(detail -> lines.add(labelled(detail.label(), detail.value())));
        if (facts.pay() == null && facts.location() != null) {
            lines.add(labelled("Location", facts.location()));
        }
        // Typed criteria stand in the notice's own words.
        if (facts.eligibility() != null
                && (!reading.freeText()
                        || (reading.category() == Category.JOB_POSTING
                                && reading.evidenceFor(Evidence.Claim.CRITERIA).isEmpty()))) {
            lines.addAll(EligibilityLines.lines(facts.eligibility()));
        }
        if (!facts.hiringFlow().isEmpty() && !facts.finalRound() && reading.category() != Category.SHORTLISTING) {
            lines.add("<b>Rounds:</b> " + Html.escape(String.join(" → ", facts.hiringFlow())));
        }
        facts.details().stream()
                .filter(detail -> facts.hiringFlow().contains(detail.label()))
                .forEach(stage -> lines.add(labelled(stage.label(), stage.value())));
        return lines;
    }

    public String period(Instant start, @Nullable Instant end) {
        if (end == null) {
            return times.dayAndTime(start);
        }
        return times.dayAndTime(start) + " to "
                + (times.day(start).equals(times.day(end)) ? times.time(end) : times.dayAndTime(end));
    }

    /** Only where the posting's rounds have this one in its place: offices renumber them. */
    private static String outOf(Facts facts) {
        List<String> flow = facts.hiringFlow();
        Integer number = facts.stageNumber();
        return number != null
                        && number >= 1
                        && number <= flow.size()
                        && WordMatcher.key(flow.get(number - 1)).equals(WordMatcher.key(facts.stage()))
                ? " of " + flow.size()
                : "";
    }

    private static String labelled(String label, String value) {
        return Html.bold(label + ":") + " " + Html.escape(value);
    }
}
