package org.crier.gateway.admin;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.crier.clients.IngestRestClient;
import org.crier.gateway.audit.AuditLog;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.people.Access;
import org.crier.model.Times;
import org.crier.model.ingest.IngestApi;
import org.crier.model.ingest.IngestApi.Held;
import org.crier.model.ingest.IngestApi.HeldRef;
import org.crier.model.ingest.IngestApi.Mailbox;
import org.crier.model.ingest.IngestApi.Released;
import org.crier.model.ingest.IngestApi.Trusted;
import org.crier.model.message.Button;
import org.crier.telegram.text.Html;
import org.eclipse.microprofile.rest.client.inject.RestClient;

/** The admins' decisions on held mail and its senders. */
@Singleton
public class MailCommands implements BotFeature {
    private static final String DISTRUST = "distrust";
    private static final int MOST_BUTTONS = 40;

    private final IngestRestClient ingest;
    private final AuditLog audit;
    private final Times times;

    public MailCommands(@RestClient IngestRestClient ingest, AuditLog audit, Times times) {
        this.ingest = ingest;
        this.audit = audit;
        this.times = times;
    }

    @Override
    public void register(Routes routes) {
        routes.command("mail", "Held mail and trusted senders", Access.ADMIN, this::show);
        routes.action(
                IngestApi.RELEASE_ACTION,
                Access.ADMIN,
                request -> decide(
                        request,
                        ingest::releaseMail,
                        "released mail from",
                        done -> "Released the mail from " + done.sender() + "."));
        routes.action(
                IngestApi.TRUST_ACTION,
                Access.ADMIN,
                request -> decide(
                        request,
                        ingest::trustSender,
                        "trusted",
                        done -> done.sender() + " is trusted from now on. Held mails released: " + done.mails()
                                + ". /mail undoes the trust."));
        routes.action(
                DISTRUST,
                Access.ADMIN,
                request -> decide(
                        request,
                        ingest::distrustSender,
                        "stopped trusting",
                        done -> "Mail from " + done.sender() + " is held from now on."));
    }

    private void decide(
            Request request,
            Function<HeldRef, Optional<Released>> call,
            String action,
            Function<Released, String> confirmation) {
        call.apply(new HeldRef(request.argument()))
                .ifPresentOrElse(
                        done -> {
                            audit.record(request, action, done.sender());
                            request.reply("✅ " + Html.escape(confirmation.apply(done)));
                        },
                        () -> request.toast("That mail is no longer held: it was released, or is over 30 days old."));
    }

    private void show(Request request) {
        Mailbox mailbox = ingest.mailbox();
        List<String> lines = new ArrayList<>(List.of("✉️ " + Html.bold("Held mails: " + mailbox.heldCount())));
        List<List<Button>> buttons = new ArrayList<>();
        for (Held mail : mailbox.held()) {
            int number = buttons.size() + 1;
            lines.add(number + ". " + Html.bold(Html.shorten(mail.title(), 80)) + "\n"
                    + Html.escape(mail.sender() + ", " + times.day(mail.sentAt()) + ": " + mail.reason()));
            buttons.add(List.of(
                    Button.action("Release " + number, IngestApi.RELEASE_ACTION, mail.id()),
                    Button.action("Trust and release " + number, IngestApi.TRUST_ACTION, mail.id())));
        }
        lines.add("\n" + Html.bold("Trusted senders: " + mailbox.trusted().size()));
        for (Trusted sender : mailbox.trusted()) {
            lines.add(Html.escape(sender.sender()) + (sender.id() == null ? " (in the settings)" : ""));
            if (sender.id() != null && buttons.size() < MOST_BUTTONS) {
                buttons.add(List.of(Button.action("Stop trusting " + sender.sender(), DISTRUST, sender.id())));
            }
        }
        request.reply(String.join("\n", lines), buttons);
    }
}
