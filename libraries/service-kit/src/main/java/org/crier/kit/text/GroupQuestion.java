package org.crier.kit.text;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.model.message.Button;
import org.crier.model.notice.Notice;
import org.crier.model.notice.StudentGroup;
import org.crier.model.notice.StudentOutcome;
import org.crier.telegram.text.Html;

/** The question that the admins get about a group whose news nobody has settled. */
public final class GroupQuestion {
    /** The action of its buttons. The argument is the ids of the notice and the group, then the answer, parted by colons. */
    public static final String ACTION = "news";

    private static final int LONGEST_QUOTE = 160;
    private static final int MOST_NAMED = 3;

    private GroupQuestion() {}

    /** Students without a number cannot be told personally, so nothing is asked about them. */
    public static boolean isDue(StudentGroup group) {
        return group.unsettled() && group.students().stream().anyMatch(key -> key.matches(".*\\d.*"));
    }

    /** Plain text. */
    public static String words(StudentGroup group) {
        return "What does " + quoted(group) + " mean for " + students(group) + "?";
    }

    public static String quoted(StudentGroup group) {
        return "“" + Html.shorten(group.words(), LONGEST_QUOTE) + "”";
    }

    public static String students(StudentGroup group) {
        return group.students().size() + (group.students().size() == 1 ? " student" : " students");
    }

    /** Enough of them to find the group in the notice. */
    public static String firstStudents(StudentGroup group) {
        return group.students().stream()
                .limit(MOST_NAMED)
                .collect(Collectors.joining(", ", "", group.students().size() > MOST_NAMED ? ", …" : ""));
    }

    /** Telegram HTML. */
    public static String message(Notice notice, StudentGroup group) {
        long more = notice.groups().stream()
                .filter(other -> isDue(other) && !other.equals(group))
                .count();
        return "❓ " + Html.escape(notice.headline()) + "\n" + Html.bold(words(group))
                + "\n" + Html.escape(firstStudents(group))
                + (group.unsettled() ? "\nSo far they know only that their number is in it." : "")
                + (more == 0 ? "" : more == 1 ? " One more group follows." : " " + more + " more groups follow.");
    }

    /** @param attempt empty for a first answer. For a change of one it is new each time, so that a tap counts once */
    public static List<List<Button>> buttons(String noticeId, StudentGroup group, String attempt) {
        List<Button> all = Stream.of(StudentOutcome.values())
                .map(outcome -> Button.action(
                        label(outcome), ACTION, String.join(":", noticeId, group.id(), outcome.wireName(), attempt)))
                .toList();
        return List.of(all.subList(0, 2), all.subList(2, all.size()));
    }

    public static String label(StudentOutcome outcome) {
        return switch (outcome) {
            case THROUGH -> "Next round";
            case SELECTED -> "Got the job";
            case WAITLISTED -> "Waiting list";
            case OUT -> "Out";
            case LISTED -> "Only a list";
        };
    }
}
