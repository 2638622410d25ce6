package org.crier.gateway.school.invites;

import jakarta.inject.Singleton;
import org.crier.gateway.audit.Actor;
import org.crier.gateway.audit.AuditLog;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.MenuPublisher;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.bot.Welcome;
import org.crier.gateway.people.ChatPermissions;
import org.crier.gateway.people.UserRepository;
import org.crier.gateway.school.roster.MembershipService;
import org.crier.gateway.school.roster.RosterMember;
import org.crier.model.InvalidInput;
import org.crier.model.people.User;
import org.crier.telegram.text.Html;

/** Lets in whoever comes with a genuine, unused link. */
@Singleton
public class InviteLinkHandler implements BotFeature {
    private static final String NOT_VALID =
            "Sorry, this link is not valid. Please check that you have all of it, or ask the office for a new one.";

    private final InviteService invites;
    private final MembershipService membership;
    private final UserRepository users;
    private final MenuPublisher menus;
    private final SharedLinkJoinRepository joins;
    private final AuditLog audit;

    public InviteLinkHandler(
            InviteService invites,
            MembershipService membership,
            UserRepository users,
            MenuPublisher menus,
            SharedLinkJoinRepository joins,
            AuditLog audit) {
        this.joins = joins;
        this.invites = invites;
        this.membership = membership;
        this.users = users;
        this.menus = menus;
        this.audit = audit;
    }

    @Override
    public void register(Routes routes) {
        routes.otherStartLinks(request -> {
            InvalidInput.unless(
                    request.message().chat().oneToOne(), "Please open your link in a private chat with me.");
            Invite invite = invites.open(request.argument()).orElseThrow(() -> new InvalidInput(NOT_VALID));
            if (invite.role() == null) {
                subscribe(request, invite, routes.forSchool());
            } else {
                join(request, invite);
            }
        });
    }

    private void subscribe(Request request, Invite invite, boolean forSchool) {
        InvalidInput.unless(invites.isShared(invite), NOT_VALID);
        InvalidInput.unless(!request.standing().banned(), ChatPermissions.BANNED);
        User known = request.standing().user();
        if (known == null || known.subscribedAt() == null) {
            joins.persistOrUpdate(new SharedLinkJoinRepository.Join(request.chatId(), invite.recordId()));
        }
        users.welcome(request.chatId(), request.from());
        users.subscribe(request.chatId());
        menus.refresh(request.chatId());
        if (forSchool) {
            request.reply("👋 " + Html.bold("Welcome!")
                    + " Every new notice will reach you here. /help shows what else I can do.");
        } else {
            Welcome.ofStudent("👋 " + Html.bold("Welcome!"), known).showTo(request);
        }
    }

    private void join(Request request, Invite invite) {
        RosterMember member = membership
                .member(invite.recordId())
                .filter(found -> found.adult().role() == invite.role()
                        && found.inviteState().issue() == invite.issue())
                .orElseThrow(() -> new InvalidInput(NOT_VALID));
        if (!membership.join(member.adult(), invite.issue(), request.chatId(), request.from())) {
            audit.record(request, "was refused", "the used link of " + member.label());
            throw new InvalidInput(
                    "Sorry, this link has been used already, and each works for one account. Please ask the office for your own.");
        }
        audit.record(member.adult().id() + "/" + invite.issue(), Actor.of(request), "joined", "as " + member.label());
        request.reply("👋 " + Html.bold("Welcome, " + member.adult().name() + "!") + "\n" + greeting(member));
    }

    private static String greeting(RosterMember member) {
        return switch (member.adult().role()) {
            case PARENT ->
                "Messages about " + Html.bold(String.join(", ", member.students()))
                        + " will reach you here. To answer one, reply to it; to write first, just write. Teachers never see your account or your number.";
            case STAFF ->
                "/sendmsg sends a message or photos to the parents of the children you name. They never see your account.";
            case ADMIN -> "You are an admin now. /help lists what you can do.";
        };
    }
}
