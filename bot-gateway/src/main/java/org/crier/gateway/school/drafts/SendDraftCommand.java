package org.crier.gateway.school.drafts;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.crier.gateway.audit.Actor;
import org.crier.gateway.audit.AuditLog;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.bot.screens.Words;
import org.crier.gateway.people.Access;
import org.crier.gateway.school.messages.AddresseeResolver;
import org.crier.gateway.school.messages.Addressees;
import org.crier.gateway.school.messages.ApprovalCommands;
import org.crier.gateway.school.messages.Post;
import org.crier.gateway.school.messages.PostPublisher;
import org.crier.gateway.school.messages.PostRepository;
import org.crier.gateway.school.messages.SendTime;
import org.crier.gateway.school.roster.Child;
import org.crier.gateway.school.roster.MembershipService;
import org.crier.kit.Outages;
import org.crier.model.message.Audience;
import org.crier.model.message.Button;
import org.crier.telegram.text.Html;

/** /done and /cancel. */
@Singleton
public class SendDraftCommand implements BotFeature {

    private static final int MOST_NAMED = 30;

    private final PostRepository posts;
    private final AddresseeResolver families;
    private final DraftRepository drafts;
    private final DraftPresenter cards;
    private final PostPublisher outbox;
    private final ApprovalCommands approvals;
    private final MembershipService membership;
    private final AuditLog audit;
    private final Clock clock;

    public SendDraftCommand(
            DraftRepository drafts,
            DraftPresenter cards,
            PostRepository posts,
            AddresseeResolver families,
            PostPublisher outbox,
            ApprovalCommands approvals,
            MembershipService membership,
            AuditLog audit,
            Clock clock) {
        this.posts = posts;
        this.families = families;
        this.drafts = drafts;
        this.cards = cards;
        this.outbox = outbox;
        this.approvals = approvals;
        this.membership = membership;
        this.audit = audit;
        this.clock = clock;
    }

    @Override
    public void register(Routes routes) {
        routes.command("done", "Send your draft", Access.STAFF, request -> finish(request, drafts.open(request)));
        routes.command("cancel", "Abandon your draft", Access.STAFF, request -> cancel(request, drafts.open(request)));
        routes.action(DraftCard.CANCEL, Access.STAFF, request -> cancel(request, drafts.pressed(request)));
        routes.action(DraftCard.SEND, Access.STAFF, request -> {
            Draft draft = drafts.pressed(request);
            if (request.argument().endsWith(draft.fingerprint())) {
                finish(request, draft);
            } else {
                cards.show(
                        request,
                        draft,
                        List.of("Not sent yet: the draft has changed since that button. This is how it stands."));
            }
        });
    }

    private void cancel(Request request, Draft draft) {
        drafts.erase(draft.id());
        request.show("Cancelled. Nothing was sent.", List.of());
    }

    private void finish(Request request, Draft draft) {
        Addressees addressees = families.addressees(draft.childIds());
        if (draft.parts().isEmpty() || addressees.chats().isEmpty()) {
            String lack = draft.parts().isEmpty()
                    ? "there is no message yet"
                    : addressees.families().isEmpty()
                            ? "nobody is selected"
                            : "none of these students has a registered parent";
            cards.show(request, draft, List.of("Not sent: " + lack + "."));
            return;
        }
        Set<String> allowed =
                cards.reach(request).children().stream().map(Child::id).collect(Collectors.toSet());
        if (!allowed.containsAll(addressees.childIds())) {
            Draft narrowed = drafts.save(draft.without(draft.childIds().stream()
                    .filter(id -> !allowed.contains(id))
                    .toList()));
            cards.show(
                    request,
                    narrowed,
                    List.of("Not sent yet: staff write only to their own classes here, so the others are left out."));
            return;
        }
        Post.State state = approvals.required() && !request.standing().admin()
                ? Post.State.AWAITING_APPROVAL
                : Post.cleared(draft.chosen(), clock.instant());
        Post post = posts.add(new Post(
                Post.PREFIX + draft.key(),
                request.chatId(),
                Actor.of(request),
                membership.signatureOf(request.chatId()),
                draft.parts(),
                addressees,
                state,
                clock.instant(),
                draft.options(),
                draft.typedNames(),
                List.of()));
        boolean awaiting = post.state() == Post.State.AWAITING_APPROVAL;
        audit.record(
                post.id(),
                post.sender(),
                awaiting ? "asked to send" : post.waiting() ? "scheduled" : "sent",
                post.summary());
        String parents = Words.count(post.addressees().chats().size(), "parent");
        String outcome;
        if (awaiting) {
            Outages.waitOut(() -> approvals.ask(post, post.id(), new Audience.Admins()));
            outcome = "⏳ " + Html.bold("Waiting for an admin's approval") + ", then it goes to " + parents
                    + ". I will tell you how it went.";
        } else if (post.waiting()) {
            outcome = "🕒 "
                    + Html.bold("Scheduled for "
                            + SendTime.label(
                                    Objects.requireNonNull(post.chosen().sendAt()), clock.getZone()))
                    + ", to " + parents + ".";
        } else {
            boolean gone = post.state() != Post.State.QUEUED || outbox.send(post);
            outcome = "📨 " + Html.bold((gone ? "Sending to " : "Queued for ") + parents + ".") + " A report follows.";
        }
        drafts.erase(draft.id());
        request.show(
                outcome + "\n" + Html.escape(Words.some(post.addressees().children(), MOST_NAMED)) + leftOut(draft),
                post.waiting() ? List.of(List.of(Button.action("Withdraw", Post.WITHDRAW, post.id()))) : List.of());
    }

    private static String leftOut(Draft draft) {
        return draft.unsettled().isEmpty()
                ? ""
                : "\n⚠️ Left out, since you did not choose who is meant: "
                        + Html.escape(Words.some(draft.unsettled(), MOST_NAMED));
    }
}
