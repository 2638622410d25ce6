package org.crier.formatter.reading;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.crier.formatter.markup.Sentences;
import org.crier.model.notice.DriveChange;
import org.crier.model.notice.Eligibility;

/** Reads what a later notice changes about who may apply. A new CGPA and further branches are understood; any other change leaves the criteria unknown. */
public final class CriteriaChangeReader {
    private static final Pattern CHANGES_CRITERIA = Pattern.compile(
            "(?i)\\b(?:eligibility|criteri\\w+|c?gpa|cpi|backlogs?)\\b.{0,70}\\b(?:revised|relaxed|lowered|reduced|raised|increased|changed|is now|extended to|read as)\\b"
                    + "|\\b(?:revised|relaxed|updated|new|(?:relaxation|changes?) (?:in|of|to)(?: the)?) (?:eligibility|criteri\\w+|(?:cgpa )?cut-?off)"
                    + "|\\b(?:revised|relaxed|lowered|reduced|raised|increased) (?:the |its )?(?:minimum )?(?:eligibility|criteri\\w+|c?gpa|cpi|cut-?off)"
                    + "|\\b(?:eligibility|criteria) (?:\\w+ been )?updated?\\b|^updates in .*(?:eligibility|applicable courses)"
                    + "|\\b(?:also|now|no longer) eligible\\b|\\b(?:also|no longer) open to\\b|\\b(?:can|may) (?:now )?also apply\\b");
    private static final Pattern NEW_GRADE = Pattern.compile(
            "(?i)\\b(?:c?gpa|cpi)\\b.{0,80}?\\b(?:to|now|read as) (?:c?gpa )?([5-9](?:\\.\\d{1,2})?)(?![\\d%:]|\\.\\d| ?[ap]m)");
    private static final Pattern OF_OTHER_CRITERIA = Pattern.compile(
            "(?i)%|\\b(?:backlogs?|arrears?|batch|m\\.? ?tech|[bm][cb]a|female|women|only|except|no longer|not|(?:all|other) branches)\\b");
    private static final Pattern ADDS = Pattern.compile("(?i)\\b(?:also|extended to|included?|as well)\\b");

    /** @param criteria incomplete unless its marks and its further courses are all that has changed */
    public record Found(Eligibility criteria, String words) {}

    private CriteriaChangeReader() {}

    public static Optional<Found> read(NoticeReading reading) {
        String wording = reading.wording();
        Optional<String> stated = Sentences.of(wording.lines().toList()).stream()
                .filter(sentence -> CHANGES_CRITERIA.matcher(sentence).find() && DriveChangeReader.asserts(sentence))
                .findFirst()
                .or(() -> Optional.of(reading.origin().title())
                        .filter(title -> reading.facts().change() == DriveChange.CORRECTED
                                && CriteriaReader.mentionsCriteria(wording)));
        Set<Double> changed = NEW_GRADE
                .matcher(wording)
                .results()
                .map(grade -> Double.valueOf(grade.group(1)))
                .collect(Collectors.toSet());
        Set<Double> grades = changed.isEmpty() ? CriteriaReader.grades(wording) : changed;
        List<Eligibility.Course> added = Sentences.of(wording.lines().toList()).stream()
                .filter(sentence -> ADDS.matcher(sentence).find())
                .flatMap(sentence -> CriteriaReader.branches(sentence).stream())
                .distinct()
                .map(branch -> new Eligibility.Course(Eligibility.Course.ANY, branch))
                .toList();
        // A CGPA beside further branches may be for those alone.
        boolean understood = !OF_OTHER_CRITERIA.matcher(wording).find()
                && (added.isEmpty() ? grades.size() == 1 && CriteriaReader.branchesIn(wording) == 0 : grades.isEmpty());
        List<Eligibility.Minimum> marks = grades.stream()
                .filter(grade -> understood)
                .map(grade ->
                        new Eligibility.Minimum(null, Eligibility.Level.UNDERGRADUATE, grade, Eligibility.Scale.CGPA))
                .toList();
        return stated.filter(
                        words -> reading.students().isEmpty() && reading.facts().startsAt() == null)
                .map(words -> new Found(
                        new Eligibility(understood ? added : List.of(), marks, List.of(), false, !understood), words));
    }
}
