package org.crier.gateway.web.feed;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.crier.gateway.lookup.NoticeSummary;
import org.crier.gateway.web.parts.Dates;
import org.crier.gateway.web.parts.FactList;
import org.crier.gateway.web.parts.Tag;
import org.crier.model.notice.Facts;

/**
 * A notice in a list.
 *
 * @param mine its student list has the visitor
 */
public record Entry(String id, String headline, List<Tag> tags, String when, String line, boolean mine) {
    private static final Pattern PICTURE = Pattern.compile("^[\\p{So}\\uFE0F\\u200D\\s]+(?=\\S)");

    static Entry of(NoticeSummary notice, boolean mine, Dates dates) {
        Facts facts = notice.facts();
        List<Tag> tags = new ArrayList<>(List.of(Tag.of(notice.category())));
        if (mine) {
            tags.add(new Tag("You're on it", Tag.Tone.GOOD));
        }
        if (facts.deadline() != null) {
            tags.add(dates.deadline(facts.deadline()));
        }
        String line = FactList.line(
                facts.stage(),
                facts.startsAt() == null ? null : dates.exact(facts.startsAt()),
                facts.venue(),
                facts.pay(),
                facts.location());
        return new Entry(notice.id(), heading(notice.headline()), tags, dates.ago(notice.publishedAt()), line, mine);
    }

    /** Without the emoji that marks the category in a chat, since a tag does that here. */
    static String heading(String headline) {
        return PICTURE.matcher(headline).replaceFirst("");
    }
}
