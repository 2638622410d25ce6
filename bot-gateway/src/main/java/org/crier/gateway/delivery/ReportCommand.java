package org.crier.gateway.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.bot.screens.Words;
import org.crier.gateway.people.Access;
import org.crier.model.delivery.DeliveryReport;
import org.crier.model.message.Button;
import org.crier.telegram.text.Html;

/** /report: sent, pending and failed, who missed a message and why. */
@Singleton
public class ReportCommand implements BotFeature {
    private static final String REPORT = "report";
    private static final String EARLIER = "reports";
    private static final String MISSES = "misses";
    /** What Telegram's 64 bytes leave beside the longest action's name. */
    private static final int LONGEST_ID = 54;

    private final StaffMessages staffMessages;
    private final MessageFinder lookup;
    private final AdminReportWriter reports;

    public ReportCommand(MessageFinder lookup, AdminReportWriter reports, StaffMessages staffMessages) {
        this.staffMessages = staffMessages;
        this.lookup = lookup;
        this.reports = reports;
    }

    @Override
    public void register(Routes routes) {
        routes.command(REPORT, "Who got a message, and who did not", Access.ADMIN, this::report);
        routes.action(REPORT, Access.ADMIN, this::report);
        routes.action(
                EARLIER,
                Access.ADMIN,
                request -> request.show(Html.bold("The latest messages"), lookup.choices(lookup.latest(""), REPORT)));
        routes.action(
                MISSES,
                Access.ADMIN,
                request -> request.replyWithFile(
                        "missed.xlsx",
                        reports.misses(request.argument()).xlsx("Missed"),
                        "Everyone who does not have it."));
    }

    static boolean fitsButton(DeliveryReport report) {
        return report.messageId().getBytes(UTF_8).length <= LONGEST_ID;
    }

    static List<List<Button>> buttons(DeliveryReport report) {
        Button earlier = Button.action("Other messages", EARLIER, "");
        if (!fitsButton(report)) {
            return List.of(List.of(earlier));
        }
        String id = report.messageId();
        List<Button> actions = new ArrayList<>();
        if (!report.recalled() && report.tallies().stream().anyMatch(tally -> tally.failed() > 0)) {
            actions.add(Button.action("Retry failed", RetryRecallCommands.RETRY, id));
        }
        if (!report.missed().isEmpty() || !report.leftOut().isEmpty()) {
            actions.add(Button.action("Spreadsheet", MISSES, id));
        }
        if (!report.recalled()) {
            actions.add(Button.action("Recall…", RetryRecallCommands.ASK_RECALL, id));
        }
        return Stream.of(actions, List.of(Button.action("Refresh", REPORT, id), earlier))
                .filter(row -> !row.isEmpty())
                .toList();
    }

    private void report(Request request) {
        lookup.resolve(request, REPORT).ifPresent(report -> {
            List<String> unreachable = staffMessages.unreachable(report.messageId());
            request.show(
                    "📬 " + lookup.heading(report) + "\n\n" + reports.forAdmin(report)
                            + (unreachable.isEmpty()
                                    ? ""
                                    : "\n\nNo registered parent: " + Html.escape(Words.some(unreachable, 30))),
                    buttons(report));
        });
    }
}
