package org.crier.gateway.http.web.writing;

import java.util.List;
import java.util.stream.Stream;
import org.crier.gateway.http.web.parts.ViewOption;
import org.crier.kit.text.PartQuestion;
import org.crier.model.notice.Correction;
import org.crier.model.notice.HeldPart;

/**
 * One held table or file of a notice, with the answers that can be given for it.
 *
 * @param address at which an admin gets the file; empty for a table
 */
public record PartCard(
        String noticeId,
        String headline,
        HeldPart part,
        String question,
        String explanation,
        String address,
        List<ViewOption> answers) {
    public static PartCard of(String noticeId, String headline, HeldPart part) {
        return new PartCard(
                noticeId,
                headline,
                part,
                PartQuestion.words(part),
                PartQuestion.explanation(part),
                part.fileId() == null ? "" : "/notices/" + noticeId + "/files/" + part.fileId(),
                PartQuestion.choices(part).stream()
                        .map(choice -> new ViewOption(choice.wireName(), PartQuestion.label(choice), false))
                        .toList());
    }

    /** For a draft, whose answers are chosen from a list and can all be changed until it is sent. */
    static PartCard ofDraft(HeldPart part, List<Correction.PartChoice> chosen) {
        return new PartCard(
                "",
                "",
                part,
                PartQuestion.words(part),
                PartQuestion.explanation(part),
                "",
                Stream.of(HeldPart.Choice.values())
                        .map(choice -> new Correction.PartChoice(part.id(), choice))
                        .filter(option -> option.choice() != HeldPart.Choice.CONFIRM
                                || !part.numbers().isEmpty()
                                || chosen.contains(option))
                        .map(option -> new ViewOption(
                                option.choice().wireName(),
                                PartQuestion.label(option.choice()),
                                chosen.contains(option)))
                        .toList());
    }
}
