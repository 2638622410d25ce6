package org.crier.gateway.admin.writing;

import jakarta.inject.Singleton;
import java.util.UUID;
import org.crier.clients.FormatterRestClient;
import org.crier.gateway.audit.Actor;
import org.crier.gateway.audit.AuditLog;
import org.crier.gateway.college.notices.NoticeRepository;
import org.crier.kit.text.PartQuestion;
import org.crier.model.InvalidInput;
import org.crier.model.notice.Correction;
import org.crier.model.notice.FormatterApi;
import org.crier.model.notice.HeldPart;
import org.crier.model.notice.Notice;
import org.eclipse.microprofile.rest.client.inject.RestClient;

/** Takes the office's word on a held table or file, from the bot or from a page. The formatter changes the sent message. */
@Singleton
public class PartAnswerService {
    /** @param tookEffect false if the part had been answered already */
    public record Answered(Notice notice, HeldPart part, boolean tookEffect) {}

    private final FormatterRestClient formatter;
    private final NoticeRepository notices;
    private final AuditLog audit;

    PartAnswerService(@RestClient FormatterRestClient formatter, NoticeRepository notices, AuditLog audit) {
        this.formatter = formatter;
        this.notices = notices;
        this.audit = audit;
    }

    public Notice notice(String id) {
        return notices.require(id);
    }

    /**
     * A first answer does not overrule one that another admin has given meanwhile.
     *
     * @param change the admin has seen the earlier answer
     */
    public Answered answer(String noticeId, String partId, String wireName, boolean change, Actor actor) {
        HeldPart.Choice choice = ReadingFields.choice(wireName);
        Notice notice = notice(noticeId);
        HeldPart part = partOf(notice, partId);
        boolean overtaken = !change && !part.waiting() && choice != HeldPart.Choice.CONFIRM;
        if (overtaken || !PartQuestion.choices(part).contains(choice)) {
            return new Answered(notice, part, false);
        }
        // An answer may be changed back and forth, and each change is a correction of its own.
        String id = UUID.randomUUID().toString();
        Notice answered = formatter
                .correct(new FormatterApi.CorrectionWish(
                        id,
                        noticeId,
                        Correction.of(new Correction.PartChoice(partId, choice)),
                        null,
                        false,
                        notice.version()))
                .orElseThrow(NoticeRepository::gone)
                .notice();
        audit.record(
                id, actor, "answered", notice.headline() + ": “" + PartQuestion.label(choice) + "” for " + part.name());
        return new Answered(answered, partOf(answered, partId), true);
    }

    /** Plain text. */
    public static String outcomeOf(Notice notice, boolean tookEffect) {
        return !tookEffect
                ? "That had been answered already."
                : notice.messageId() == null
                        ? "The notice's page is changed."
                        : "The notice's page is changed, and each student's latest message of it is being changed.";
    }

    private static HeldPart partOf(Notice notice, String id) {
        return notice.held().stream()
                .filter(part -> part.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new InvalidInput("The notice has been changed, and no longer has that part."));
    }
}
