package org.crier.gateway.school.drafts;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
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
import org.crier.gateway.school.roster.Adult;
import org.crier.gateway.school.roster.MembershipService;
import org.crier.kit.Outages;
import org.crier.model.InvalidInput;
import org.crier.model.message.Audience;
import org.crier.model.people.Role;
import org.crier.telegram.text.Html;

/** /done and /cancel. */
@Singleton
public class SendDraftCommand implements BotFeature {
    private static final String NO_DRAFT = "You have no draft. /sendmsg starts one.";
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
        routes.command("done", "Send your draft", Access.STAFF, request -> finish(request, open(request)));
        routes.command("cancel", "Abandon your draft", Access.STAFF, request -> cancel(request, open(request)));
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

    private Draft open(Request request) {
        return drafts.of(request.chatId()).orElseThrow(() -> new InvalidInput(NO_DRAFT));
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
        Post.State state =
                approvals.required() && !request.standing().admin() ? Post.State.AWAITING_APPROVAL : Post.State.QUEUED;
        Post post = posts.add(new Post(
                Post.PREFIX + draft.key(),
                request.chatId(),
                Actor.of(request),
                signature(request),
                draft.parts(),
                addressees,
                state,
                clock.instant()));
        boolean awaiting = post.state() == Post.State.AWAITING_APPROVAL;
        audit.record(post.id(), post.sender(), awaiting ? "asked to send" : "sent", post.summary());
        String parents = Words.count(post.addressees().chats().size(), "parent");
        String outcome;
        if (awaiting) {
            Outages.waitOut(() -> approvals.ask(post, post.id(), new Audience.Admins()));
            outcome = "⏳ " + Html.bold("Waiting for an admin's approval") + ", then it goes to " + parents
                    + ". I will tell you how it went.";
        } else {
            boolean gone = post.state() != Post.State.QUEUED || outbox.send(post);
            outcome = "📨 " + Html.bold((gone ? "Sending to " : "Queued for ") + parents + ".")
                    + " A report follows; please do not delete your message until then.";
        }
        drafts.erase(draft.id());
        request.show(
                outcome + "\n" + Html.escape(Words.some(post.addressees().children(), MOST_NAMED)) + leftOut(draft),
                List.of());
    }

    private String signature(Request request) {
        return membership.adultsOf(request.chatId()).stream()
                .filter(adult -> adult.role() != Role.PARENT)
                .map(Adult::name)
                .findFirst()
                .orElse("The school");
    }

    private static String leftOut(Draft draft) {
        return draft.unsettled().isEmpty()
                ? ""
                : "\n⚠️ Left out, since you did not choose who is meant: "
                        + Html.escape(Words.some(draft.unsettled(), MOST_NAMED));
    }
}
