package org.crier.formatter.reading;

import java.util.List;
import org.crier.formatter.dates.DateMentionFinder;
import org.crier.formatter.markup.HtmlReader;
import org.crier.formatter.markup.NoticeLine;
import org.crier.formatter.students.PersonalDataRemover;
import org.crier.formatter.students.StudentLists;
import org.crier.model.Times;
import org.crier.model.notice.Category;
import org.crier.model.notice.Facts;
import org.crier.model.notice.RawNotice;

/** Reads a notice by rules alone. */
public record NoticeReader(Times times) {
    public NoticeReading read(RawNotice raw, NoticeOrigin origin) {
        FactsBuilder builder = new FactsBuilder(Facts.NONE);
        PortalTemplate form = PortalTitleReader.read(origin.title(), builder);
        List<NoticeLine> lines = HtmlReader.read(raw.content());
        boolean portalList = form == PortalTemplate.STAGE_LIST || form == PortalTemplate.FINAL_LIST;
        StudentLists lists = portalList || form == PortalTemplate.FREE_TEXT
                ? StudentLists.of(origin.title(), lines, portalList)
                : new StudentLists(List.of(), lines);
        if (form != PortalTemplate.FREE_TEXT) {
            List<NoticeLine> rest = new PortalBodyReader(
                            builder, new DateMentionFinder(origin.publishedAt().atZone(DateMentionFinder.INDIA)), times)
                    .read(form, lists.prose());
            return new NoticeReading(
                    origin,
                    form,
                    category(form),
                    builder.facts(),
                    rest,
                    lists.students(),
                    ReadingMethod.TEMPLATE,
                    MailTerms.NONE);
        }
        List<NoticeLine> body = GreetingRemover.trimmed(lists.prose(), origin);
        String text = NoticeLine.text(body);
        Category category = Category.named(raw.category())
                .orElseGet(() -> CategoryClassifier.classify(
                        origin.title(), text, !lists.students().isEmpty()));
        PersonalDataRemover privacy = new PersonalDataRemover(lists.students(), origin.title() + "\n" + text);
        Facts facts = new FreeTextReader(
                        privacy.clean(origin.title()), privacy.clean(body), origin.publishedAt(), times)
                .facts(category);
        return new NoticeReading(
                origin, form, category, facts, body, lists.students(), ReadingMethod.RULES, MailTerms.NONE);
    }

    private static Category category(PortalTemplate form) {
        return switch (form) {
            case POSTING -> Category.JOB_POSTING;
            case STAGE_LIST, FINAL_LIST -> Category.SHORTLISTING;
            case NEW_DEADLINE, SESSION, PROFILE_CHANGE -> Category.UPDATE;
            case CYCLE, FREE_TEXT -> Category.ANNOUNCEMENT;
        };
    }
}
