package org.crier.gateway.http.web.feed;

import io.quarkus.qute.RawString;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.crier.gateway.college.notices.ShownNotice;
import org.crier.gateway.http.web.Visitor;
import org.crier.gateway.http.web.parts.DateLabels;
import org.crier.gateway.http.web.parts.FactList;
import org.crier.gateway.http.web.parts.HtmlSanitizer;
import org.crier.gateway.http.web.parts.Tag;
import org.crier.gateway.http.web.parts.ViewOption;
import org.crier.model.notice.Facts;
import org.crier.model.notice.Fit;
import org.crier.model.notice.Notice;
import org.crier.telegram.text.Html;
import org.jspecify.annotations.Nullable;

/**
 * A notice in full. It holds only what its visitor may see, so no template can show more.
 *
 * @param newer the notice that replaces this one
 */
public record NoticeView(
        String id,
        String headline,
        List<Tag> tags,
        String byline,
        @Nullable String link,
        RawString text,
        List<ViewOption> files,
        int studentCount,
        @Nullable StudentTable students,
        @Nullable String newer,
        List<FeedEntry> related) {

    private static final Pattern BYLINE = Pattern.compile("\\n<i>[^<\\n]*\\d:\\d\\d [AP]M</i>$");

    public static NoticeView of(
            ShownNotice shown, Visitor visitor, @Nullable String newer, List<FeedEntry> related, DateLabels dates) {
        Notice notice = shown.notice();
        Facts facts = notice.facts();
        List<Tag> tags = new ArrayList<>(List.of(Tag.of(notice.category())));
        if (facts.deadline() != null) {
            tags.add(dates.deadline(facts.deadline(), facts.deadlineIsDay()));
        }
        Tag.of(Fit.of(facts.eligibility(), visitor.profile())).ifPresent(tags::add);

        return new NoticeView(
                notice.id(),
                FeedEntry.heading(notice.headline()),
                tags,
                FactList.line(dates.exact(notice.publishedAt()), notice.author()),
                HtmlSanitizer.link(facts.link()),
                HtmlSanitizer.html(body(shown.body(), notice.headline())),
                notice.files().stream()
                        .filter(file -> file.id() != null)
                        .map(file ->
                                new ViewOption("/notices/" + notice.id() + "/files/" + file.id(), file.name(), false))
                        .toList(),
                shown.studentCount(),
                shown.studentCount() > 0 && !visitor.viewer().stranger()
                        ? StudentTable.of(notice.students(), visitor.viewer().enrollment())
                        : null,
                newer,
                related);
    }

    /** The text was written for a chat, and so begins and ends with what the page's heading says already. */
    static String body(String html, String headline) {
        String[] lines = html.split("\n", 2);
        boolean repeats = FeedEntry.heading(Html.visible(lines[0]))
                .replaceFirst("…$", "")
                .equals(FeedEntry.heading(headline).replaceFirst("…$", ""));
        String rest = lines.length == 2 ? lines[1] : "";
        return BYLINE.matcher(repeats ? rest : html).replaceFirst("").strip();
    }
}
