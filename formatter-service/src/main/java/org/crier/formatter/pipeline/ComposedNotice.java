package org.crier.formatter.pipeline;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.crier.formatter.messages.MessageComposer;
import org.crier.formatter.reading.NoticeOrigin;
import org.crier.formatter.reading.NoticeReading;
import org.crier.model.message.About;
import org.crier.model.message.Audience;
import org.crier.model.message.Button;
import org.crier.model.message.FormattedNotice;
import org.crier.model.message.Personal;
import org.crier.model.message.Poster;
import org.crier.model.message.Revision;
import org.crier.model.notice.Category;
import org.crier.model.notice.DriveChange;
import org.crier.model.notice.Facts;
import org.crier.model.notice.Notice;
import org.crier.model.notice.NoticeAttachment;
import org.crier.model.notice.Student;
import org.jspecify.annotations.Nullable;

/**
 * A composed notice, from which its document and its record are made.
 *
 * @param concerned the students of its drive, where it lists none itself
 */
record ComposedNotice(
        NoticeReading reading,
        String threadId,
        @Nullable String driveId,
        List<Student> concerned,
        MessageComposer composer) {
    Notice notice(boolean superseded, @Nullable String messageId) {
        NoticeOrigin origin = reading.origin();
        return new Notice(
                origin.id(),
                origin.source(),
                origin.sourceId(),
                threadId,
                driveId,
                superseded,
                origin.title(),
                origin.author(),
                origin.publishedAt(),
                reading.category(),
                reading.facts(),
                reading.students(),
                composer.headline(),
                composer.message(),
                composer.fullText(),
                composer.publicText(),
                messageId,
                reading.evidence(),
                origin.files());
    }

    FormattedNotice message(String id, RevisionMessage revision) {
        return message(
                id,
                revision.revision(),
                revision.affected(),
                revision.purpose(),
                reading.facts().deadline(),
                driveId == null ? null : reading.facts().change());
    }

    /** Nobody is to be reminded of a deadline that has since moved. */
    FormattedNotice outdatedMessage(String id, About.@Nullable Purpose purpose) {
        return message(id, null, Set.of(), purpose, null, null);
    }

    private FormattedNotice message(
            String id,
            @Nullable Revision revision,
            Set<String> affected,
            About.@Nullable Purpose purpose,
            @Nullable Instant deadline,
            @Nullable DriveChange change) {
        Facts facts = reading.facts();
        List<Student> students = reading.students().isEmpty() ? concerned : reading.students();
        Personal personal = composer.personal(students, affected);
        // Someone listed by name only cannot be recognised, so such a list must reach everybody.
        boolean everyoneKnown = personal != null
                && !reading.concernsOthers()
                && (change == null || !change.haltsDrive())
                && students.stream().allMatch(student -> student.enrollment() != null);
        About about = new About(
                reading.origin().id(),
                threadId,
                reading.category(),
                facts.company(),
                facts.role(),
                deadline,
                facts.startsAt(),
                facts.eligibility(),
                everyoneKnown,
                facts.deadlineIsDay(),
                driveId,
                change,
                purpose);
        return new FormattedNotice(
                id,
                new Audience.Subscribers(),
                composer.headline(),
                composer.message(),
                List.of(),
                buttons(deadline),
                Set.of(),
                about,
                personal,
                revision,
                null,
                null,
                composer.poster()
                        .map(file -> new Poster(
                                Objects.requireNonNull(file.id()),
                                file.name(),
                                NoticeAttachment.buttons(reading.origin().id(), List.of(file))
                                        .get(0)
                                        .get(0)))
                        .orElse(null));
    }

    private List<List<Button>> buttons(@Nullable Instant deadline) {
        List<List<Button>> rows = new ArrayList<>();
        if (reading.category() == Category.JOB_POSTING) {
            rows.add(Button.underPosting(threadId, deadline != null));
        }
        rows.addAll(NoticeAttachment.buttons(
                reading.origin().id(),
                reading.origin().files().stream()
                        .filter(file -> !composer.poster().equals(Optional.of(file)))
                        .toList()));
        if (composer.cut()) {
            rows.add(List.of(Button.action(
                    "Full notice", Button.FULL_NOTICE, reading.origin().id())));
        }
        return rows;
    }
}
