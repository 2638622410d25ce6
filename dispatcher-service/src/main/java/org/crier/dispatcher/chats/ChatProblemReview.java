package org.crier.dispatcher.chats;

import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.dispatcher.ledger.ReachabilityRepository;
import org.crier.dispatcher.ledger.UserRepository;
import org.crier.kit.Outages;
import org.crier.kit.problems.OpenProblems;
import org.crier.kit.problems.ProblemReport;
import org.crier.model.delivery.Problem;
import org.crier.model.people.User;
import org.crier.runtime.settings.Installation;

/** Keeps the problems of chats in step with the settings: a chat that is no longer named there has none. */
@Singleton
public class ChatProblemReview {
    public static final String ADD_AGAIN =
            "Add the bot there again, and /retry what it missed. Or take the chat out of the settings.";

    private final PublicChatResolver publicChats;
    private final ReachabilityRepository reachability;
    private final UserRepository users;
    private final Installation installation;
    private final OpenProblems problems;

    public ChatProblemReview(
            PublicChatResolver publicChats,
            ReachabilityRepository reachability,
            UserRepository users,
            Installation installation,
            OpenProblems problems) {
        this.publicChats = publicChats;
        this.reachability = reachability;
        this.users = users;
        this.installation = installation;
        this.problems = problems;
    }

    @Scheduled(every = "10m", delayed = "20s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    public void review() {
        Outages.attempt(() -> {
            List<Long> chats = Stream.concat(
                            publicChats.ids().stream(),
                            installation.adminChats().stream().map(reachability::addressOf))
                    .filter(chat -> chat < 0)
                    .toList();
            Set<String> named = Stream.concat(chats.stream().map(String::valueOf), publicChats.unknownNames().stream())
                    .map(ProblemReport::idOfChat)
                    .collect(Collectors.toSet());
            problems.all().stream()
                    .filter(problem -> problem.subject() == Problem.Subject.CHAT && !named.contains(problem.id()))
                    .forEach(problem -> problems.clear(problem.id()));
            reportAbandoned(chats);
        });
    }

    /** Nothing is sent to these, so no refusal would bring them up. */
    private void reportAbandoned(List<Long> chats) {
        Map<Long, User> known = users.byChat(chats);
        Set<String> open = problems.all().stream().map(Problem::id).collect(Collectors.toSet());
        reachability.of(chats).values().stream()
                .filter(note -> note.blocks(known.get(note.id())))
                .map(note -> ProblemReport.ofChat(
                        String.valueOf(note.id()), "The last message failed: " + note.refusal() + ".", ADD_AGAIN))
                .filter(report -> !open.contains(report.id()))
                .forEach(problems::report);
    }
}
