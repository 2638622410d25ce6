package org.crier.gateway.school.invites;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import java.util.List;
import org.crier.gateway.audit.AuditLog;
import org.crier.gateway.audit.ExportTable;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.bot.screens.Words;
import org.crier.gateway.people.Access;
import org.crier.gateway.school.roster.NameMatcher;
import org.crier.gateway.school.roster.RosterMember;
import org.crier.model.InvalidInput;
import org.crier.model.message.Button;
import org.crier.telegram.text.Html;

/** /invites: the links as files, the shared link, and voiding them. */
@Singleton
public class InviteCommands implements BotFeature {
    private static final int MOST_CODES_A_FILE = 1000;

    private final InviteService invites;
    private final SharedLinkJoinRepository joins;
    private final AuditLog audit;

    public InviteCommands(InviteService invites, SharedLinkJoinRepository joins, AuditLog audit) {
        this.joins = joins;
        this.invites = invites;
        this.audit = audit;
    }

    @Override
    public void register(Routes routes) {
        routes.command("invites", "Invite links and QR codes", Access.ADMIN, this::handleCommand);
        routes.action("invites", Access.ADMIN, this::handleCommand);
        routes.action("rotate", Access.ADMIN, this::rotate);
    }

    private void handleCommand(Request request) {
        InvalidInput.unless(
                request.message().chat().oneToOne(), "Links are private. Please ask me for them in a private chat.");
        switch (NameMatcher.key(request.argument())) {
            case "" -> sendFiles(request);
            case "shared" -> share(request);
            case "shared revoke" -> revokeShared(request);
            case "rotate" ->
                request.reply(
                        Html.bold("Void every unused link?")
                                + " Printed codes and the shared link stop working. Whoever has joined stays.",
                        List.of(List.of(Button.action("Void them all", "rotate", ""))));
            default ->
                throw new InvalidInput(
                        "Send /invites, /invites shared, /invites shared revoke or /invites rotate. One person's link is under /roster NAME.");
        }
    }

    private void sendFiles(Request request) {
        List<InviteService.Issued> all = invites.all();
        List<InviteService.Issued> unused =
                all.stream().filter(issued -> !issued.member().joined()).toList();
        if (!all.isEmpty()) {
            audit.record(request, "exported", Words.count(all.size(), "invite link"));
            request.replyWithFile(
                    "invites.xlsx", table(all).xlsx("Invites"), "Everyone's link. Give each person only their own.");
        }
        for (int from = 0; from < unused.size(); from += MOST_CODES_A_FILE) {
            request.replyWithFile(
                    from == 0 ? "invites.html" : "invites-" + (from / MOST_CODES_A_FILE + 1) + ".html",
                    QrSheet.html(unused.subList(from, Math.min(unused.size(), from + MOST_CODES_A_FILE)))
                            .getBytes(UTF_8),
                    "QR codes for those who have not joined. Open it in a browser, print it and cut along the lines.");
        }
        request.reply(
                all.isEmpty()
                        ? "Nobody is on the roster yet. Send me a spreadsheet, or see /roster."
                        : Html.bold((all.size() - unused.size()) + " of " + all.size() + " have joined.")
                                + " /roster NAME shows or reissues one person's link.",
                List.of(
                        List.of(Button.action("Shared link for subscribers", "invites", "shared")),
                        List.of(Button.action("Void unused links…", "invites", "rotate"))));
    }

    private void share(Request request) {
        String link = invites.sharedLink();
        audit.record(request, "issued", "the shared link");
        request.reply(
                "Anyone with this link can subscribe to the notices:\n" + Html.code(link),
                List.of(List.of(Button.action("Revoke it", "invites", "shared revoke"))));
    }

    private void revokeShared(Request request) {
        if (invites.revokeShared()) {
            audit.record(request, "revoked", "the shared link");
        }
        request.show(
                "No shared link works now. Whoever has subscribed stays. /invites shared makes a new one.",
                joins.links().stream()
                        .map(link -> List.of(Button.action(
                                "Remove the " + joins.chatsOf(link).size() + " who came by a revoked link…",
                                SharedLinkJoinRepository.ASK_REMOVAL,
                                link)))
                        .toList());
    }

    private void rotate(Request request) {
        invites.rotate();
        audit.record(request, "revoked", "all unused links");
        request.show("All unused links are void. /invites has the new ones.", List.of());
    }

    public static ExportTable table(List<InviteService.Issued> all) {
        return new ExportTable(
                List.of("Name", "Role", "Students", "Class", "Link", "Joined"),
                all.stream().map(issued -> row(issued.member(), issued.link())).toList());
    }

    private static List<String> row(RosterMember member, String link) {
        return List.of(
                member.adult().name(),
                member.adult().roleName(),
                String.join("; ", member.students()),
                String.join("; ", member.classes()),
                link,
                member.joined() ? "yes" : "no");
    }
}
