package org.crier.gateway.delivery;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.crier.model.delivery.DeliveryReport;
import org.crier.model.delivery.Outcome;
import org.crier.model.message.Channel;
import org.crier.model.message.ChannelId;
import org.crier.telegram.text.Html;

/** Tells an admin how far a message has got, who missed it and why. */
public final class TallyReport {
    private static final int MOST_MISSES = 30;
    private static final int MOST_LEFT_OUT = 10;

    private TallyReport() {}

    /** @param names by chat */
    static String html(DeliveryReport report, Map<Long, String> names) {
        List<String> lines = new ArrayList<>(List.of(Html.bold(counts(report.tally(Channel.TELEGRAM)))));
        report.tallies().stream()
                .filter(tally -> tally.total() > 0 && !tally.channelId().equals(ChannelId.TELEGRAM))
                .forEach(tally -> lines.add(name(tally.channelId()) + ": " + counts(tally)));
        if (!report.fannedOut()) {
            lines.add("Recipients are still being chosen.");
        }
        if (!report.missed().isEmpty()) {
            lines.add("\n" + Html.bold("Missed by"));
            report.missed().stream()
                    .limit(MOST_MISSES)
                    .forEach(miss -> lines.add("• "
                            + Html.escape(names.getOrDefault(miss.chatId(), "Chat")) + " "
                            + Html.code(String.valueOf(miss.chatId()))
                            + (miss.channelId().equals(ChannelId.TELEGRAM) ? "" : " (" + name(miss.channelId()) + ")")
                            + ": "
                            + Html.escape(why(miss.outcome(), miss.reason()))));
        }
        if (report.missed().size() > MOST_MISSES) {
            lines.add("… and more, in the spreadsheet.");
        }
        for (DeliveryReport.LeftOut group : report.leftOut()) {
            lines.add("\n" + Html.bold("Left out: " + group.count()) + " (" + Html.escape(group.reason()) + ")");
            group.people().stream()
                    .limit(MOST_LEFT_OUT)
                    .forEach(person -> lines.add("• " + Html.escape(Html.shorten(person.name(), 40)) + " "
                            + Html.code(String.valueOf(person.chatId()))));
            if (group.count() > MOST_LEFT_OUT) {
                lines.add("… and more, in the spreadsheet.");
            }
        }
        return String.join("\n", lines);
    }

    static String counts(DeliveryReport.Tally tally) {
        return tally.sent() + " sent · " + tally.pending() + " pending"
                + (tally.held() > 0 ? " (" + tally.held() + " held)" : "")
                + " · " + tally.failed() + " failed"
                + (tally.skipped() > 0 ? " · " + tally.skipped() + " skipped" : "")
                + (tally.recalled() > 0 ? " · " + tally.recalled() + " recalled" : "");
    }

    public static String why(Outcome outcome, String reason) {
        if (reason.isBlank()) {
            return outcome.wireName();
        }
        // Stored rows can hold Telegram's own words.
        String plain = reason.replaceFirst(
                "(?s)(Bad Request|Forbidden|Unauthorized|Internal Server Error|Bad Gateway)\\b.*",
                "Telegram refused it");
        return outcome == Outcome.RETRYING ? "still trying (" + plain + ")" : plain;
    }

    private static String name(ChannelId channel) {
        return channel.equals(ChannelId.WEB_PUSH) ? "Web Push" : Html.escape(channel.label());
    }
}
