package org.crier.gateway.admin;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.crier.gateway.audit.AuditLog;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.bot.screens.Page;
import org.crier.gateway.bot.screens.PageButtons;
import org.crier.gateway.people.Access;
import org.crier.model.InvalidInput;
import org.crier.model.Times;
import org.crier.model.message.Button;
import org.crier.telegram.text.Html;

/** /audit: shows and exports the audit log. */
@Singleton
public class AuditCommand implements BotFeature {
    private static final String NAME = "audit";
    private static final String EXPORT = "export";
    private static final int PAGE = 10;
    private static final int LONGEST_DETAIL = 200;

    private final AuditLog audit;
    private final Times times;

    public AuditCommand(AuditLog audit, Times times) {
        this.audit = audit;
        this.times = times;
    }

    @Override
    public void register(Routes routes) {
        routes.command(NAME, "Who did what, and when", Access.ADMIN, this::handleCommand);
        routes.action(NAME, Access.ADMIN, this::handleCommand);
    }

    private void handleCommand(Request request) {
        switch (request.argument().toLowerCase(Locale.ROOT)) {
            case EXPORT, "csv" ->
                request.replyWithFile("audit.csv", audit.export().csv(), "The audit log, newest first.");
            case "xlsx" ->
                request.replyWithFile("audit.xlsx", audit.export().xlsx("Audit"), "The audit log, newest first.");
            default -> list(request);
        }
    }

    private void list(Request request) {
        Page<AuditLog.Entry> page = PageButtons.fetch(
                request.argument(),
                PAGE,
                audit.page(0, 1).total(),
                offset -> audit.page(offset, PAGE).entries());
        InvalidInput.unless(page.total() > 0, "The audit log is empty so far.");
        List<List<Button>> buttons = new ArrayList<>(PageButtons.buttons(page, NAME, ""));
        buttons.add(List.of(Button.action("Export", NAME, EXPORT)));
        request.show(
                Html.bold("Audit log")
                        + PageButtons.position(page)
                        + page.items().stream().map(this::line).collect(Collectors.joining()),
                buttons);
    }

    private String line(AuditLog.Entry entry) {
        return "\n\n" + Html.italic(times.dayAndTime(entry.at())) + "\n"
                + Html.bold(Html.shorten(entry.actor().name(), 40)) + " "
                + Html.escape(entry.action() + " " + Html.shorten(entry.detail(), LONGEST_DETAIL));
    }
}
