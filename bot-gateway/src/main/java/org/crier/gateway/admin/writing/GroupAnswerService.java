package org.crier.gateway.admin.writing;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crier.clients.FormatterRestClient;
import org.crier.gateway.audit.Actor;
import org.crier.gateway.audit.AuditLog;
import org.crier.gateway.college.notices.NoticeRepository;
import org.crier.kit.text.GroupQuestion;
import org.crier.model.Ids;
import org.crier.model.InvalidInput;
import org.crier.model.notice.Correction;
import org.crier.model.notice.FormatterApi;
import org.crier.model.notice.Notice;
import org.crier.model.notice.StatusWord;
import org.crier.model.notice.StudentGroup;
import org.crier.model.notice.StudentOutcome;
import org.crier.telegram.text.Html;
import org.eclipse.microprofile.rest.client.inject.RestClient;

/** Takes the office's word on what a group's news is, from the bot or from a page. The formatter tells the students. */
@Singleton
public class GroupAnswerService {
    private final FormatterRestClient formatter;
    private final NoticeRepository notices;
    private final StatusWordRepository statusWords;
    private final AuditLog audit;

    GroupAnswerService(
            @RestClient FormatterRestClient formatter,
            NoticeRepository notices,
            StatusWordRepository statusWords,
            AuditLog audit) {
        this.formatter = formatter;
        this.notices = notices;
        this.statusWords = statusWords;
        this.audit = audit;
    }

    public Notice notice(String id) {
        return notices.require(id);
    }

    public static StudentGroup groupOf(Notice notice, String id) {
        return notice.groups().stream()
                .filter(group -> group.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new InvalidInput("The notice has been changed, and no longer has that group."));
    }

    /**
     * A first answer does not overrule one that another admin has given meanwhile. Repeating an answer sends nothing more.
     *
     * @param attempt empty for a first answer
     * @return the notice as it then is
     */
    public Notice answer(String noticeId, String groupId, String wireName, String attempt, Actor actor) {
        StudentOutcome news = ReadingFields.outcome(wireName);
        Notice notice = notice(noticeId);
        StudentGroup group = groupOf(notice, groupId);
        if (attempt.isEmpty() && group.reader() == StudentGroup.Reader.OFFICE && group.outcome() != news) {
            return notice;
        }
        String id = Ids.of(noticeId, groupId, wireName, attempt);
        Notice answered = formatter
                .correct(new FormatterApi.CorrectionWish(
                        id,
                        noticeId,
                        Correction.of(List.of(new Correction.GroupNews(groupId, news))),
                        null,
                        false,
                        attempt.isEmpty() ? notice.version() : null))
                .map(FormatterApi.Preview::notice)
                .orElseGet(() -> notice(noticeId));
        // A word that was remembered from a mistaken answer must not go on to mislead.
        Optional.ofNullable(group.status())
                .filter(status -> group.outcome() != news)
                .flatMap(status ->
                        statusWords.findByIdOptional(StatusWord.of(status, news).id()))
                .ifPresent(word -> forget(word.id(), actor));
        audit.record(
                id,
                actor,
                "answered",
                notice.headline() + ": " + GroupQuestion.label(news) + " for " + GroupQuestion.students(group));
        return answered;
    }

    /** The status word that the office can still have remembered for this group. */
    public Optional<StatusWord> toRemember(StudentGroup group) {
        return Optional.ofNullable(group.status())
                .filter(status -> group.reader() == StudentGroup.Reader.OFFICE && StatusWord.canBeRemembered(status))
                .map(status -> StatusWord.of(status, group.outcome()))
                .filter(word -> statusWords
                        .findByIdOptional(word.id())
                        .filter(known -> known.outcome() == word.outcome())
                        .isEmpty());
    }

    public void remember(StudentGroup group, Actor actor) {
        toRemember(group)
                .map(formatter::remember)
                .ifPresent(word -> audit.record(actor, "remembered", meaningOf(word)));
    }

    public List<StatusWord> remembered() {
        return statusWords.listAll();
    }

    public void forget(String wordId, Actor actor) {
        statusWords
                .findByIdOptional(wordId)
                .map(formatter::forget)
                .ifPresent(word -> audit.record(actor, "forgot", meaningOf(word)));
    }

    public static String meaningOf(StatusWord word) {
        return "“" + Html.shorten(word.words(), 40) + "” as “" + GroupQuestion.label(word.outcome()) + "”";
    }

    public static String newAttempt() {
        return UUID.randomUUID().toString().substring(0, 8);
    }
}
