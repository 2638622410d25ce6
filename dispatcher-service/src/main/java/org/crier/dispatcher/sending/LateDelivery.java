package org.crier.dispatcher.sending;

import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.dispatcher.audience.RecipientChooser;
import org.crier.dispatcher.drives.NoticeNowFinder;
import org.crier.model.Times;
import org.crier.model.delivery.Delivery;
import org.crier.model.drive.LaterNews;
import org.crier.model.message.FormattedNotice;
import org.crier.model.notice.Category;
import org.crier.model.notice.CriteriaVerdict;
import org.crier.model.people.User;
import org.crier.telegram.text.Html;
import org.jspecify.annotations.Nullable;

/** A delivery that was held, parked or failed, brought up to what stands now. */
record LateDelivery(Delivery delivery, FormattedNotice message) {

    /** A posting gets its present text and verdict. Any other notice gets a line for each thing that has changed. */
    static LateDelivery of(
            Delivery delivery,
            FormattedNotice message,
            NoticeNowFinder.NoticeNow now,
            @Nullable User user,
            Times times) {
        LaterNews news = now.news();
        boolean posting = now.postingText() != null
                && Objects.requireNonNull(message.about()).category() == Category.JOB_POSTING;
        if (news.lines(times).isEmpty()
                && (!posting
                        || Objects.equals(
                                news.facts().deadline(),
                                Objects.requireNonNull(message.about()).deadline()))) {
            return new LateDelivery(delivery, message);
        }
        String own = posting && user != null
                ? RecipientChooser.note(CriteriaVerdict.of(news.facts().eligibility(), user.profile()))
                : delivery.note();
        String note = Stream.concat(
                        news.lines(times).stream().map(line -> "⚠️ " + Html.escape(line)), Stream.ofNullable(own))
                .collect(Collectors.joining("\n"));
        return new LateDelivery(
                note.isEmpty() ? delivery : delivery.noting(note),
                posting ? message.saying(Objects.requireNonNull(now.postingText())) : message);
    }
}
