package org.crier.gateway.http.web.feed;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.crier.gateway.college.notices.NoticeSummary;
import org.crier.gateway.http.web.parts.DateLabels;
import org.crier.gateway.http.web.parts.FactList;
import org.crier.gateway.http.web.parts.Tag;
import org.crier.model.notice.Facts;

/**
 * A notice in a list.
 *
 * @param mine its student list has the visitor
 */
public record FeedEntry(String id, String headline, List<Tag> tags, String when, String line, boolean mine) {
    private static final Pattern PICTURE = Pattern.compile("^[\\p{So}\\uFE0F\\u200D\\s]+(?=\\S)");

    static FeedEntry of(NoticeSummary notice, boolean mine, DateLabels dates) {
        Facts facts = notice.facts();
        List<Tag> tags = new ArrayList<>(List.of(Tag.of(notice.category())));
        if (mine) {
            tags.add(new Tag("You're on it", Tag.Tone.INFO));
        }
        if (facts.deadline() != null) {
            tags.add(dates.deadline(facts.deadline(), facts.deadlineIsDay()));
        }
        String line = FactList.line(
                facts.stage(),
                facts.startsAt() == null ? null : dates.exact(facts.startsAt()),
                facts.venue(),
                facts.pay(),
                facts.location());
        return new FeedEntry(
                notice.id(), heading(notice.headline()), tags, dates.ago(notice.publishedAt()), line, mine);
    }

    /** Without the emoji that marks the category in a chat, since a tag does that here. */
    static String heading(String headline) {
        return PICTURE.matcher(headline).replaceFirst("");
    }
}
