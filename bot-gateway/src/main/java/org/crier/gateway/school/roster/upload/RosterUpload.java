package org.crier.gateway.school.roster.upload;

import io.quarkus.mongodb.panache.common.MongoEntity;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import java.util.regex.Pattern;
import org.crier.gateway.audit.Actor;
import org.crier.gateway.audit.AuditLog;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Conversation;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.bot.screens.Words;
import org.crier.gateway.people.Access;
import org.crier.gateway.people.Erasure;
import org.crier.gateway.school.roster.MembershipService;
import org.crier.model.InvalidInput;
import org.crier.model.message.Button;
import org.crier.runtime.files.Spreadsheet;
import org.crier.telegram.api.BotApi;
import org.crier.telegram.api.ChatMessage;
import org.crier.telegram.text.Html;

/** Imports a roster file that an admin sends to the bot, and asks before it removes anyone. */
@Singleton
public class RosterUpload implements BotFeature, Erasure {
    private static final Pattern SPREADSHEET = Pattern.compile("(?i).*\\.(csv|tsv|txt|xlsx?|ods)");
    private static final int NAMES_SHOWN = 12;
    private static final int REMOVALS_SHOWN = 60;

    /** @param id the admin's chat: their next import replaces the question */
    @MongoEntity(collection = "RosterQuestions")
    record Question(long id, String key, long version, RosterRemoval removal) {}

    private final RemovalQuestionRepository questions;
    private final RosterImport imports;
    private final MembershipService membership;
    private final BotApi api;
    private final AuditLog audit;

    public RosterUpload(
            RosterImport imports,
            MembershipService membership,
            BotApi api,
            AuditLog audit,
            RemovalQuestionRepository questions) {
        this.questions = questions;
        this.imports = imports;
        this.membership = membership;
        this.api = api;
        this.audit = audit;
    }

    @Override
    public void register(Routes routes) {
        routes.conversation(Conversation.UPLOAD, this::receive);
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

    private boolean receive(Request request) {
        ChatMessage.Media file = request.message().document();
        if (file == null
                || !request.standing().admin()
                || !SPREADSHEET.matcher(Objects.toString(file.fileName(), "")).matches()) {
            return false;
        }
        RosterImport.Result result;
        try {
            result = imports.apply(download(file), false, request.id(), Actor.of(request));
        } catch (InvalidInput invalid) {
            request.reply("❌ " + Html.bold("The roster was not changed.") + "\n" + Html.escape(invalid.reason()));
            return true;
        }
        request.reply(describe(result.summary()));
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
        return true;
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

    private byte[] download(ChatMessage.Media file) {
        InvalidInput.unless(file.fileSize() <= Spreadsheet.MAX_BYTES, "The file is larger than 5 MB.");
        try {
            return api.download(file.fileId()).join();
        } catch (CompletionException e) {
            throw new InvalidInput("Telegram did not hand me the file. Please send it again.");
        }
    }

    private static String describe(ImportSummary summary) {
        List<String> lines = new ArrayList<>(List.of("✅ " + Html.bold("Roster: " + summary.totals())));
        if (!summary.added().isEmpty()) {
            lines.add("\nAdded, with links in /invites:\n" + Words.bullets(summary.added(), NAMES_SHOWN));
        }
        if (!summary.changed().isEmpty()) {
            lines.add("\nChanged:\n" + Words.bullets(summary.changed(), NAMES_SHOWN));
        }
        if (summary.added().isEmpty() && summary.changed().isEmpty()) {
            lines.add("Everyone in the file was there already.");
        }
        if (!summary.notes().isEmpty()) {
            lines.add("\n⚠️ Please check:\n" + Words.bullets(summary.notes(), NAMES_SHOWN));
        }
        return String.join("\n", lines);
    }
}
