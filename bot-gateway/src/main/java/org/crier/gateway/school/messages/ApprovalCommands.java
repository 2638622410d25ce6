package org.crier.gateway.school.messages;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.crier.gateway.audit.AuditLog;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.bot.screens.Words;
import org.crier.gateway.people.Access;
import org.crier.gateway.people.PermissionService;
import org.crier.kit.Outages;
import org.crier.kit.topics.Publisher;
import org.crier.kit.topics.ServiceMessage;
import org.crier.model.Ids;
import org.crier.model.InvalidInput;
import org.crier.model.message.Audience;
import org.crier.model.message.Button;
import org.crier.model.message.Channel;
import org.crier.model.message.FormattedNotice;
import org.crier.telegram.text.Html;

/** Where the school wants it, an admin sees each message of staff and its recipients before it goes. */
@Singleton
public class ApprovalCommands implements BotFeature {
    private static final String SETTING = SchoolSettingRepository.APPROVAL;
    private static final int MOST_LINES = 40;
    private static final int MOST_LISTED = 20;

    private final SchoolSettingRepository switches;
    private final PostRepository posts;
    private final AddresseeResolver families;
    private final Clock clock;
    private final PostPublisher outbox;
    private final PermissionService permissions;
    private final Publisher publisher;
    private final AuditLog audit;

    public ApprovalCommands(
            SchoolSettingRepository switches,
            Clock clock,
            PostRepository posts,
            AddresseeResolver families,
            PostPublisher outbox,
            PermissionService permissions,
            Publisher publisher,
            AuditLog audit) {
        this.switches = switches;
        this.posts = posts;
        this.families = families;
        this.clock = clock;
        this.outbox = outbox;
        this.permissions = permissions;
        this.publisher = publisher;
        this.audit = audit;
    }

    @Override
    public void register(Routes routes) {
        routes.command(SETTING, "Approve what staff send", Access.ADMIN, this::configure);
        routes.action(SETTING, Access.ADMIN, this::configure);
        routes.action(
                "review",
                Access.ADMIN,
                request -> ask(awaiting(request), request.id(), Audience.person(request.chatId())));
        routes.action("approve", Access.ADMIN, this::approve);
        routes.action("decline", Access.ADMIN, this::decline);
    }

    public boolean required() {
        return switches.approvalRequired();
    }

    /** Shows the message as parents would get it, and then its recipients. */
    public void ask(Post post, String cause, Audience admins) {
        Addressees addressees = families.addressees(post.addressees().childIds());
        String text = "🔎 "
                + Html.bold(post.signature() + " asks to send the above to "
                        + Words.count(addressees.chats().size(), "parent"))
                + "\n" + addressees.listing(MOST_LINES) + optionLines(post);
        publisher.send(PostMessages.preview(post, ServiceMessage.ASIDE.id(Ids.of("approval", cause)), admins, text)
                .titled("Request for approval")
                .withButtons(List.of(List.of(
                        Button.action("✅ Approve", "approve", post.id()),
                        Button.action("✖ Decline", "decline", post.id())))));
    }

    private String optionLines(Post post) {
        return post.chosen().describe(clock.getZone()).stream()
                .map(line -> "\n" + Html.escape(line))
                .collect(Collectors.joining());
    }

    private void configure(Request request) {
        boolean changed = switches.set(SETTING, request.argument());
        boolean on = required();
        if (changed) {
            audit.record(request, on ? "turned on" : "turned off", "approval of what staff send");
        }
        List<String> waiting = posts.idsIn(Post.State.AWAITING_APPROVAL);
        List<List<Button>> buttons = new ArrayList<>();
        waiting.stream()
                .limit(MOST_LISTED)
                .flatMap(id -> posts.get(id).stream())
                .forEach(post -> buttons.add(
                        List.of(Button.action(post.signature() + ": " + post.title(), "review", post.id()))));
        buttons.add(List.of(Button.action(on ? "Turn off" : "Turn on", SETTING, on ? "off" : "on")));
        request.show(
                (on
                                ? Html.bold("Approval is on.") + " What staff send waits for an admin."
                                : Html.bold("Approval is off.") + " What staff send goes at once.")
                        + (waiting.isEmpty() ? "" : "\nWaiting: " + Words.count(waiting.size(), "message") + "."),
                buttons);
    }

    private void approve(Request request) {
        Post asked = awaiting(request);
        InvalidInput.unless(
                permissions.standing(asked.senderChat()).may(Access.STAFF),
                asked.signature() + " is no longer on the staff, so this can only be declined.");
        Addressees addressees = families.addressees(asked.addressees().childIds());
        InvalidInput.unless(!addressees.chats().isEmpty(), "None of these students has a registered parent now.");
        Post post = posts.move(asked, Post.cleared(asked.chosen(), clock.instant()), addressees)
                .orElseThrow(ApprovalCommands::decided);
        audit.record(request, "approved", post.signature() + "'s " + post.summary());
        audit.record(post.id(), post.sender(), post.waiting() ? "scheduled" : "sent", post.summary());
        if (post.waiting()) {
            tellSender(post, "approved", "✅ " + Html.bold("An admin approved your message.") + optionLines(post));
        } else {
            outbox.send(post);
        }
        request.show(
                "✅ " + Html.bold("Approved") + ": " + Html.escape(post.signature() + "'s " + post.title()) + "\n"
                        + addressees.listing(MOST_LINES),
                List.of());
    }

    private void decline(Request request) {
        Post asked = awaiting(request);
        Post post = posts.move(asked, Post.State.DECLINED, asked.addressees()).orElseThrow(ApprovalCommands::decided);
        audit.record(request, "declined", post.signature() + "'s " + post.summary());
        tellSender(post, "declined", "✖ " + Html.bold("An admin declined your message.") + " No parent got it.");
        request.show(
                "✖ " + Html.bold("Declined") + ": " + Html.escape(post.signature() + "'s " + post.title()), List.of());
    }

    private void tellSender(Post post, String decision, String html) {
        Outages.waitOut(() -> publisher.send(FormattedNotice.of(
                        ServiceMessage.ASIDE.id(Ids.of(decision, post.id())),
                        Audience.person(post.senderChat()),
                        html + "\n" + Html.escape(post.title()))
                .titled("Message " + decision)
                .on(Set.of(Channel.TELEGRAM))));
    }

    private Post awaiting(Request request) {
        Post post = posts.get(request.argument()).orElseThrow(ApprovalCommands::decided);
        InvalidInput.unless(
                post.state() != Post.State.WITHDRAWN,
                post.signature() + " has withdrawn or changed that message, so the request is void. Nothing was sent.");
        if (post.state() != Post.State.AWAITING_APPROVAL) {
            throw decided();
        }
        return post;
    }

    private static InvalidInput decided() {
        return new InvalidInput("That message has been decided already; /audit says by whom.");
    }
}
