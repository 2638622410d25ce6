package org.crier.formatter.reading;

import java.util.List;
import java.util.Optional;
import org.crier.formatter.dates.DateMentionFinder;
import org.crier.formatter.markup.HtmlReader;
import org.crier.formatter.outcomes.OutcomeReader;
import org.crier.formatter.students.PersonalDataRemover;
import org.crier.formatter.students.StudentLists;
import org.crier.kit.text.NoticeLine;
import org.crier.model.Times;
import org.crier.model.notice.Category;
import org.crier.model.notice.Facts;
import org.crier.model.notice.RawNotice;
import org.crier.model.notice.Student;
import org.crier.model.notice.StudentOutcome;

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
                            builder, new DateMentionFinder(origin.written().atZone(DateMentionFinder.INDIA)), times)
                    .read(form, lists.prose());
            StudentOutcome outcome =
                    form == PortalTemplate.FINAL_LIST ? StudentOutcome.SELECTED : StudentOutcome.THROUGH;
            String words = origin.title().replaceFirst("(?is) for .*", "");
            List<Student> students = lists.students().stream()
                    .map(student -> student.with(outcome, words))
                    .toList();
            return new NoticeReading(
                    origin.worded(origin.title(), lists.prose()),
                    form,
                    category(form),
                    builder.facts(),
                    rest,
                    students,
                    ReadingMethod.TEMPLATE,
                    MailTerms.NONE,
                    builder.evidence(),
                    false);
        }
        return freeText(raw, origin, lists);
    }

    public static PortalTemplate formOf(String title) {
        return PortalTitleReader.read(title.strip(), new FactsBuilder(Facts.NONE));
    }

    /** Whether a notice of this title can have a list of students. */
    public static boolean readsLists(String title) {
        PortalTemplate form = formOf(title);
        return form == PortalTemplate.FREE_TEXT
                || form == PortalTemplate.STAGE_LIST
                || form == PortalTemplate.FINAL_LIST;
    }

    private NoticeReading freeText(RawNotice raw, NoticeOrigin origin, StudentLists lists) {
        List<NoticeLine> body = GreetingRemover.trimmed(lists.prose(), origin);
        String text = NoticeLine.text(body);
        Optional<CompanyFinder.Found> company =
                new CompanyFinder(origin.title(), FreeTextReader.firstLines(body)).find();
        OutcomeReader.Outcomes outcomes = OutcomeReader.read(
                origin.title(), lists, company.map(CompanyFinder.Found::name).orElse(null));
        Category category = Category.named(raw.category())
                .orElseGet(() -> CategoryClassifier.classify(origin.title(), text, outcomes));
        PersonalDataRemover privacy = new PersonalDataRemover(outcomes.students(), origin.title() + "\n" + text);
        FactsBuilder builder = new FreeTextReader(
                        privacy.clean(origin.title()), privacy.clean(body), origin.written(), times)
                .facts(category, outcomes.students());
        if (Category.named(raw.category()).isEmpty()
                && builder.change != null
                && (outcomes.students().isEmpty() || outcomes.inSentences())) {
            category = CategoryClassifier.ofChange(category, builder.change);
        }
        return new NoticeReading(
                origin,
                PortalTemplate.FREE_TEXT,
                category,
                builder.facts(),
                body,
                outcomes.students(),
                ReadingMethod.RULES,
                MailTerms.NONE,
                builder.evidence(),
                outcomes.concernsOthers());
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
