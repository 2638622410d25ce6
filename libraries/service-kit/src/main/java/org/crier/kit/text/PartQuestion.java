package org.crier.kit.text;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.model.message.Button;
import org.crier.model.notice.HeldPart;
import org.crier.model.notice.Notice;
import org.crier.model.notice.NoticeAttachment;
import org.crier.telegram.text.Html;

/** What the admins are asked about a table or a file that is held. */
public final class PartQuestion {
    /** The action of its buttons. The argument is the ids of the notice and the part, then the choice, parted by colons. */
    public static final String ACTION = "part";

    /** Ends the argument of a button that changes an earlier answer. */
    public static final String CHANGE = "change";

    public static final String ABOUT_WHAT_IS_LEFT_OUT =
            "Nobody gets that. If it was meant for students, add it in a correction.";

    private static final int LONGEST_EXCERPT = 2500;

    private PartQuestion() {}

    /** Plain text. */
    public static String words(HeldPart part) {
        return switch (part.state()) {
            case WAITING -> "May everyone see " + part.name() + "?";
            case SHARED -> "Everyone may see " + part.name() + ".";
            case PRIVATE -> "Only admins see " + part.name() + ".";
            case LEFT_OUT -> "Left out of " + part.name() + ": " + part.reason() + ".";
        };
    }

    /** Plain text: why it was held, and which students were recognised in it. */
    public static String explanation(HeldPart part) {
        if (part.state() == HeldPart.State.LEFT_OUT) {
            return ABOUT_WHAT_IS_LEFT_OUT;
        }
        int recognised = part.numbers().size();
        return "It was held because " + part.reason() + "."
                + (recognised == 0
                        ? ""
                        : " Crier recognised " + recognised + (recognised == 1 ? " student" : " students")
                                + " in it, and has left out any number that neither your list nor a subscriber has. Compare the rows with the file. Nobody is told until you confirm them.");
    }

    /** Telegram HTML. */
    public static String message(Notice notice, HeldPart part) {
        return (part.waiting() ? "❓ " : "✅ ")
                + Html.escape(notice.headline())
                + "\n" + Html.bold(words(part)) + "\n" + Html.escape(explanation(part))
                + (part.excerpt().isEmpty()
                        ? ""
                        : "\n<blockquote expandable>" + Html.escape(Html.shorten(part.excerpt(), LONGEST_EXCERPT))
                                + "</blockquote>");
    }

    /** The choices that would change something. */
    public static List<HeldPart.Choice> choices(HeldPart part) {
        return Stream.of(HeldPart.Choice.values())
                .filter(choice -> choice == HeldPart.Choice.CONFIRM
                        ? !part.numbers().isEmpty()
                        : !part.after(choice).equals(part))
                .toList();
    }

    public static List<List<Button>> buttons(String noticeId, HeldPart part) {
        Map<Boolean, List<Button>> byConfirming = choices(part).stream()
                .collect(Collectors.partitioningBy(
                        choice -> choice == HeldPart.Choice.CONFIRM,
                        Collectors.mapping(
                                choice -> Button.action(
                                        label(choice),
                                        ACTION,
                                        String.join(
                                                ":",
                                                noticeId,
                                                part.id(),
                                                choice.wireName(),
                                                part.waiting() ? "" : CHANGE)),
                                Collectors.toList())));
        return Stream.concat(
                        NoticeAttachment.buttons(noticeId, Notice.filesForAdmin(List.of(), List.of(part))).stream(),
                        Stream.of(false, true).map(confirming -> byConfirming.getOrDefault(confirming, List.of())))
                .filter(row -> !row.isEmpty())
                .toList();
    }

    public static String label(HeldPart.Choice choice) {
        return switch (choice) {
            case SHARE -> "Share with all";
            case KEEP -> "Keep private";
            case CONFIRM -> "The rows are right: tell these students";
        };
    }
}
