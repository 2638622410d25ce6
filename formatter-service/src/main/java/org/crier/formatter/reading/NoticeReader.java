package org.crier.formatter.reading;

import java.util.List;
import java.util.Optional;
import org.crier.formatter.dates.DateMentionFinder;
import org.crier.formatter.holding.HeldTables;
import org.crier.formatter.markup.HtmlReader;
import org.crier.formatter.outcomes.ListNews;
import org.crier.formatter.outcomes.NoticeOutline;
import org.crier.formatter.outcomes.PlainNewsReader;
import org.crier.formatter.outcomes.Wording;
import org.crier.formatter.students.PersonalDataRemover;
import org.crier.formatter.students.StudentLists;
import org.crier.kit.text.NoticeLine;
import org.crier.model.Times;
import org.crier.model.notice.Category;
import org.crier.model.notice.Facts;
import org.crier.model.notice.RawNotice;
import org.crier.model.notice.Student;
import org.crier.model.notice.StudentGroup;
import org.crier.model.notice.StudentOutcome;
import org.crier.telegram.text.Html;

/** Reads a notice by rules alone. */
public record NoticeReader(Times times) {

    /** A reading by the rules, with the outline whose groups are the reading's, in the same order. */
    public record Outlined(NoticeReading reading, NoticeOutline outline) {}

    public NoticeReading read(RawNotice raw, NoticeOrigin origin) {
        return outlined(raw, origin).reading();
    }

    public Outlined outlined(RawNotice raw, NoticeOrigin source) {
        FactsBuilder builder = new FactsBuilder(Facts.NONE);
        PortalTemplate form = PortalTitleReader.read(source.title(), builder);
        List<NoticeLine> lines = HtmlReader.read(raw.content());
        boolean portalList = form == PortalTemplate.STAGE_LIST || form == PortalTemplate.FINAL_LIST;
        HeldTables tables = HeldTables.takenFrom(
                portalList || form == PortalTemplate.FREE_TEXT
                        ? StudentLists.of(source.title(), lines, portalList)
                        : new StudentLists(List.of(), lines),
                raw.content(),
                lines);
        StudentLists lists = tables.lists();
        NoticeOrigin origin = source.alsoHolding(tables.held());
        NoticeOutline outline = NoticeOutline.of(origin.title(), lists);
        if (form == PortalTemplate.FREE_TEXT || (portalList && saysMoreThanItsTitle(outline, form))) {
            return new Outlined(freeText(raw, origin, lists, outline, builder.facts()), outline);
        }
        List<NoticeLine> rest = new PortalBodyReader(
                        builder, new DateMentionFinder(origin.written().atZone(DateMentionFinder.INDIA)), times)
                .read(form, lists.prose());
        StudentOutcome outcome = form == PortalTemplate.FINAL_LIST ? StudentOutcome.SELECTED : StudentOutcome.THROUGH;
        String words = origin.title().replaceFirst("(?is) for .*", "");
        List<Student> students = lists.students().stream()
                .filter(any -> portalList)
                .map(student -> student.with(outcome, words))
                .toList();
        return new Outlined(
                new NoticeReading(
                        origin.worded(origin.title(), lists.prose()),
                        form,
                        category(form),
                        builder.facts(),
                        rest,
                        students,
                        ReadingMethod.TEMPLATE,
                        MailTerms.NONE,
                        builder.evidence(),
                        false,
                        List.of()),
                outline);
    }

    /** The portal's own list is one part with no status column, and no bad news above it. Any other only has a title like the portal's. */
    private static boolean saysMoreThanItsTitle(NoticeOutline outline, PortalTemplate form) {
        List<NoticeOutline.Group> listed = outline.groups().stream()
                .filter(group ->
                        outline.statements().get(group.places().get(0)).words().isEmpty())
                .toList();
        return listed.size() > 1
                || listed.stream()
                        .anyMatch(group -> !group.statuses().isEmpty()
                                || !group.unexplained().stream().allMatch(NoticeOutline.MARKED_NAMES::equals))
                || outline.statements().stream()
                        .anyMatch(statement -> PlainNewsReader.contradictsTemplate(
                                statement.judged(), form == PortalTemplate.FINAL_LIST));
    }

    /** The company that the title or the first lines name, without reading the rest. */
    public static Optional<String> companyOf(RawNotice raw) {
        FactsBuilder builder = new FactsBuilder(Facts.NONE);
        PortalTitleReader.read(raw.title().strip(), builder);
        return Optional.ofNullable(builder.company)
                .or(() -> new CompanyFinder(
                                raw.title(),
                                FreeTextReader.firstLines(HtmlReader.read(Html.shorten(raw.content(), 4000))))
                        .find()
                        .map(CompanyFinder.Found::name));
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

    /** @param titled what a title like the portal's says */
    private NoticeReading freeText(
            RawNotice raw, NoticeOrigin origin, StudentLists lists, NoticeOutline outline, Facts titled) {
        List<NoticeLine> body = GreetingRemover.trimmed(lists.prose(), origin);
        String text = NoticeLine.text(body);
        FactsBuilder named = new FactsBuilder(titled);
        new CompanyFinder(origin.title(), FreeTextReader.firstLines(body))
                .find()
                .ifPresent(found -> named.company = FactsBuilder.either(named.company, found.name()));
        TitleReader.drive(origin.title(), named);
        List<StudentGroup> groups = PlainNewsReader.read(outline, named.company, named.role);
        List<Student> students = ListNews.students(outline.students(), groups);
        Category category = Category.named(raw.category())
                .orElseGet(() -> CategoryClassifier.classify(
                        origin.title(),
                        String.join("\n", FreeTextReader.firstLines(body)),
                        students,
                        !outline.listsNobody()));
        PersonalDataRemover privacy = new PersonalDataRemover(students, origin.title() + "\n" + text);
        FactsBuilder builder = new FreeTextReader(
                        privacy.clean(origin.title()), privacy.clean(body), origin.written(), times)
                .facts(category, students);
        if (Category.named(raw.category()).isEmpty() && builder.change != null && outline.listsNobody()) {
            category = CategoryClassifier.ofChange(category, builder.change);
        }
        // Bad news alone, or a list of exceptions, says something of everyone else too.
        boolean concernsOthers = !students.isEmpty()
                && students.stream().noneMatch(student -> student.outcome().good())
                && (outline.listsNobody()
                        || groups.stream().anyMatch(group -> !group.unsettled() || !Wording.asserts(group.words())));
        return new NoticeReading(
                origin,
                PortalTemplate.FREE_TEXT,
                category,
                builder.facts(),
                body,
                students,
                ReadingMethod.RULES,
                MailTerms.NONE,
                builder.evidence(),
                concernsOthers,
                groups);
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
