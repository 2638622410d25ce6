package org.crier.gateway.delivery;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crier.gateway.bot.Request;
import org.crier.model.InvalidInput;
import org.crier.model.Times;
import org.crier.model.delivery.DeliveryReport;
import org.crier.model.message.Button;
import org.crier.model.message.Channel;
import org.crier.telegram.text.Html;

/** Finds the message that an admin means. */
@Singleton
public class MessageFinder {
    static final String NONE_FOUND = "No message has that id, or those words in its title. /report shows the latest.";

    private static final int MOST_CHOICES = 8;
    private static final int LOOKED_AT = 60;

    private final NoticeKeyRepository notices;
    private final DeliveryService deliveries;
    private final Times times;

    public MessageFinder(DeliveryService deliveries, NoticeKeyRepository notices, Times times) {
        this.notices = notices;
        this.deliveries = deliveries;
        this.times = times;
    }

    /** By a message's id, a notice's key, or the id that its source gave it if no other source used that too. */
    Optional<DeliveryReport> byId(String id) {
        if (id.isEmpty()) {
            return Optional.empty();
        }
        return deliveries.report(id).or(() -> onlyOne(notices.keysOf(id)).flatMap(deliveries::report));
    }

    /** The key of the notice, stored or still waiting, to which its source gave this id, if no other source used that too. */
    Optional<String> noticeKey(String sourceId) {
        // Those that wait come first, since one may be stored between the two looks.
        List<String> waiting = deliveries.waitingNotices(sourceId);
        return onlyOne(Stream.concat(waiting.stream(), notices.keysOf(sourceId).stream())
                .distinct()
                .toList());
    }

    private static Optional<String> onlyOne(List<String> keys) {
        return keys.size() == 1 ? Optional.of(keys.get(0)) : Optional.empty();
    }

    /** A button for each of the latest notices with these words in its headline, sent or not. */
    List<List<Button>> noticesTitled(String words, String action) {
        return notices.latestTitled(words, MOST_CHOICES).stream()
                .map(notice -> List.of(Button.action(
                        Html.shorten(notice.headline(), 36) + " · " + times.dayAndTime(notice.publishedAt()),
                        action,
                        notice.id())))
                .toList();
    }

    /** By id, or by words of the title, or the latest. Where several fit, it offers them for this action and is empty. */
    Optional<DeliveryReport> resolve(Request request, String action) {
        String words = request.argument();
        return byId(words).or(() -> {
            List<DeliveryReport> found = latest(words);
            InvalidInput.unless(!found.isEmpty(), words.isEmpty() ? "Nothing has been sent yet." : NONE_FOUND);
            if (words.isEmpty() || found.size() == 1) {
                return deliveries.report(found.get(0).messageId());
            }
            request.reply("Which one?", choices(found, action));
            return Optional.empty();
        });
    }

    List<DeliveryReport> latest(String words) {
        return deliveries.list(words, 0, LOOKED_AT).reports();
    }

    List<List<Button>> choices(List<DeliveryReport> reports, String action) {
        return reports.stream()
                .filter(ReportCommand::fitsButton)
                .limit(MOST_CHOICES)
                .map(report -> List.of(Button.action(
                        (report.tally(Channel.TELEGRAM).failed() > 0 ? "⚠️ " : "") + Html.shorten(report.title(), 36)
                                + " · " + times.dayAndTime(report.startedAt()),
                        action,
                        report.messageId())))
                .toList();
    }

    String heading(DeliveryReport report) {
        return Html.escape(Html.shorten(report.title(), 120)) + "\n" + times.dayAndTime(report.startedAt()) + " · "
                + Html.code(report.messageId()) + (report.recalled() ? " · recalled" : "");
    }
}
