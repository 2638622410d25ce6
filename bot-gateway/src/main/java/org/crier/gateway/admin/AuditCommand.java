package org.crier.gateway.admin;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.crier.gateway.audit.Audit;
import org.crier.gateway.bot.Access;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.lookup.Page;
import org.crier.gateway.screens.Pager;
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

    private final Audit audit;
    private final Times times;

    public AuditCommand(Audit audit, Times times) {
        this.audit = audit;
        this.times = times;
    }

    @Override
    public void register(Routes routes) {
        routes.command(NAME, "Who did what, and when", Access.ADMIN, this::obey);
        routes.action(NAME, Access.ADMIN, this::obey);
    }

    private void obey(Request request) {
        switch (request.argument().toLowerCase(Locale.ROOT)) {
            case EXPORT, "csv" ->
                request.replyWithFile("audit.csv", audit.export().csv(), "The audit log, newest first.");
            case "xlsx" ->
                request.replyWithFile("audit.xlsx", audit.export().xlsx("Audit"), "The audit log, newest first.");
            default -> list(request);
        }
    }

    private void list(Request request) {
        Page<Audit.Entry> page = Pager.fetch(
                request.argument(),
                PAGE,
                audit.page(0, 1).total(),
                offset -> audit.page(offset, PAGE).entries());
        InvalidInput.unless(page.total() > 0, "The audit log is empty so far.");
        List<List<Button>> buttons = new ArrayList<>(Pager.buttons(page, NAME, ""));
        buttons.add(List.of(Button.action("Export", NAME, EXPORT)));
        request.show(
                Html.bold("Audit log")
                        + Pager.position(page)
                        + page.items().stream().map(this::line).collect(Collectors.joining()),
                buttons);
    }

    private String line(Audit.Entry entry) {
        return "\n\n" + Html.italic(times.dayAndTime(entry.at())) + "\n"
                + Html.bold(Html.shorten(entry.actor().name(), 40)) + " "
                + Html.escape(entry.action() + " " + Html.shorten(entry.detail(), LONGEST_DETAIL));
    }
}
