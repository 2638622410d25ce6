package org.crier.formatter.outcomes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.crier.formatter.reading.CategoryClassifier;
import org.crier.formatter.reading.FactsBuilder;
import org.crier.formatter.reading.FreeTextReader;
import org.crier.formatter.reading.NoticeReading;
import org.crier.model.notice.Category;
import org.crier.model.notice.Student;
import org.crier.model.notice.StudentGroup;
import org.crier.model.notice.StudentOutcome;
import org.crier.telegram.text.Html;

/** Carries the news of a notice's groups over to its students, and to the facts that follow from theirs. */
public final class ListNews {
    /** What a student reads whom the office has marked as out. */
    public static final String OUT_BY_OFFICE = "You do not go on.";

    /** Every student keeps their evidence, and the notice must still fit one document. */
    private static final int ROOM_FOR_EVIDENCE = 1_000_000;

    private static final int SHORTEST_EVIDENCE = 40;

    private ListNews() {}

    public static NoticeReading with(NoticeReading reading, List<StudentGroup> groups) {
        return groups.equals(reading.groups())
                ? reading
                : following(reading, reading.withList(students(reading.students(), groups), groups));
    }

    /** A student in two groups whose news differs is only listed, unless both are good. One in no group stays as they are. */
    public static List<Student> students(List<Student> students, List<StudentGroup> groups) {
        int longest = Math.max(SHORTEST_EVIDENCE, ROOM_FOR_EVIDENCE / Math.max(1, students.size()));
        Map<String, StudentGroup> own = new HashMap<>();
        groups.forEach(group -> group.students().forEach(student -> own.merge(student, group, ListNews::both)));
        return students.stream()
                .map(student -> {
                    StudentGroup group = own.get(student.key());
                    return group == null
                            ? student
                            : student.with(
                                    student.name().contains(" / ") && group.reader() != StudentGroup.Reader.OFFICE
                                            ? StudentOutcome.LISTED
                                            : group.outcome(),
                                    Html.shorten(evidence(group), longest));
                })
                .toList();
    }

    /** Whether a notice makes offers, its category and whom else it concerns follow from what its list now says. */
    public static NoticeReading following(NoticeReading before, NoticeReading after) {
        Set<StudentOutcome> news = outcomesOf(after.students());
        if (news.equals(outcomesOf(before.students()))) {
            return after;
        }
        FactsBuilder builder = new FactsBuilder(after);
        FreeTextReader.ofList(after.privacy().clean(after.wording()).lines().toList(), after.students(), builder);
        boolean good = news.stream().anyMatch(StudentOutcome::good);
        boolean ofAList = Set.of(
                        Category.UPDATE, Category.SHORTLISTING, Category.PLACEMENT_OFFER, Category.ANNOUNCEMENT)
                .contains(after.category());
        return after.with(builder)
                .withStudents(
                        after.students(),
                        !good
                                && !news.isEmpty()
                                && (before.concernsOthers() || !news.equals(Set.of(StudentOutcome.LISTED))))
                .as(
                        ofAList && after.freeText()
                                ? CategoryClassifier.ofNews(news, after.wording())
                                        .orElse(Category.UPDATE)
                                : after.category());
    }

    public static Set<StudentOutcome> outcomesOf(List<Student> students) {
        return students.stream().map(Student::outcome).collect(Collectors.toSet());
    }

    private static StudentGroup both(StudentGroup one, StudentGroup other) {
        if (givesWay(one, other) || givesWay(other, one)) {
            return givesWay(one, other) ? other : one;
        }
        if (one.outcome() == other.outcome()
                || (one.outcome().good() && other.outcome().good())) {
            return other.outcome() == StudentOutcome.SELECTED ? other : one;
        }
        return one.reopened().restingOn(one.words() + " … " + other.words());
    }

    /** A list that is known to be no result says nothing against other news. Nor does an open one against the office's word. */
    private static boolean givesWay(StudentGroup group, StudentGroup other) {
        return group.outcome() == StudentOutcome.LISTED
                && (!group.unsettled() || other.reader() == StudentGroup.Reader.OFFICE);
    }

    /**
     * Where the notice's words did not make it plain that they are out, the office's answer is put into words. An empty status
     * cell has no words to quote.
     */
    private static String evidence(StudentGroup group) {
        if (group.reader() == StudentGroup.Reader.OFFICE
                && group.outcome() == StudentOutcome.OUT
                && !OfferStateReader.withdrawsOffer(group.words())) {
            return OUT_BY_OFFICE;
        }
        return group.status() != null && group.status().value().equals(ListColumns.BLANK) ? "" : group.words();
    }
}
