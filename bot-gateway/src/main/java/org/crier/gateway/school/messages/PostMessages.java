package org.crier.gateway.school.messages;

import java.util.List;
import java.util.stream.IntStream;
import org.crier.gateway.bot.screens.Screen;
import org.crier.model.message.Audience;
import org.crier.model.message.Button;
import org.crier.model.message.Copy;
import org.crier.model.message.FormattedNotice;
import org.crier.model.message.Series;
import org.crier.telegram.text.Html;

/** The records that take a post to parents, and to the admins who are to approve it. */
public final class PostMessages {
    /** The action of a parent's button: the post's id, then the number of the choice. */
    public static final String ANSWER = "answer";

    private static final int BUTTONS_IN_A_ROW = 2;

    private PostMessages() {}

    static FormattedNotice toParents(Post post) {
        PostPart last = post.parts().get(post.parts().size() - 1);
        // Telegram puts no buttons under an album.
        String prompt = last.messageIds().size() == 1
                ? ""
                : post.chosen().choices().isEmpty()
                        ? "Please tap below once you have seen this."
                        : "Please answer below.";
        return FormattedNotice.passingOn(
                        post.id(),
                        new Audience.People(post.addressees().chats()),
                        copies(post),
                        new Series(contents(post), headings(post, post.addressees()), false),
                        prompt)
                .titled(post.title())
                .withButtons(buttons(post));
    }

    /** What parents would get, and below it this text. */
    static FormattedNotice preview(Post post, String id, Audience admins, String html) {
        return FormattedNotice.passingOn(id, admins, copies(post), new Series(contents(post), List.of(), false), html);
    }

    /** @param silentOnes the families who have not answered */
    public static FormattedNotice reminder(Post post, String id, Addressees silentOnes) {
        String text = "🔔 "
                + (post.chosen().choices().isEmpty() ? "Have you seen this message?" : "Your answer is still needed.")
                + "\n" + Html.italic(post.title());
        return FormattedNotice.passingOn(
                        id,
                        new Audience.People(silentOnes.chats()),
                        List.of(),
                        new Series(List.of(new Series.Part(text, List.of())), headings(post, silentOnes), false),
                        "")
                .titled("Reminder: " + post.title())
                .withButtons(buttons(post));
    }

    /** Each parent reads the names of their own children, and of no other. */
    private static List<Series.Heading> headings(Post post, Addressees addressees) {
        return addressees.childrenByChat().entrySet().stream()
                .map(own -> new Series.Heading(
                        own.getKey(),
                        Html.bold(post.signature()) + " · about " + Html.escape(String.join(", ", own.getValue()))))
                .toList();
    }

    private static List<List<Button>> buttons(Post post) {
        List<String> answers = post.chosen().answers();
        List<Button> choices = IntStream.range(0, answers.size())
                .mapToObj(index -> Button.action(answers.get(index), ANSWER, post.id() + ":" + index))
                .toList();
        return Screen.grid("", choices, BUTTONS_IN_A_ROW, List.of()).buttons();
    }

    private static List<Series.Part> contents(Post post) {
        return post.parts().stream().flatMap(part -> part.content().stream()).toList();
    }

    private static List<Copy> copies(Post post) {
        return post.parts().stream()
                .filter(part -> part.content().isEmpty())
                .map(part -> new Copy(post.senderChat(), part.messageIds()))
                .toList();
    }
}
