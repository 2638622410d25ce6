package org.crier.gateway.admin.writing;

import jakarta.inject.Singleton;
import org.crier.gateway.audit.Actor;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.bot.screens.ButtonArguments;
import org.crier.gateway.people.Access;
import org.crier.kit.text.PartQuestion;
import org.crier.telegram.text.Html;

/** The buttons under a question about a held table or file. After an answer they offer to change it. */
@Singleton
class PartQuestionButtons implements BotFeature {
    private final PartAnswerService answers;

    PartQuestionButtons(PartAnswerService answers) {
        this.answers = answers;
    }

    @Override
    public void register(Routes routes) {
        routes.action(PartQuestion.ACTION, Access.ADMIN, this::pressed);
    }

    private void pressed(Request request) {
        ButtonArguments arguments = ButtonArguments.of(request);
        PartAnswerService.Answered answered = answers.answer(
                arguments.part(0),
                arguments.part(1),
                arguments.part(2),
                arguments.part(3).equals(PartQuestion.CHANGE),
                Actor.of(request));
        request.show(
                PartQuestion.message(answered.notice(), answered.part()) + "\n"
                        + Html.escape(PartAnswerService.outcomeOf(answered.notice(), answered.tookEffect())),
                PartQuestion.buttons(answered.notice().id(), answered.part()));
    }
}
