package org.crier.gateway.college.welcome;

import jakarta.inject.Singleton;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Conversation;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.college.notices.NoticeQuery;
import org.crier.gateway.college.notices.NoticeRepository;
import org.crier.gateway.college.notices.Viewer;
import org.crier.gateway.people.Access;

/** Answers a student's plain words as the command that they mean. */
@Singleton
public class PlainWordsHandler implements BotFeature {
    private final NoticeRepository notices;
    private final SetupSteps steps;

    public PlainWordsHandler(NoticeRepository notices, SetupSteps steps) {
        this.notices = notices;
        this.steps = steps;
    }

    @Override
    public void register(Routes routes) {
        routes.conversation(
                Conversation.PLAIN_WORDS,
                request -> request.standing().may(Access.STUDENT)
                        && PlainWordsReader.read(request.argument(), notices::companies)
                                .filter(meaning -> answer(routes, request, meaning))
                                .isPresent());
    }

    private boolean answer(Routes routes, Request request, PlainWords meaning) {
        if (meaning instanceof PlainWords.Command command) {
            return routes.answerAs(command.name(), command.argument(), request);
        }
        if (meaning instanceof PlainWords.Search search) {
            return notices.search(NoticeQuery.of(search.words()), 1, 1, Viewer.of(request.standing()))
                                    .total()
                            > 0
                    && routes.answerAs("search", search.words(), request);
        }
        if (meaning instanceof PlainWords.EnrollmentNumber given && !routes.forSchool()) {
            steps.number(request, given.number(), given.certain());
            return true;
        }
        return false;
    }
}
