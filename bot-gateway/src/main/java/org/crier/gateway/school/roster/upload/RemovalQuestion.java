package org.crier.gateway.school.roster.upload;

import io.quarkus.mongodb.panache.common.MongoEntity;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import org.crier.gateway.audit.AuditLog;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.bot.screens.Words;
import org.crier.gateway.people.Access;
import org.crier.gateway.people.Erasure;
import org.crier.gateway.school.roster.MembershipService;
import org.crier.model.InvalidInput;
import org.crier.model.message.Button;
import org.crier.telegram.text.Html;

/** Asks an admin whether those who are not in their file are to go. */
@Singleton
public class RemovalQuestion implements BotFeature, Erasure {
    private static final int REMOVALS_SHOWN = 60;

    /** @param id the admin's chat: their next import replaces the question */
    @MongoEntity(collection = "RosterQuestions")
    record Question(long id, String key, long version, RosterRemoval removal) {}

    private final RemovalQuestionRepository questions;

    private final MembershipService membership;

    private final AuditLog audit;

    public RemovalQuestion(MembershipService membership, AuditLog audit, RemovalQuestionRepository questions) {
        this.questions = questions;

        this.membership = membership;

        this.audit = audit;
    }

    @Override
    public void register(Routes routes) {

        routes.action("prune", Access.ADMIN, this::remove);
        routes.action("keepall", Access.ADMIN, request -> {
            take(request);
            request.show("Nobody was removed.", List.of());
        });
    }

    @Override
    public void erase(long chatId) {
        questions.deleteById(chatId);
    }

    void ask(Request request, RosterImport.Result result) {
        if (!result.removal().nothing()) {
            List<String> missing = result.summary().notInFile();
            questions.persistOrUpdate(new Question(request.chatId(), request.id(), result.version(), result.removal()));
            request.reply(
                    "❓ " + Html.bold("Remove those who are not in the file?") + " Their links would stop working.\n"
                            + Words.bullets(missing, REMOVALS_SHOWN),
                    List.of(List.of(
                            Button.action("Remove " + missing.size(), "prune", request.id()),
                            Button.action("Keep them", "keepall", request.id()))));
        }
    }

    private void remove(Request request) {
        Question question = take(request);
        List<String> removed = new ArrayList<>();
        membership.change(roster -> {
            InvalidInput.unless(
                    roster.version() == question.version(),
                    "The roster has changed since I asked, so nobody was removed. Send the file again.");
            removed.addAll(question.removal().describe(roster));
            return question.removal().applyTo(roster);
        });
        audit.record(request, "removed", String.join("; ", removed));
        request.show("🗑 " + Html.bold("Removed") + "\n" + Words.bullets(removed, REMOVALS_SHOWN), List.of());
    }

    private Question take(Request request) {
        Question question = questions
                .findByIdOptional(request.chatId())
                .filter(open -> open.key().equals(request.argument()))
                .orElseThrow(() -> new InvalidInput(
                        "That question is no longer open. Send the file again to see who is missing from it."));
        questions.deleteById(request.chatId());
        return question;
    }
}
