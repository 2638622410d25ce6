package org.crier.formatter.revisions;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crier.formatter.dates.Moment;
import org.crier.formatter.dates.Moments;
import org.crier.formatter.markup.Words;
import org.crier.formatter.messages.Headlines;
import org.crier.formatter.reading.FactSheet;
import org.crier.formatter.reading.Form;
import org.crier.formatter.reading.FreeText;
import org.crier.formatter.reading.Reading;
import org.crier.model.Ids;
import org.crier.model.Json;
import org.crier.model.Times;
import org.crier.model.notice.Category;
import org.crier.model.notice.Facts;
import org.crier.model.notice.Student;
import org.jspecify.annotations.Nullable;

/**
 * What one version of a notice says, in the form in which versions are compared.
 *
 * @param roll its students as JSON, which for a long list takes far less memory on its way to the database
 * @param words all of its words, and its links
 * @param residue those words without the deadline, the time, the venue and the criteria
 */
public record Gist(Form form, Category category, Facts facts, String roll, String words, String residue) {

    public static Gist of(Reading reading, ZoneId zone) {
        Facts facts = reading.facts();
        Moments moments = new Moments(reading.origin().publishedAt().atZone(zone));
        List<String> lines = new ArrayList<>(
                List.of(Headlines.subject(reading), reading.freeText() ? "" : Words.key(facts.stage())));
        reading.body().forEach(line -> lines.add(line.text()));
        String links = reading.body().stream()
                .flatMap(line -> line.links().stream())
                .map(link -> " 0" + Ids.of(String.valueOf(link.href())))
                .distinct()
                .collect(Collectors.joining());
        List<ZonedDateTime> known = Stream.of(facts.deadline(), facts.startsAt(), facts.endsAt())
                .filter(Objects::nonNull)
                .map(instant -> instant.atZone(zone))
                .toList();
        String residue = " "
                + key(IntStream.range(0, lines.size())
                        .mapToObj(at -> at > FreeText.MOST_LINES
                                ? lines.get(at)
                                : without(lines.get(at), moments, known, FactSheet.detail(facts, FactSheet.DAY)))
                        .toList())
                + " ";
        for (String stated : Arrays.asList(facts.venue(), FactSheet.detail(facts, FactSheet.CRITERIA))) {
            residue = stated == null ? residue : residue.replace(" " + key(List.of(stated)) + " ", " ");
        }
        return new Gist(
                reading.form(),
                reading.category(),
                facts,
                Json.text(reading.students()),
                key(lines) + links,
                residue.strip() + links);
    }

    public List<Student> students() {
        return List.of(Json.read(roll, Student[].class));
    }

    public Gist withDeadline(@Nullable Instant deadline) {
        FactSheet sheet = new FactSheet(facts);
        sheet.deadline = deadline;
        return new Gist(form, category, sheet.facts(), roll, words, residue);
    }

    /** Signs that carry meaning are kept as words. */
    private static String key(List<String> lines) {
        return Words.key(String.join(" ", lines)
                .replace("<", " below ")
                .replace(">", " above ")
                .replaceAll("(?<=\\d)[.](?=\\d)", "p"));
    }

    private static String without(String line, Moments moments, List<ZonedDateTime> known, @Nullable String day) {
        if ((known.isEmpty() && day == null) || line.length() > FreeText.LONGEST_LINE) {
            return line;
        }
        StringBuilder rest = new StringBuilder(line);
        for (Moment moment : moments.in(line)) {
            boolean stated = known.stream()
                    .anyMatch(time -> (moment.day() == null
                                    || time.toLocalDate().equals(moment.day()))
                            && (moment.time() == null || time.toLocalTime().equals(moment.time())));
            if (stated
                    || moment.asDeadline()
                            .map(new Times(moment.zone())::day)
                            .filter(named -> moment.time() == null && named.equals(day))
                            .isPresent()) {
                rest.replace(moment.start(), moment.end(), " ".repeat(moment.end() - moment.start()));
            }
        }
        return rest.toString().replaceAll("(?i)\\b(mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day)?\\b", " ");
    }
}
