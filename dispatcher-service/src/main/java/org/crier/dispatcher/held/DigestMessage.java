package org.crier.dispatcher.held;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.crier.dispatcher.drives.NoticeNowFinder;
import org.crier.kit.BotName;
import org.crier.kit.topics.ServiceMessage;
import org.crier.model.Ids;
import org.crier.model.Times;
import org.crier.model.delivery.Delivery;
import org.crier.model.drive.LaterNews;
import org.crier.model.message.Audience;
import org.crier.model.message.Button;
import org.crier.model.message.FormattedNotice;
import org.crier.telegram.text.Html;

/** One message in place of a day's. */
public final class DigestMessage {

    private DigestMessage() {}

    /** @param held one person's on one channel, oldest first; a notice and its revisions make one line */
    static FormattedNotice of(List<HeldDelivery> held, NoticeNowFinder notices, String botName, Times times) {
        Map<String, HeldDelivery> latest = new LinkedHashMap<>();
        held.forEach(each -> latest.put(Objects.requireNonNullElse(each.threadId(), each.id()), each));
        String title = "Your digest: " + latest.size() + (latest.size() == 1 ? " notice" : " notices");
        String lines = latest.values().stream()
                .map(each ->
                        line(each, notices.of(each.noticeId()).map(NoticeNowFinder.NoticeNow::news), botName, times))
                .collect(Collectors.joining("\n"));
        Delivery first = held.get(0).delivery();
        String id = ServiceMessage.DIGEST.id(
                Ids.of(held.stream().map(HeldDelivery::id).toArray(String[]::new)));
        return FormattedNotice.of(id, Audience.person(first.chatId()), "🗞 " + Html.bold(title) + "\n\n" + lines)
                .titled(title)
                .on(Set.of(first.channel()));
    }

    private static String line(HeldDelivery held, Optional<LaterNews> news, String botName, Times times) {
        String link = BotName.startLink(botName, Button.START_PREFIX + Button.FULL_NOTICE + "_" + held.noticeId());
        Instant deadline = news.isPresent() ? news.get().facts().deadline() : held.deadline();
        boolean isDay = news.map(now -> now.facts().deadlineIsDay()).orElse(held.deadlineIsDay());
        String state = news.map(LaterNews::interruption)
                .map(calledOff -> " · " + Html.escape(calledOff.words(times)))
                .orElse(deadline == null ? "" : " · by " + times.deadline(deadline, isDay));
        return "• " + Html.link(held.title(), link) + state;
    }
}
