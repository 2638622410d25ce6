package org.crier.formatter.revisions;

import com.fasterxml.jackson.annotation.JsonInclude;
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
import org.crier.formatter.dates.DateMention;
import org.crier.formatter.dates.DateMentionFinder;
import org.crier.formatter.markup.WordMatcher;
import org.crier.formatter.messages.HeadlineWriter;
import org.crier.formatter.reading.FactsBuilder;
import org.crier.formatter.reading.FreeTextReader;
import org.crier.formatter.reading.NoticeReading;
import org.crier.formatter.reading.PortalTemplate;
import org.crier.model.Ids;
import org.crier.model.Json;
import org.crier.model.Times;
import org.crier.model.notice.Category;
import org.crier.model.notice.Facts;
import org.crier.model.notice.HeldPart;
import org.crier.model.notice.NoticeAttachment;
import org.crier.model.notice.Student;
import org.crier.model.notice.StudentOutcome;
import org.jspecify.annotations.Nullable;

/**
 * What one version of a notice says, in the form in which versions are compared.
 *
 * @param roll its students as JSON, which for a long list takes far less memory on its way to the database
 * @param words all of its words, its links and its files
 * @param residue those words without the deadline, the time, the venue and the criteria
 * @param sentences as written; empty where they are not kept
 */
public record VersionSummary(
        PortalTemplate form,
        Category category,
        Facts facts,
        String roll,
        String words,
        String residue,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> sentences) {

    public static VersionSummary of(NoticeReading reading, ZoneId zone) {
        Facts facts = reading.facts();
        DateMentionFinder moments =
                new DateMentionFinder(reading.origin().written().atZone(zone));
        List<String> lines = new ArrayList<>(
                List.of(HeadlineWriter.subject(reading), reading.freeText() ? "" : WordMatcher.key(facts.stage())));
        reading.body().forEach(line -> lines.add(line.text()));
        String links = Stream.concat(
                        reading.body().stream()
                                .flatMap(line -> line.links().stream())
                                .map(link -> String.valueOf(link.href())),
                        Stream.concat(
                                        reading.origin().files().stream().map(NoticeAttachment::id),
                                        reading.origin().heldParts().stream().map(HeldPart::id))
                                .filter(Objects::nonNull))
                .map(target -> " 0" + Ids.of(target))
                .distinct()
                .collect(Collectors.joining());
        List<ZonedDateTime> known = Stream.of(facts.deadline(), facts.startsAt(), facts.endsAt())
                .filter(Objects::nonNull)
                .map(instant -> instant.atZone(zone))
                .toList();
        String residue = " "
                + key(IntStream.range(0, lines.size())
                        .mapToObj(at -> at > FreeTextReader.MOST_LINES
                                ? lines.get(at)
                                : without(lines.get(at), moments, known, facts.detail(Facts.DAY)))
                        .toList())
                + " ";
        for (String stated : Arrays.asList(facts.venue(), facts.detail(FactsBuilder.CRITERIA))) {
            residue = stated == null ? residue : residue.replace(" " + key(List.of(stated)) + " ", " ");
        }
        return new VersionSummary(
                reading.form(),
                reading.category(),
                facts,
                Json.text(reading.students().stream()
                        .map(student -> student.with(student.outcome(), null))
                        .toList()),
                key(lines) + links,
                residue.strip() + links,
                SentenceChanges.of(reading));
    }

    public List<Student> students() {
        return List.of(Json.read(roll, Student[].class));
    }

    /** A version that was stored without outcomes is compared without them. */
    public ListChanges listChangesSince(VersionSummary before) {
        boolean hasOutcomes = before.roll.contains("\"outcome\":");
        return new ListChanges(
                before.students(),
                hasOutcomes
                        ? students()
                        : students().stream()
                                .map(student -> student.with(StudentOutcome.LISTED, null))
                                .toList());
    }

    public VersionSummary withDeadline(@Nullable Instant deadline) {
        FactsBuilder builder = new FactsBuilder(facts);
        builder.deadline = deadline;
        return new VersionSummary(form, category, builder.facts(), roll, words, residue, sentences);
    }

    /** Signs that carry meaning are kept as words. */
    private static String key(List<String> lines) {
        return WordMatcher.key(String.join(" ", lines)
                .replace("<", " below ")
                .replace(">", " above ")
                .replaceAll("(?<=\\d)[.](?=\\d)", "p"));
    }

    private static String without(
            String line, DateMentionFinder moments, List<ZonedDateTime> known, @Nullable String day) {
        if ((known.isEmpty() && day == null) || line.length() > FreeTextReader.LONGEST_LINE) {
            return line;
        }
        StringBuilder rest = new StringBuilder(line);
        for (DateMention moment : moments.in(line)) {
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
