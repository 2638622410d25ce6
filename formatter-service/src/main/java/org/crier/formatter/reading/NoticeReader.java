package org.crier.formatter.reading;

import java.util.List;
import org.crier.formatter.dates.Moments;
import org.crier.formatter.markup.HtmlReader;
import org.crier.formatter.markup.Line;
import org.crier.formatter.students.Privacy;
import org.crier.formatter.students.StudentLists;
import org.crier.model.Times;
import org.crier.model.notice.Category;
import org.crier.model.notice.Facts;
import org.crier.model.notice.RawNotice;

/** Reads a notice by rules alone. */
public record NoticeReader(Times times) {
    public Reading read(RawNotice raw, Origin origin) {
        FactSheet sheet = new FactSheet(Facts.NONE);
        Form form = PortalTitles.read(origin.title(), sheet);
        List<Line> lines = HtmlReader.read(raw.content());
        boolean portalList = form == Form.STAGE_LIST || form == Form.FINAL_LIST;
        StudentLists lists = portalList || form == Form.FREE_TEXT
                ? StudentLists.of(origin.title(), lines, portalList)
                : new StudentLists(List.of(), lines);
        if (form != Form.FREE_TEXT) {
            List<Line> rest = new PortalBody(
                            sheet, new Moments(origin.publishedAt().atZone(Moments.INDIA)), times)
                    .read(form, lists.prose());
            return new Reading(
                    origin,
                    form,
                    category(form),
                    sheet.facts(),
                    rest,
                    lists.students(),
                    Reader.TEMPLATE,
                    MailTerms.NONE);
        }
        List<Line> body = Courtesies.trimmed(lists.prose(), origin);
        String text = Line.text(body);
        Category category = Category.named(raw.category())
                .orElseGet(() -> Classifier.classify(
                        origin.title(), text, !lists.students().isEmpty()));
        Privacy privacy = new Privacy(lists.students(), origin.title() + "\n" + text);
        Facts facts = new FreeText(privacy.clean(origin.title()), privacy.clean(body), origin.publishedAt(), times)
                .facts(category);
        return new Reading(origin, form, category, facts, body, lists.students(), Reader.RULES, MailTerms.NONE);
    }

    private static Category category(Form form) {
        return switch (form) {
            case POSTING -> Category.JOB_POSTING;
            case STAGE_LIST, FINAL_LIST -> Category.SHORTLISTING;
            case NEW_DEADLINE, SESSION, PROFILE_CHANGE -> Category.UPDATE;
            case CYCLE, FREE_TEXT -> Category.ANNOUNCEMENT;
        };
    }
}
