package org.crier.gateway.delivery;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.crier.gateway.audit.AuditLog;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.bot.screens.Words;
import org.crier.gateway.people.Access;
import org.crier.model.InvalidInput;
import org.crier.model.delivery.DeliveryReport;
import org.crier.model.delivery.DispatcherApi;
import org.crier.model.ingest.IngestApi;
import org.crier.model.message.Button;
import org.crier.telegram.text.Html;

/** /retry and /recall. Staff may recall what they sent themselves. */
@Singleton
public class RetryRecallCommands implements BotFeature {
    static final String RETRY = "retry";
    public static final String ASK_RECALL = "recallask";
    private static final String RECALL = "recall";
    private static final String KEEP = "norecall";

    private final StaffMessages staffMessages;
    private final MessageFinder lookup;
    private final DeliveryService deliveries;
    private final SenderReportService watches;
    private final AuditLog audit;

    public RetryRecallCommands(
            MessageFinder lookup,
            DeliveryService deliveries,
            StaffMessages staffMessages,
            SenderReportService watches,
            AuditLog audit) {
        this.staffMessages = staffMessages;
        this.lookup = lookup;
        this.deliveries = deliveries;
        this.watches = watches;
        this.audit = audit;
    }

    @Override
    public void register(Routes routes) {
        routes.command(RETRY, "Send again to those it failed for", Access.ADMIN, this::retry);
        routes.action(RETRY, Access.ADMIN, this::retry);
        routes.command(RECALL, "Stop a message and delete it", Access.ADMIN, this::recallNamed);
        routes.action(ASK_RECALL, Access.STAFF, request -> ask(request, own(request)));
        routes.action(RECALL, Access.STAFF, request -> recall(request, own(request)));
        routes.action(IngestApi.RECALL_ACTION, Access.ADMIN, this::recallNotice);
        routes.action(KEEP, Access.STAFF, request -> request.show("It was not recalled.", List.of()));
    }

    private void retry(Request request) {
        lookup.resolve(request, RETRY).ifPresent(report -> {
            InvalidInput.unless(!report.recalled(), "That message was recalled, so it is not sent again.");

            long count = deliveries.retry(report.messageId());
            if (count == 0) {
                request.reply(
                        "Nothing has failed, so nothing was sent again.\n" + lookup.heading(report),
                        ReportCommand.buttons(report));
                return;
            }
            audit.record(request, "retried", report.title() + ", for " + Words.count(count, "failure"));
            watches.watch(request.id(), SenderReportService.Kind.TALLY, report.messageId(), request.chatId());
            staffMessages
                    .senderChat(report.messageId())
                    .filter(sender -> sender != request.chatId())
                    .ifPresent(sender ->
                            watches.watch(request.id(), SenderReportService.Kind.POST, report.messageId(), sender));
            request.reply("🔁 " + Html.bold("Sending again for " + Words.count(count, "failure") + ".")
                    + " A report follows.");
        });
    }

    /** Only an id is exact enough to delete without asking. */
    private void recallNamed(Request request) {
        String named = request.argument();
        Optional<DeliveryReport> known = lookup.byId(named);
        if (known.isPresent()) {
            recall(request, known.get());
        } else if (named.isEmpty() || !lookup.latest(named).isEmpty()) {
            lookup.resolve(request, ASK_RECALL).ifPresent(report -> ask(request, report));
        } else {
            recallUnsent(request, named);
        }
    }

    /** For a message that the dispatcher has not come to, and a notice that has no message so far. */
    private void recallUnsent(Request request, String named) {
        Optional<DispatcherApi.Recalled> recalled = deliveries
                .recallMessage(named)
                .or(() -> deliveries.recallNotice(lookup.noticeKey(named).orElse(named), false));
        if (recalled.isPresent()) {
            audit.record(request, "recalled", named);
            confirm(request, recalled.get(), "Nothing more of " + Html.code(named) + " goes out.");
            return;
        }
        List<List<Button>> choices = lookup.noticesTitled(named, IngestApi.RECALL_ACTION);
        InvalidInput.unless(!choices.isEmpty(), MessageFinder.NONE_FOUND);
        request.reply(Html.bold("Recall which notice?") + " No message has gone out so far.", choices);
    }

    private DeliveryReport own(Request request) {
        InvalidInput.unless(
                request.standing().admin()
                        || staffMessages
                                .senderChat(request.argument())
                                .filter(sender -> sender == request.chatId())
                                .isPresent(),
                "You can recall only what you sent yourself.");
        return deliveries.report(request.argument()).orElseThrow(() -> new InvalidInput("I do not know that message."));
    }

    private void ask(Request request, DeliveryReport report) {
        String question = Html.bold("Recall this?") + " What is pending stops, and what was sent is deleted.\n"
                + lookup.heading(report);
        if (ReportCommand.fitsButton(report)) {
            request.reply(
                    question,
                    List.of(List.of(
                            Button.action("Recall", RECALL, report.messageId()), Button.action("Leave it", KEEP, ""))));
        } else {
            request.reply(question + "\nTo do so, send /recall with that id.");
        }
    }

    private void recall(Request request, DeliveryReport report) {
        DispatcherApi.Recalled recalled =
                deliveries.recallMessage(report.messageId()).orElseThrow();
        audit.record(request, "recalled", report.title());
        confirm(request, recalled, lookup.heading(report));
    }

    private void recallNotice(Request request) {
        DispatcherApi.Recalled recalled = deliveries
                .recallNotice(request.argument(), false)
                .orElseThrow(() -> new InvalidInput("I do not know that notice."));
        audit.record(request, "recalled", "notice " + request.argument());
        confirm(request, recalled, "The notice is out of the feed, the jobs and the statistics.");
    }

    private static void confirm(Request request, DispatcherApi.Recalled recalled, String subject) {
        request.show(
                "↩️ "
                        + Html.bold("Recalled: " + recalled.stopped() + " stopped, " + recalled.deleting()
                                + " being deleted")
                        + "\n" + subject
                        + (recalled.tooOld() > 0
                                ? "\n⚠️ " + recalled.tooOld()
                                        + " cannot be deleted: Telegram allows that for 48 hours only."
                                : ""),
                List.of());
    }
}
