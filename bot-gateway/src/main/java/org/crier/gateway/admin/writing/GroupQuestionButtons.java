package org.crier.gateway.admin.writing;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crier.gateway.audit.Actor;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.bot.screens.ButtonArguments;
import org.crier.gateway.people.Access;
import org.crier.kit.text.GroupQuestion;
import org.crier.model.message.Button;
import org.crier.model.notice.Notice;
import org.crier.model.notice.StatusWord;
import org.crier.model.notice.StudentGroup;
import org.crier.telegram.text.Html;

/** The buttons under a question about a group's news, and under its answer. */
@Singleton
class GroupQuestionButtons implements BotFeature {
    private static final String CHANGE = "change";
    private static final String REMEMBER = "remember";

    private final GroupAnswerService answers;

    GroupQuestionButtons(GroupAnswerService answers) {
        this.answers = answers;
    }

    @Override
    public void register(Routes routes) {
        routes.action(GroupQuestion.ACTION, Access.ADMIN, this::pressed);
    }

    private void pressed(Request request) {
        ButtonArguments arguments = ButtonArguments.of(request);
        Notice notice = answers.notice(arguments.part(0));
        StudentGroup group = GroupAnswerService.groupOf(notice, arguments.part(1));
        String choice = arguments.part(2);
        if (choice.equals(CHANGE)) {
            request.show(
                    GroupQuestion.message(notice, group),
                    GroupQuestion.buttons(notice.id(), group, GroupAnswerService.newAttempt()));
        } else if (choice.equals(REMEMBER)) {
            Optional<StatusWord> word = answers.toRemember(group);
            answers.remember(group, Actor.of(request));
            showAnswer(
                    request,
                    notice,
                    group,
                    word.map(known -> "From now on Crier reads " + GroupAnswerService.meaningOf(known)
                                    + ". The overview can forget that.")
                            .orElse(""));
        } else {
            Notice answered = answers.answer(notice.id(), group.id(), choice, arguments.part(3), Actor.of(request));
            StudentGroup now = GroupAnswerService.groupOf(answered, group.id());
            boolean tookEffect = !now.equals(group);
            showAnswer(
                    request,
                    answered,
                    now,
                    !tookEffect
                            ? "That had been answered already."
                            : now.outcome() == group.outcome()
                                    ? "Nobody needs a further message."
                                    : "Each of them who has subscribed is being told.");
            answered.groups().stream()
                    .filter(next ->
                            GroupQuestion.isDue(next) && arguments.part(3).isEmpty())
                    .findFirst()
                    .ifPresent(next -> request.reply(
                            GroupQuestion.message(answered, next), GroupQuestion.buttons(notice.id(), next, "")));
        }
    }

    private void showAnswer(Request request, Notice notice, StudentGroup group, String remark) {
        String argument = notice.id() + ":" + group.id() + ":";
        request.show(
                "✅ " + Html.escape(notice.headline()) + "\n" + Html.escape(GroupQuestion.quoted(group)) + " means "
                        + Html.bold(GroupQuestion.label(group.outcome())) + " for " + GroupQuestion.students(group)
                        + ". " + Html.escape(remark),
                Stream.concat(
                                Stream.of(Button.action("Change the answer", GroupQuestion.ACTION, argument + CHANGE)),
                                answers
                                        .toRemember(group)
                                        .map(word -> Button.action(
                                                "Always read " + GroupAnswerService.meaningOf(word),
                                                GroupQuestion.ACTION,
                                                argument + REMEMBER))
                                        .stream())
                        .map(List::of)
                        .toList());
    }
}
