package org.crier.gateway.admin.students;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.crier.gateway.audit.Actor;
import org.crier.gateway.audit.AuditLog;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Conversation;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.bot.Uploads;
import org.crier.gateway.bot.screens.Words;
import org.crier.gateway.college.profile.NumberService;
import org.crier.gateway.people.Access;
import org.crier.gateway.school.roster.NameMatcher;
import org.crier.model.InvalidInput;
import org.crier.runtime.files.Spreadsheet;
import org.crier.telegram.api.BotApi;
import org.crier.telegram.api.ChatMessage;
import org.crier.telegram.text.Html;

/** /students: the office's list, and its links as a file for a mail merge. */
@Singleton
public class StudentListCommands implements BotFeature {
    private static final String HOW =
            "To add or update students, send me a spreadsheet with the caption “students”. It needs their numbers and names, and may have programme, branch, batch, CGPA, class X and class XII.";

    private final StudentListService service;
    private final ListedStudentRepository list;
    private final NumberService numbers;
    private final BotApi api;
    private final AuditLog audit;

    public StudentListCommands(
            StudentListService service,
            ListedStudentRepository list,
            NumberService numbers,
            BotApi api,
            AuditLog audit) {
        this.service = service;
        this.list = list;
        this.numbers = numbers;
        this.api = api;
        this.audit = audit;
    }

    @Override
    public void register(Routes routes) {
        routes.command("students", "The office's list, and its links", Access.ADMIN, this::command);
        routes.conversation(Conversation.STUDENT_LIST, this::receive);
    }

    private void command(Request request) {
        InvalidInput.unless(
                request.message().chat().oneToOne(), "Links are private. Please ask me for them in a private chat.");
        String[] words = request.argument().split("\\s+", 2);
        if (words[0].isEmpty()) {
            sendLinks(request);
            return;
        }
        InvalidInput.unless(
                words.length == 2 && words[0].equalsIgnoreCase("revoke"),
                "Send /students, or /students revoke NUMBER. " + HOW);
        ListedStudent student = list.findByIdOptional(ListedStudent.idOf(words[1].toUpperCase(Locale.ROOT)))
                .orElseThrow(() -> new InvalidInput("That number is not on the list."));
        service.holder(student).ifPresent(user -> numbers.release(user.id()));
        list.reissue(student.id());
        audit.record(request, "revoked", "the link of student " + student.number());
        request.reply("The link of " + Html.escape(student.name())
                + " is void, and an account that used it no longer has the number. /students has the new link.");
    }

    private boolean receive(Request request) {
        ChatMessage.Media file = request.message().document();
        if (file == null
                || !request.standing().admin()
                || !NameMatcher.key(Objects.toString(request.message().caption(), ""))
                        .matches("students?(?: list)?")) {
            return false;
        }
        Uploads.checkSize(file);
        StudentListService.Imported imported =
                service.load(Spreadsheet.read(Uploads.download(api, file.fileId())), request.id(), Actor.of(request));
        request.reply("✅ "
                + Html.bold("Student list: " + imported.added() + " added, " + imported.changed() + " changed.")
                + (imported.notes().isEmpty()
                        ? ""
                        : "\n\n⚠️ Please check:\n"
                                + Words.bullets(
                                        imported.notes(), imported.notes().size())));
        sendLinks(request);
        return true;
    }

    private void sendLinks(Request request) {
        List<StudentListService.StudentInvite> invites = service.invites();
        InvalidInput.unless(!invites.isEmpty(), "The list is empty. " + HOW);
        audit.record(request, "exported", Words.count(invites.size(), "student's link"));
        request.replyWithFile(
                "students.xlsx",
                StudentListService.table(invites).xlsx("Students"),
                invites.stream()
                                .filter(StudentListService.StudentInvite::joined)
                                .count() + " of " + invites.size()
                        + " have joined. Mail each student only their own link.");
    }
}
