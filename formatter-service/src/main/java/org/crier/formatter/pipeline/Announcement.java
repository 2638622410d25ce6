package org.crier.formatter.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.crier.formatter.messages.HeadlineWriter;
import org.crier.formatter.messages.MessageComposer;
import org.crier.formatter.reading.NoticeOrigin;
import org.crier.formatter.reading.NoticeReading;
import org.crier.formatter.reading.PortalTemplate;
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
import org.crier.model.notice.NoticeAttachment;
import org.crier.model.notice.Student;
import org.jspecify.annotations.Nullable;

/**
 * What subscribers are told of a notice, from which its record on {@code formatted-notices} is made.
 *
 * @param notice the notice that is announced
 * @param told what the message says, which for a change of a posting's terms is the whole posting
 * @param concerned the students of its drive, where it lists none itself
 */
record Announcement(ComposedNotice notice, NoticeReading told, String threadId, List<Student> concerned) {

    FormattedNotice message(String id, Audience audience, RevisionMessage revision, @Nullable Revision reply) {
        Facts facts = told.facts();
        NoticeOrigin origin = told.origin();
        MessageComposer composer = new MessageComposer(told, revision.mark(), notice.times());
        List<Student> students = told.students().isEmpty() ? concerned : told.students();
        Personal personal = composer.personal(students, revision.affected());
        String driveId = notice.filing().driveId();
        DriveChange change = driveId == null
                ? null
                : (notice.stated().form() == PortalTemplate.NEW_DEADLINE ? facts : notice.facts()).change();
        // Someone listed by name only cannot be recognised, so such a list must reach everybody.
        boolean everyoneKnown = personal != null
                && !told.concernsOthers()
                && (change == null || !change.haltsDrive())
                && students.stream().allMatch(student -> student.enrollment() != null);
        About about = new About(
                notice.stated().origin().id(),
                threadId,
                told.category(),
                facts.company(),
                facts.role(),
                facts.deadline(),
                facts.startsAt(),
                facts.eligibility(),
                everyoneKnown,
                facts.deadlineIsDay(),
                driveId,
                change,
                revision.purpose());
        return new FormattedNotice(
                id,
                audience,
                HeadlineWriter.forAnyone(told),
                composer.message(),
                List.of(),
                buttons(composer),
                Set.of(),
                about,
                personal,
                reply,
                null,
                null,
                composer.poster()
                        .map(file -> new Poster(
                                Objects.requireNonNull(file.id()),
                                file.name(),
                                NoticeAttachment.buttons(origin.id(), List.of(file))
                                        .get(0)
                                        .get(0)))
                        .orElse(null));
    }

    private List<List<Button>> buttons(MessageComposer composer) {
        List<List<Button>> rows = new ArrayList<>();
        if (told.category() == Category.JOB_POSTING) {
            rows.add(Button.underPosting(threadId, told.facts().deadline() != null));
        }
        Stream.of(told.origin(), notice.stated().origin())
                .flatMap(origin -> NoticeAttachment.buttons(
                        origin.id(),
                        origin.files().stream()
                                .filter(file -> !composer.poster().equals(Optional.of(file)))
                                .toList())
                        .stream())
                .distinct()
                .forEach(rows::add);
        if (composer.cut()) {
            rows.add(List.of(Button.action(
                    "Full notice", Button.FULL_NOTICE, told.origin().id())));
        }
        return rows;
    }
}
