package org.crier.gateway.admin.students;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.MenuPublisher;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.bot.Welcome;
import org.crier.gateway.college.profile.NumberService;
import org.crier.gateway.people.ChatPermissions;
import org.crier.gateway.people.UserChoicesRepository;
import org.crier.gateway.people.UserRepository;
import org.crier.gateway.school.invites.Invite;
import org.crier.gateway.school.invites.InviteService;
import org.crier.model.InvalidInput;
import org.crier.model.people.User;
import org.crier.telegram.text.Html;

/** Subscribes whoever comes with a student's own link, and fills and verifies their profile. */
@Singleton
public class StudentLinkHandler implements BotFeature {
    private final InviteService invites;
    private final ListedStudentRepository list;
    private final UserRepository users;
    private final UserChoicesRepository choices;
    private final NumberService numbers;
    private final MenuPublisher menus;

    public StudentLinkHandler(
            InviteService invites,
            ListedStudentRepository list,
            UserRepository users,
            UserChoicesRepository choices,
            NumberService numbers,
            MenuPublisher menus) {
        this.invites = invites;
        this.list = list;
        this.users = users;
        this.choices = choices;
        this.numbers = numbers;
        this.menus = menus;
    }

    @Override
    public void register(Routes routes) {
        routes.startLink(request -> {
            Optional<Invite> invite = invites.open(request.argument()).filter(Invite::ofStudent);
            invite.ifPresent(own -> join(request, own));
            return invite.isPresent();
        });
    }

    private void join(Request request, Invite invite) {
        InvalidInput.unless(request.message().chat().oneToOne(), "Please open your link in a private chat with me.");
        InvalidInput.unless(!request.standing().banned(), ChatPermissions.BANNED);
        ListedStudent student = list.take(invite.recordId(), invite.issue(), request.chatId())
                .orElseThrow(
                        () -> new InvalidInput(
                                "Sorry, this link has been used or revoked, and each works for one account. Please ask the office for your own."));
        User user = users.welcome(request.chatId(), request.from());
        users.subscribe(user.id());
        choices.setAcademics(user, student.filling(user.profile()));
        Optional<String> refusal = numbers.verify(user, student.number());
        menus.refresh(user.id());
        request.reply(
                "👋 " + Html.bold("Welcome, " + student.name() + "!") + " Every new notice will reach you here.\n"
                        + refusal.map(why -> "⚠️ " + Html.escape(why))
                                .orElse(
                                        "Your number " + Html.code(student.number())
                                                + " is verified, and you hear first when a list has it. /mine shows your drives."),
                List.of(List.of(Welcome.next())));
    }
}
