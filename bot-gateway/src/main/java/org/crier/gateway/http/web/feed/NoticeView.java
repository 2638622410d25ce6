package org.crier.gateway.http.web.feed;

import io.quarkus.qute.RawString;
import java.util.List;
import java.util.stream.Stream;
import org.crier.gateway.college.drives.StandingText;
import org.crier.gateway.college.notices.ShownNotice;
import org.crier.gateway.http.web.Visitor;
import org.crier.gateway.http.web.parts.DateLabels;
import org.crier.gateway.http.web.parts.FactList;
import org.crier.gateway.http.web.parts.HtmlSanitizer;
import org.crier.gateway.http.web.parts.Tag;
import org.crier.gateway.http.web.parts.ViewOption;
import org.crier.gateway.http.web.placements.EligibilityFacts;
import org.crier.model.drive.Standing;
import org.crier.model.notice.Category;
import org.crier.model.notice.CriteriaVerdict;
import org.crier.model.notice.Detail;
import org.crier.model.notice.Facts;
import org.crier.model.notice.Notice;
import org.jspecify.annotations.Nullable;

/**
 * A notice in full. It holds only what its visitor may see, so no template can show more.
 *
 * @param later what has changed since it was published
 * @param standing where the visitor stands in its drive
 * @param files one that is not handed out has no address
 * @param newer the notice that replaces this one
 */
public record NoticeView(
        String id,
        String headline,
        List<Tag> tags,
        String byline,
        List<String> later,
        @Nullable Tag standing,
        List<Detail> facts,
        @Nullable String link,
        RawString text,
        List<ViewOption> files,
        int studentCount,
        @Nullable StudentTable students,
        @Nullable String newer,
        List<FeedEntry> related) {

    /** @param html the notice's own words */
    static NoticeView of(
            ShownNotice shown,
            String html,
            @Nullable StandingText own,
            Visitor visitor,
            @Nullable String newer,
            List<FeedEntry> related,
            DateLabels dates) {
        Notice notice = shown.notice();
        Facts facts = notice.facts();
        return new NoticeView(
                notice.id(),
                FeedEntry.heading(notice.headline()),
                Stream.concat(
                                FeedEntry.tags(notice.category(), facts, shown.calledOff(), dates).stream(),
                                Tag.of(CriteriaVerdict.of(facts.eligibility(), visitor.profile())).stream())
                        .toList(),
                FactList.line(dates.exact(notice.publishedAt()), notice.author()),
                shown.later(),
                own == null ? null : new Tag(own.whole(), tone(own.own().standing())),
                facts(notice, shown.calledOff() != null, dates),
                HtmlSanitizer.link(facts.link()),
                HtmlSanitizer.html(html),
                notice.files().stream()
                        .map(file -> new ViewOption(
                                file.id() == null ? "" : "/notices/" + notice.id() + "/files/" + file.id(),
                                file.name() + (file.note() == null ? "" : " (" + file.note() + ")"),
                                false))
                        .toList(),
                shown.studentCount(),
                shown.studentCount() > 0 && !visitor.viewer().stranger()
                        ? StudentTable.of(notice.students(), visitor.viewer().enrollment())
                        : null,
                newer,
                related);
    }

    private static Tag.Tone tone(Standing standing) {
        return standing.listing().good() && standing.state().compareTo(Standing.State.WAITLISTED) < 0
                ? Tag.Tone.GOOD
                : Tag.Tone.PLAIN;
    }

    private static List<Detail> facts(Notice notice, boolean calledOff, DateLabels dates) {
        Facts facts = notice.facts();
        String deadline =
                facts.deadline() == null ? facts.deadlineWords() : dates.due(facts.deadline(), facts.deadlineIsDay());
        FactList list = new FactList()
                .add(notice.category() == Category.JOB_POSTING ? "Apply by" : "Deadline", calledOff ? null : deadline)
                .add("Stage", facts.stage())
                .add("Begins", facts.startsAt(), dates)
                .add("Ends", facts.endsAt(), dates)
                .add("Venue", facts.venue())
                .add("Role", facts.role())
                .add("Pay", facts.pay())
                .add("Location", facts.location())
                .add("Rounds", String.join(" → ", facts.hiringFlow()));
        Stream.concat(
                        facts.details().stream(),
                        Stream.ofNullable(facts.eligibility())
                                .flatMap(criteria -> EligibilityFacts.of(criteria).stream()))
                .filter(detail -> !detail.label().equals(Facts.DAY) || (facts.startsAt() == null && !calledOff))
                .forEach(detail -> list.add(detail.label(), detail.value()));
        return list.list();
    }
}
