package org.crier.formatter.preview;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.crier.formatter.markup.TextRepair;
import org.crier.formatter.pipeline.NoticeDecision;
import org.crier.formatter.pipeline.NoticeOutcome;
import org.crier.formatter.reading.ReadingMethod;
import org.crier.kit.text.GroupQuestion;
import org.crier.kit.text.PartQuestion;
import org.crier.model.Times;
import org.crier.model.message.Button;
import org.crier.model.message.FormattedNotice;
import org.crier.model.message.Revision;
import org.crier.model.notice.Category;
import org.crier.model.notice.DriveChange;
import org.crier.model.notice.Eligibility;
import org.crier.model.notice.Evidence;
import org.crier.model.notice.Facts;
import org.crier.model.notice.HeldPart;
import org.crier.model.notice.Notice;
import org.crier.model.notice.OfferState;
import org.crier.model.notice.RawNotice;
import org.crier.model.notice.StudentGroup;
import org.crier.model.notice.StudentOutcome;
import org.crier.telegram.text.Html;
import org.jspecify.annotations.Nullable;

/**
 * One notice in a preview.
 *
 * @param message the whole message, whether or not it is sent
 * @param change what those get who had the earlier message, where that is shorter
 * @param personal what the first listed student gets
 * @param state what it does to its drive; it changes nothing without a {@code driveId}
 * @param evidence the words that its facts rest on
 * @param held its tables and files that need the office's word
 * @param groups how its list is parted, and who has said what each part means
 */
@JsonInclude(JsonInclude.Include.ALWAYS)
record PreviewRow(
        String id,
        Category category,
        @Nullable String company,
        @Nullable String role,
        @Nullable String deadline,
        int students,
        String message,
        ReadingMethod reader,
        NoticeOutcome outcome,
        @Nullable String change,
        @Nullable String personal,
        List<String> buttons,
        boolean deadlineIsDay,
        @Nullable String deadlineWords,
        @Nullable String driveId,
        @Nullable DriveChange state,
        @Nullable OfferState offer,
        @Nullable Eligibility criteria,
        List<StudentRow> outcomes,
        List<Evidence> evidence,
        List<StudentGroup> groups,
        List<HeldPart> held) {

    @JsonInclude(JsonInclude.Include.ALWAYS)
    record StudentRow(
            @Nullable String enrollment,
            String name,
            StudentOutcome outcome,
            @Nullable String evidence) {}

    static PreviewRow of(RawNotice raw, Notice notice, NoticeDecision decision, Times times) {
        Facts facts = notice.facts();
        Optional<FormattedNotice> sent = Optional.ofNullable(decision.message());
        return new PreviewRow(
                raw.id(),
                notice.category(),
                facts.company(),
                facts.role(),
                facts.deadline() == null
                        ? null
                        : DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
                                facts.deadline().atZone(times.zone())),
                notice.students().size(),
                sent.map(FormattedNotice::text).orElse(notice.message()),
                decision.reader(),
                decision.outcome(),
                sent.map(FormattedNotice::revision).map(Revision::change).orElse(null),
                sent.map(FormattedNotice::personal)
                        .map(personal -> personal.textFor(personal.students().get(0)))
                        .orElse(null),
                sent.stream()
                        .flatMap(each -> each.buttons().stream())
                        .flatMap(List::stream)
                        .map(Button::label)
                        .toList(),
                facts.deadlineIsDay(),
                facts.deadlineWords(),
                notice.driveId(),
                facts.change(),
                facts.offer(),
                facts.eligibility(),
                notice.students().stream()
                        .map(student -> new StudentRow(
                                student.enrollment(), student.name(), student.outcome(), student.evidence()))
                        .toList(),
                notice.evidence(),
                notice.groups(),
                notice.held());
    }

    String forReading() {
        StringBuilder text = new StringBuilder("━━ %s · %s · read by %s · %s%n"
                .formatted(TextRepair.mend(id), category.wireName(), reader.wireName(), outcome.description()));
        if (outcome == NoticeOutcome.REPEAT || outcome == NoticeOutcome.SEEN || outcome == NoticeOutcome.OUTDATED) {
            return text.toString();
        }
        if (change != null) {
            text.append(Html.plain(change)).append("\n\n── Those who missed the earlier message get:\n");
        }
        text.append(Html.plain(message)).append('\n');
        if (!buttons.isEmpty()) {
            text.append(buttons.stream().collect(Collectors.joining("] [", "[", "]\n")));
        }
        if (personal != null) {
            text.append("\n── A listed student's message begins:\n")
                    .append(Html.plain(personal).split("\n\n", 2)[0])
                    .append('\n');
        }
        groups.stream()
                .filter(GroupQuestion::isDue)
                .forEach(group -> text.append("\n── The admins are asked: ")
                        .append(GroupQuestion.words(group))
                        .append('\n'));
        held.forEach(part -> text.append(part.waiting() ? "\n── The admins are asked: " : "\n── ")
                .append(PartQuestion.words(part))
                .append('\n'));
        return text.toString();
    }
}
