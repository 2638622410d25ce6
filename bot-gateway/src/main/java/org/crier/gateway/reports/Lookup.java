package org.crier.gateway.reports;

import com.mongodb.client.model.Filters;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.crier.gateway.bot.Request;
import org.crier.model.InvalidInput;
import org.crier.model.Times;
import org.crier.model.delivery.DeliveryReport;
import org.crier.model.message.Button;
import org.crier.model.message.Channel;
import org.crier.model.notice.Notice;
import org.crier.runtime.store.Database;
import org.crier.runtime.store.Store;
import org.crier.telegram.text.Html;

/** Finds the message that an admin means. */
@Singleton
public class Lookup {
    private static final int MOST_CHOICES = 8;

    private final Deliveries deliveries;
    private final Store<Notice> notices;
    private final Times times;

    public Lookup(Deliveries deliveries, Database database, Times times) {
        this.deliveries = deliveries;
        this.notices = database.notices();
        this.times = times;
    }

    /** By a message's id, a notice's key, or the id that its source gave it if no other source used that too. */
    Optional<DeliveryReport> byId(String id) {
        if (id.isEmpty()) {
            return Optional.empty();
        }
        return deliveries.report(id).or(() -> {
            List<Notice> named = notices.find(Filters.eq("sourceId", id));
            return named.size() == 1 ? deliveries.report(named.get(0).id()) : Optional.empty();
        });
    }

    /** By id, or by words of the title, or the latest. Where several fit, it offers them for this action and is empty. */
    Optional<DeliveryReport> resolve(Request request, String action) {
        String words = request.argument();
        return byId(words).or(() -> {
            List<DeliveryReport> found = deliveries.latest(words.isEmpty() ? null : words);
            InvalidInput.unless(
                    !found.isEmpty(),
                    words.isEmpty()
                            ? "Nothing has been sent yet."
                            : "No message has that id, or those words in its title. /report shows the latest.");
            if (words.isEmpty() || found.size() == 1) {
                return deliveries.report(found.get(0).messageId());
            }
            request.reply("Which one?", choices(found, action));
            return Optional.empty();
        });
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
