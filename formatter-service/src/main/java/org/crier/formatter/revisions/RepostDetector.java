package org.crier.formatter.revisions;

import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.regex.Pattern;
import org.crier.formatter.markup.WordMatcher;
import org.crier.formatter.reading.NoticeReading;
import org.crier.model.notice.Category;
import org.crier.model.notice.Facts;
import org.crier.model.notice.Student;
import org.crier.model.notice.StudentOutcome;
import org.jspecify.annotations.Nullable;

/** Whether a notice that shares a title or a subject with a thread is really a re-post. The portal's always are; people reuse words. */
record RepostDetector(NoticeReading reading, VersionSummary summary) {
    private static final int WORDS_OF_A_TELLING_TITLE = 9;
    private static final double MOSTLY = 0.8;
    private static final Pattern REPLACES_LIST =
            Pattern.compile("(?i)\\b(?:ignore|disregard|supersedes?|replaces?) the (?:earlier|previous|old)\\b");
    private static final Duration SOON = Duration.ofDays(7);
    private static final Pattern REVISED_TITLE =
            Pattern.compile("(?i)\\b(?:revised|updated|correct\\w*|corrigendum)\\b");

    /** A list of those who are out never replaces another kind of notice, nor is replaced by one. Nor do two batches. */
    boolean mayContinue(NoticeThread thread) {
        List<Student> old = thread.latest().students();
        List<Student> own = summary.students();
        boolean otherStudents =
                !old.isEmpty() && !own.isEmpty() && new ListChanges(old, own).overlap() == 0 && !saysRevised();
        return !reading.freeText() || (allOut(old) == allOut(own) && !otherStudents);
    }

    private boolean saysRevised() {
        return REVISED_TITLE.matcher(reading.origin().title()).find()
                || REPLACES_LIST.matcher(reading.wording()).find();
    }

    private static boolean allOut(List<Student> students) {
        return !students.isEmpty() && students.stream().allMatch(student -> student.outcome() == StudentOutcome.OUT);
    }

    boolean sharesTitleWith(NoticeThread thread) {
        if (reading.freeText() && !relatedLists(thread) && goodNews(thread.latest()) != goodNews(summary)) {
            return false; // Those who failed are often listed under the same title as those who passed.
        }
        if (!reading.freeText()
                || (WordingComparator.same(thread.latest().words(), summary.words()) && relatedLists(thread))) {
            return true;
        }
        Facts old = thread.latest().facts();
        if (differ(old.company(), summary.facts().company())
                || differ(old.role(), summary.facts().role())) {
            return false;
        }
        int words = WordMatcher.of(reading.origin().title()).size();
        String company = summary.facts().company();
        boolean revisionMessage = company != null
                && (summary.facts().stage() != null
                        || summary.facts().role() != null
                        || words >= WORDS_OF_A_TELLING_TITLE);
        return revisionMessage
                || (words >= WORDS_OF_A_TELLING_TITLE && similarity(thread) >= MOSTLY)
                || sameMatter(thread);
    }

    boolean sharesSubjectWith(NoticeThread thread) {
        Facts facts = summary.facts();
        boolean exact = facts.role() != null
                && (facts.stage() != null || facts.finalRound() || reading.category() == Category.JOB_POSTING);
        return !reading.freeText()
                || revisesList(thread.latest().students())
                || (exact && relatedLists(thread))
                || sameMatter(thread);
    }

    /** A few names under "Updated shortlist" may be an addition, so they replace the list only if the notice says so. */
    private boolean revisesList(List<Student> old) {
        boolean wholeList = summary.students().size() * 2 >= old.size()
                || REPLACES_LIST.matcher(reading.wording()).find();
        return saysRevised() && wholeList && !old.isEmpty() && new ListChanges(old, summary.students()).overlap() > 0;
    }

    /** Under a vague title: the same sentences, about something that was not over yet. */
    private boolean sameMatter(NoticeThread thread) {
        Instant now = reading.origin().publishedAt();
        VersionSummary old = thread.latest();
        boolean over = old.facts().startsAt() != null && old.facts().startsAt().isBefore(now);
        boolean onlyFactsDiffer = WordingComparator.sameBesideFacts(old.residue(), summary.residue());
        List<String> words = WordMatcher.of(summary.residue());
        boolean onlyAdds = WordMatcher.of(old.residue()).size()
                        > 2 * WordMatcher.of(reading.origin().title()).size()
                && new HashSet<>(words).containsAll(WordMatcher.of(old.residue()))
                && similarity(thread) >= MOSTLY;
        return !over
                && thread.publishedAt().plus(SOON).isAfter(now)
                && relatedLists(thread)
                && (onlyFactsDiffer || onlyAdds);
    }

    private static boolean goodNews(VersionSummary version) {
        return version.students().stream().anyMatch(student -> student.outcome().good());
    }

    private boolean relatedLists(NoticeThread thread) {
        List<Student> old = thread.latest().students();
        return old.isEmpty()
                || summary.students().isEmpty()
                || (new ListChanges(old, summary.students()).overlap() >= 0.5 && !removesSome(old));
    }

    /** A notice that names only those who are out does not replace the list that has the others. */
    private boolean removesSome(List<Student> old) {
        return !goodNews(summary)
                && summary.students().size() < old.size()
                && summary.students().stream().anyMatch(student -> student.outcome() == StudentOutcome.OUT);
    }

    private double similarity(NoticeThread thread) {
        return WordMatcher.overlap(WordMatcher.of(thread.latest().residue()), WordMatcher.of(summary.residue()));
    }

    private static boolean differ(@Nullable String one, @Nullable String other) {
        return one != null && other != null && !WordMatcher.key(one).equals(WordMatcher.key(other));
    }
}
