package org.crier.gateway.admin;

import jakarta.inject.Singleton;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crier.gateway.audit.AuditLog;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.bot.screens.TelegramMarkdown;
import org.crier.gateway.delivery.SenderReportService;
import org.crier.gateway.people.Access;
import org.crier.kit.topics.Publisher;
import org.crier.model.InvalidInput;
import org.crier.model.message.Audience;
import org.crier.model.message.FormattedNotice;
import org.crier.telegram.text.Html;

/** /boo: an admin's own words, to everyone or to one chat. */
@Singleton
public class BooCommand implements BotFeature {
    private static final Pattern FORM = Pattern.compile("(?is)(broadcast|-?\\d{1,18})\\s+(\\S.*)");
    private static final int LONGEST_TITLE = 60;

    private final Publisher publisher;
    private final SenderReportService watches;
    private final AuditLog audit;

    public BooCommand(Publisher publisher, SenderReportService watches, AuditLog audit) {
        this.publisher = publisher;
        this.watches = watches;
        this.audit = audit;
    }

    @Override
    public void register(Routes routes) {
        routes.command("boo", "Write to everyone, or to one chat", Access.ADMIN, this::send);
    }

    private void send(Request request) {
        Matcher parts = FORM.matcher(request.argument());
        InvalidInput.unless(
                parts.matches(),
                "Send /boo broadcast TEXT for everyone, or /boo CHAT_ID TEXT for one chat; /users has the ids. The text may be Markdown.");
        boolean everyone = parts.group(1).equalsIgnoreCase("broadcast");
        String html = TelegramMarkdown.html(parts.group(2));
        String words = Html.visible(html).replaceAll("\\s+", " ").strip();
        InvalidInput.unless(!words.isEmpty(), "Read as Markdown, that text is empty.");
        String id = "boo-" + request.id();
        String whom = everyone ? "everyone active" : "chat " + parts.group(1);
        publisher.send(FormattedNotice.of(
                        id, everyone ? new Audience.Everyone() : Audience.person(Long.parseLong(parts.group(1))), html)
                .titled(Html.shorten(words, LONGEST_TITLE)));
        audit.record(request, "sent", "“" + Html.shorten(words, LONGEST_TITLE) + "” to " + whom);
        watches.watch(id, SenderReportService.Kind.TALLY, id, request.chatId());
        request.reply("📣 " + Html.bold("Sending to " + whom + ".") + " A report follows. To stop it: "
                + Html.code("/recall " + id));
    }
}
