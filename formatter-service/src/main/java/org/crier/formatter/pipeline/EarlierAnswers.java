package org.crier.formatter.pipeline;

import java.util.List;
import java.util.Optional;
import org.crier.formatter.archive.Archive;
import org.crier.formatter.holding.PartChoices;
import org.crier.formatter.outcomes.ListNews;
import org.crier.formatter.reading.NoticeReading;
import org.crier.formatter.revisions.ThreadFinder;
import org.crier.model.notice.Notice;
import org.crier.model.notice.StatusWord;
import org.crier.model.notice.StudentGroup;
import org.crier.model.notice.StudentOutcome;

/** What the office has said before, which comes before what the rules or the model make of a group. */
record EarlierAnswers(Archive archive) {
    /** A re-post takes the answers that were given for the same words. Failing that, a status word may have been remembered. */
    NoticeReading applyTo(NoticeReading reading) {
        if (reading.groups().isEmpty()) {
            return reading;
        }
        List<StudentGroup> earlier = new ThreadFinder(archive)
                .lastWithSameList(reading)
                .map(Notice::groups)
                .orElse(List.of());
        return ListNews.with(
                reading,
                reading.groups().stream()
                        .map(group -> answered(group, earlier)
                                .or(() -> remembered(group))
                                .map(news -> group.settled(news, StudentGroup.Reader.OFFICE))
                                .orElse(group))
                        .toList());
    }

    /** A held table or file keeps its answer in an edit, and in a re-post under the same title. */
    NoticeReading applyToParts(NoticeReading reading) {
        return reading.origin().held().isEmpty()
                ? reading
                : archive.get(Notice.class, reading.origin().id())
                        .or(() -> new ThreadFinder(archive).lastWithSameTitle(reading))
                        .map(earlier -> PartChoices.asBefore(earlier.held(), earlier.students(), reading))
                        .orElse(reading);
    }

    private static Optional<StudentOutcome> answered(StudentGroup group, List<StudentGroup> earlier) {
        List<StudentGroup> same = earlier.stream()
                .filter(other -> other.words().equals(group.words()))
                .toList();
        return same.size() == 1 && same.get(0).reader() == StudentGroup.Reader.OFFICE
                ? Optional.of(same.get(0).outcome())
                : Optional.empty();
    }

    private Optional<StudentOutcome> remembered(StudentGroup group) {
        return Optional.ofNullable(group.status())
                .flatMap(status -> archive.get(
                        StatusWord.class, StatusWord.of(status, group.outcome()).id()))
                .map(StatusWord::outcome);
    }
}
