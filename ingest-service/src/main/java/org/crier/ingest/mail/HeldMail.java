package org.crier.ingest.mail;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.crier.model.ingest.IngestApi;
import org.crier.model.message.Audience;
import org.crier.model.message.Button;
import org.crier.model.message.FormattedNotice;
import org.crier.telegram.text.Html;
import org.jsoup.Jsoup;

/**
 * A mail that waits for an admin.
 *
 * @param backlog it was there before the first poll, so it is released silently
 */
@MongoEntity(collection = "HeldMail")
record HeldMail(String id, ReceivedMail mail, String reason, boolean backlog, Instant heldAt) {
    private static final int PREVIEW_LENGTH = 300;

    /** @param offerTrust false where trusting the sender would change nothing */
    FormattedNotice question(boolean offerTrust) {
        String preview = Html.shorten(Jsoup.parse(mail.letter().content()).text(), PREVIEW_LENGTH);
        String text =
                "✉️ " + Html.bold("Mail held: " + Html.shorten(mail.letter().title(), 150))
                        + "\nFrom " + Html.code(sender()) + ": " + Html.escape(reason) + "."
                        + (preview.isEmpty() ? "" : "\n<blockquote>" + Html.escape(preview) + "</blockquote>");
        List<Button> buttons =
                new ArrayList<>(List.of(Button.action("Release to everyone", IngestApi.RELEASE_ACTION, id)));
        if (offerTrust) {
            buttons.add(Button.action("Trust sender, and release", IngestApi.TRUST_ACTION, id));
        }
        return FormattedNotice.of("held-" + id, new Audience.Admins(), text)
                .titled("Mail held")
                .withButtons(List.of(buttons));
    }

    IngestApi.Held summary() {
        return new IngestApi.Held(id, sender(), mail.letter().title(), reason, mail.sentAt());
    }

    private String sender() {
        return mail.sender().isEmpty() ? "no single sender" : mail.sender();
    }
}
