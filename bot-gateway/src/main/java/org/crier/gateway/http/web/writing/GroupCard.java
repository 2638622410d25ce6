package org.crier.gateway.http.web.writing;

import java.util.List;
import java.util.stream.Stream;
import org.crier.gateway.admin.writing.GroupAnswerService;
import org.crier.gateway.http.web.parts.ViewOption;
import org.crier.kit.text.GroupQuestion;
import org.crier.model.notice.StudentGroup;
import org.crier.model.notice.StudentOutcome;
import org.jspecify.annotations.Nullable;

/**
 * One group of a notice's list, with the answers that can be given for it.
 *
 * @param state who has settled its news; empty while nobody has
 * @param attempt see {@link GroupQuestion#buttons}
 */
public record GroupCard(
        String noticeId,
        String headline,
        String id,
        String question,
        String names,
        String state,
        String attempt,
        List<ViewOption> answers) {

    /** @param chosen the answer that is marked, if any */
    public static GroupCard of(String noticeId, String headline, StudentGroup group, @Nullable StudentOutcome chosen) {
        StudentGroup.Reader reader = group.reader();
        return new GroupCard(
                noticeId,
                headline,
                group.id(),
                GroupQuestion.words(group),
                GroupQuestion.firstStudents(group),
                reader == null
                        ? ""
                        : switch (reader) {
                            case RULE -> "Read by the rules";
                            case MODEL -> "Read by the model";
                            case OFFICE -> "Answered by the office";
                        },
                reader == null ? "" : GroupAnswerService.newAttempt(),
                Stream.of(StudentOutcome.values())
                        .map(news -> new ViewOption(news.wireName(), GroupQuestion.label(news), news == chosen))
                        .toList());
    }
}
