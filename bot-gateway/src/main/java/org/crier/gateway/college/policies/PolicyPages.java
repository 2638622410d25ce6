package org.crier.gateway.college.policies;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.crier.gateway.bot.screens.TelegramMarkdown;
import org.crier.model.placement.Policy;
import org.crier.telegram.text.Html;
import org.crier.telegram.text.Splitter;

/** A policy in pages that each fit one message, and say which policy they belong to. */
final class PolicyPages {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM yyyy", Locale.ENGLISH);

    private PolicyPages() {}

    static List<String> of(Policy policy, ZoneId zone) {
        List<String> parts =
                Splitter.split(TelegramMarkdown.html(policy.content()), Splitter.Limits.MESSAGE.scaled(0.8));
        String head = "📜 " + Html.bold(Html.shorten(policy.title(), 200)) + "\nBatch of " + policy.id() + " · updated "
                + DAY.format(policy.updatedAt().atZone(zone));
        if (parts.size() <= 1) {
            return List.of(head + "\n\n" + String.join("", parts));
        }
        return IntStream.range(0, parts.size())
                .mapToObj(page -> "%s · page %d of %d\n\n%s".formatted(head, page + 1, parts.size(), parts.get(page)))
                .toList();
    }
}
