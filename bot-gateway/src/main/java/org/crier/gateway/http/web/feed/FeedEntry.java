package org.crier.gateway.http.web.feed;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crier.gateway.college.notices.NoticeSummary;
import org.crier.gateway.http.web.parts.DateLabels;
import org.crier.gateway.http.web.parts.FactList;
import org.crier.gateway.http.web.parts.Tag;
import org.crier.model.drive.Interruption;
import org.crier.model.notice.Category;
import org.crier.model.notice.Facts;
import org.jspecify.annotations.Nullable;

/**
 * A notice in a list.
 *
 * @param later what has changed since
 * @param standing where the visitor stands in its drive; null unless a list of that drive has them
 */
public record FeedEntry(
        String id,
        String headline,
        List<Tag> tags,
        String when,
        String line,
        String later,
        @Nullable String standing) {
    private static final Pattern PICTURE = Pattern.compile("^[\\p{So}\\uFE0F\\u200D\\s]+(?=\\S)");

    static FeedEntry of(NoticeSummary notice, @Nullable String standing, DateLabels dates) {
        Facts facts = notice.facts();
        String line = FactList.line(
                facts.stage(),
                facts.startsAt() == null ? null : dates.exact(facts.startsAt()),
                facts.venue(),
                facts.pay(),
                facts.location());
        return new FeedEntry(
                notice.id(),
                heading(notice.headline()),
                tags(notice.category(), facts, notice.calledOff(), dates),
                dates.ago(notice.publishedAt()),
                line,
                String.join(". ", notice.later()),
                standing);
    }

    /** A drive that is called off closes at no time. */
    static List<Tag> tags(Category category, Facts facts, @Nullable Interruption calledOff, DateLabels dates) {
        Tag state = calledOff != null
                ? Tag.of(calledOff.change())
                : facts.deadline() == null ? null : dates.deadline(facts.deadline(), facts.deadlineIsDay());
        return Stream.of(Tag.of(category), state).filter(Objects::nonNull).toList();
    }

    /** Without the emoji that marks the category in a chat, since a tag does that here. */
    static String heading(String headline) {
        return PICTURE.matcher(headline).replaceFirst("");
    }
}
