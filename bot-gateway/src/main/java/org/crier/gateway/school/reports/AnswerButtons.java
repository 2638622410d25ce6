package org.crier.gateway.school.reports;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.bot.screens.ButtonArguments;
import org.crier.gateway.bot.screens.Screen;
import org.crier.gateway.bot.screens.Words;
import org.crier.gateway.people.Access;
import org.crier.gateway.school.messages.Post;
import org.crier.gateway.school.messages.PostMessages;
import org.crier.gateway.school.messages.PostRepository;
import org.crier.gateway.school.roster.Child;
import org.crier.gateway.school.roster.MembershipService;
import org.crier.model.InvalidInput;
import org.crier.model.message.Button;
import org.crier.telegram.text.Html;

/** Takes a parent's press of the buttons under a post. It counts for each of their children whom the post is about. */
@Singleton
public class AnswerButtons implements BotFeature {
    /** Enough of a child's id to tell siblings apart, within a button's 64 bytes. */
    private static final int CHILD_TAG = 8;

    private final PostRepository posts;
    private final PostAnswerRepository answers;
    private final MembershipService membership;

    public AnswerButtons(PostRepository posts, PostAnswerRepository answers, MembershipService membership) {
        this.posts = posts;
        this.answers = answers;
        this.membership = membership;
    }

    @Override
    public void register(Routes routes) {
        routes.action(PostMessages.ANSWER, Access.MEMBER, this::answer);
    }

    private void answer(Request request) {
        ButtonArguments arguments = ButtonArguments.of(request);
        Post post = posts.get(arguments.part(0)).orElseThrow(() -> new InvalidInput(ButtonArguments.STALE));
        List<String> choices = post.chosen().answers();
        String choice = choices.get(arguments.number(1, choices.size()));
        List<Child> children = ownChildren(request, post);
        InvalidInput.unless(
                !children.isEmpty(), "That message is not about a child of yours, so your answer was not counted.");
        String tag = arguments.part(2);
        children.stream()
                .filter(child -> child.id().startsWith(tag))
                .forEach(child -> answers.record(
                        post, child.id(), request.chatId(), membership.parentName(request.chatId(), child), choice));
        if (post.chosen().choices().isEmpty()) {
            request.toast("Thank you. " + post.signature() + " can see that you have read it.");
        } else if (tag.isEmpty()) {
            Screen receipt = receipt(request, post, children);
            request.reply(receipt.html(), receipt.buttons());
        } else {
            receipt(request, post, children).showTo(request);
        }
    }

    /** Those for whom this chat was sent the post, and who are still theirs. */
    private List<Child> ownChildren(Request request, Post post) {
        List<String> sentFor = post.addressees().childIdsOf(request.chatId());
        return membership.childrenOf(request.chatId()).stream()
                .filter(child -> sentFor.contains(child.id()))
                .toList();
    }

    /** Says what stands for each child, and lets siblings' answers differ. */
    private Screen receipt(Request request, Post post, List<Child> children) {
        Map<String, List<PostAnswer>> given = answers.byChild(post);
        List<String> choices = post.chosen().choices();
        List<String> lines = new ArrayList<>();
        List<Button> changes = new ArrayList<>();
        for (Child child : children) {
            String own = given.getOrDefault(child.id(), List.of()).stream()
                    .filter(answer -> answer.chatId() == request.chatId())
                    .map(PostAnswer::choice)
                    .findFirst()
                    .orElse("no answer");
            lines.add(child.name() + ": " + own);
            IntStream.range(0, choices.size())
                    .filter(index -> !choices.get(index).equals(own))
                    .forEach(index -> changes.add(Button.action(
                            "Change " + child.name() + " to " + choices.get(index),
                            PostMessages.ANSWER,
                            post.id() + ":" + index + ":"
                                    + child.id()
                                            .substring(
                                                    0,
                                                    Math.min(
                                                            CHILD_TAG,
                                                            child.id().length())))));
        }
        return Screen.grid(
                "✓ " + Html.bold("Your answer for " + post.signature()) + "\n" + Html.italic(post.title()) + "\n"
                        + Words.bullets(lines, lines.size()),
                changes,
                1,
                List.of());
    }
}
