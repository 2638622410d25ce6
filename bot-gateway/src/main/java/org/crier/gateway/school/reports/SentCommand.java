package org.crier.gateway.school.reports;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.crier.gateway.audit.AuditLog;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.bot.screens.ButtonArguments;
import org.crier.gateway.bot.screens.Screen;
import org.crier.gateway.bot.screens.Words;
import org.crier.gateway.delivery.DeliveryService;
import org.crier.gateway.people.Access;
import org.crier.gateway.school.messages.AddresseeResolver;
import org.crier.gateway.school.messages.Addressees;
import org.crier.gateway.school.messages.Post;
import org.crier.gateway.school.messages.PostMessages;
import org.crier.gateway.school.messages.PostRepository;
import org.crier.kit.topics.Publisher;
import org.crier.kit.topics.ServiceMessage;
import org.crier.model.InvalidInput;
import org.crier.model.delivery.DeliveryReport;
import org.crier.model.message.Button;
import org.crier.telegram.text.Html;

/** /sent: a teacher's own messages, each with its answers, a reminder for the rest, and a spreadsheet. */
@Singleton
public class SentCommand implements BotFeature {
    static final String SENT = "sent";
    static final String SHEET = "sentsheet";
    static final String REMIND = "sentremind";

    private static final int MOST_LISTED = 15;
    private static final Duration BETWEEN_REMINDERS = Duration.ofHours(1);

    private final PostRepository posts;
    private final PostReports reports;
    private final AddresseeResolver families;
    private final DeliveryService deliveries;
    private final Publisher publisher;
    private final AuditLog audit;
    private final Clock clock;

    SentCommand(
            PostRepository posts,
            PostReports reports,
            AddresseeResolver families,
            DeliveryService deliveries,
            Publisher publisher,
            AuditLog audit,
            Clock clock) {
        this.posts = posts;
        this.reports = reports;
        this.families = families;
        this.deliveries = deliveries;
        this.publisher = publisher;
        this.audit = audit;
        this.clock = clock;
    }

    @Override
    public void register(Routes routes) {
        routes.command(SENT, "Your messages and their answers", Access.STAFF, this::list);
        routes.action(SENT, Access.STAFF, request -> screen(own(request)).showTo(request));
        routes.action(SHEET, Access.STAFF, request -> {
            Post post = own(request);
            request.replyWithFile(
                    "answers.xlsx", reports.of(post).table(clock.getZone()).xlsx("Answers"), Html.escape(post.title()));
        });
        routes.action(REMIND, Access.STAFF, request -> remind(request, own(request)));
    }

    private void list(Request request) {
        List<Button> latest = posts.latestOf(request.chatId(), MOST_LISTED).stream()
                .map(post -> Button.action((post.waiting() ? "⏳ " : "") + post.title(), SENT, post.id()))
                .toList();
        InvalidInput.unless(!latest.isEmpty(), "You have sent nothing yet. /sendmsg starts a message.");
        Screen.grid(Html.bold("Your latest messages"), latest, 1, List.of()).showTo(request);
    }

    private Screen screen(Post post) {
        if (!post.waiting()) {
            InvalidInput.unless(
                    post.state() == Post.State.QUEUED || post.state() == Post.State.PUBLISHED,
                    "That message was not sent.");
            return reports.screen(post);
        }
        List<String> lines = new ArrayList<>(List.of(post.title()));
        lines.addAll(post.chosen().describe(clock.getZone()));
        return new Screen(
                "⏳ " + Html.bold(post.state() == Post.State.SCHEDULED ? "Scheduled" : "Waiting for an admin's approval")
                        + "\n" + Html.escape(String.join("\n", lines)) + "\n"
                        + post.addressees().listing(MOST_LISTED),
                List.of(List.of(Button.action("Withdraw", Post.WITHDRAW, post.id()))));
    }

    private void remind(Request request, Post post) {
        String id = ServiceMessage.ASIDE.id("remind-" + request.id());
        Instant now = clock.instant();
        InvalidInput.unless(
                deliveries.report(post.id()).filter(DeliveryReport::recalled).isEmpty(),
                "That message was recalled, so nobody is reminded of it.");
        InvalidInput.unless(
                post.reminders().stream()
                        .noneMatch(earlier -> !earlier.messageId().equals(id)
                                && earlier.at().plus(BETWEEN_REMINDERS).isAfter(now)),
                "They were reminded less than an hour ago.");
        Addressees silentOnes = stillEntitled(reports.of(post));
        InvalidInput.unless(!silentOnes.chats().isEmpty(), "Everyone who has the message has answered.");
        publisher.send(PostMessages.reminder(post, id, silentOnes));
        posts.addReminder(post, new Post.Reminder(id, now));
        audit.record(request, "reminded", Words.count(silentOnes.chats().size(), "parent") + " of " + post.title());
        request.reply(
                "🔔 " + Html.bold("Reminding " + Words.count(silentOnes.chats().size(), "parent")) + "\n"
                        + silentOnes.listing(MOST_LISTED));
    }

    /** The parents who got the message for an unanswered child, and whose link to that child still stands. */
    private Addressees stillEntitled(FamilyReport report) {
        Map<String, List<Long>> now = families
                .addressees(report.post().addressees().childIds())
                .families()
                .stream()
                .collect(Collectors.toMap(Addressees.Family::childId, Addressees.Family::chats));
        return new Addressees(report.unanswered().stream()
                .map(family -> new Addressees.Family(
                        family.childId(),
                        family.child(),
                        family.parents().stream()
                                .filter(parent -> report.got(parent)
                                        && now.getOrDefault(family.childId(), List.of())
                                                .contains(parent.chatId()))
                                .toList()))
                .filter(Addressees.Family::reachable)
                .toList());
    }

    private Post own(Request request) {
        return posts.get(request.argument())
                .filter(post -> request.standing().admin() || post.senderChat() == request.chatId())
                .orElseThrow(() -> new InvalidInput(ButtonArguments.STALE));
    }
}
