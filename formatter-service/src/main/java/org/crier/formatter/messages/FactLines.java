package org.crier.formatter.messages;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crier.formatter.markup.WordMatcher;
import org.crier.formatter.reading.FactsBuilder;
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
    private static final Set<String> DAYS = Set.of(FactsBuilder.DAY, "Dates");

    /** When and where: what a student must not miss. */
    List<String> pressing(NoticeReading reading) {
        Facts facts = reading.facts();
        List<String> lines = new ArrayList<>();
        String stage = reading.freeText() || facts.stage() == null
                ? ""
                : "Stage " + facts.stageNumber() + ": " + Html.escape(facts.stage());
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
                default -> reading.form() == PortalTemplate.NEW_DEADLINE ? "Apply by " : "Deadline: ";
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
                .filter(detail -> !detail.label().equals(FactsBuilder.DAY)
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
        if (!facts.hiringFlow().isEmpty() && !facts.finalRound()) {
            lines.add("<b>Rounds:</b> " + flow(facts));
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

    private static String flow(Facts facts) {
        List<String> flow = facts.hiringFlow();
        List<Integer> named = IntStream.range(0, flow.size())
                .filter(at -> WordMatcher.key(flow.get(at)).equals(WordMatcher.key(facts.stage())))
                .boxed()
                .toList();
        int current = named.size() == 1
                ? named.get(0)
                : facts.stageNumber() != null && named.contains(facts.stageNumber() - 1) ? facts.stageNumber() - 1 : -1;
        return IntStream.range(0, flow.size())
                .mapToObj(at -> at == current ? "<u>" + Html.escape(flow.get(at)) + "</u>" : Html.escape(flow.get(at)))
                .collect(Collectors.joining(" → "));
    }

    private static String labelled(String label, String value) {
        return Html.bold(label + ":") + " " + Html.escape(value);
    }
}
