package org.crier.formatter.outcomes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.formatter.markup.Sentences;
import org.crier.formatter.students.StudentLists;
import org.crier.formatter.students.StudentMentions;
import org.crier.kit.text.NoticeLine;
import org.crier.model.notice.Student;

/**
 * A sentence of a notice, a clause that names students, or one part of a list.
 *
 * @param words as written; empty for a part of a list
 * @param judged the words with {@link Wording#NAMED} for the students
 */
public record Statement(String words, String judged, List<Student> students) {
    private static final String HINDI_AND = "और|तथा|एवं|व";
    private static final Pattern JOINS_NAMES =
            Pattern.compile("(?i)[\\s,;/&|]*(?:(?:and|or|aur|" + HINDI_AND + ")\\s+)?(?:(?:mr|ms|shri|smt|km)\\.? )?"
                    // A name in Devanagari is not part of its mention, so it stands between two numbers.
                    + "|\\)(?:,|,? (?:" + HINDI_AND + "))(?: \\p{IsDevanagari}+){1,3} ?\\(");
    /** Where a sentence turns from some students to others, strongest first. */
    private static final List<Pattern> TURNS = Stream.of(
                    "(?i);|,? \\b(?:but|while|whereas|however)\\b,?", "\\p{So}", "(?i),? \\band\\b", ",")
            .map(Pattern::compile)
            .toList();

    private record Run(int start, int end, List<Student> students) {}

    static List<Statement> in(StudentLists lists) {
        List<Statement> statements = new ArrayList<>();
        Map<Integer, List<StudentLists.Part>> parts =
                lists.parts().stream().collect(Collectors.groupingBy(StudentLists.Part::line));
        StudentMentions mentions = new StudentMentions(NoticeLine.text(lists.prose())
                + lists.parts().stream()
                        .map(part -> "\n" + part.students().get(0).enrollment())
                        .collect(Collectors.joining()));
        for (int line = 0; line <= lists.prose().size(); line++) {
            parts.getOrDefault(line, List.of()).forEach(part -> statements.add(new Statement("", "", part.students())));
            if (line < lists.prose().size()) {
                // A table that is still in the prose is about no person, so its codes are not students' numbers.
                boolean inTable = lists.prose().get(line).table() > 0;
                Sentences.of(lists.prose().get(line).text())
                        .forEach(sentence ->
                                statements.addAll(clauses(sentence, inTable ? List.of() : mentions.in(sentence))));
            }
        }
        return statements;
    }

    public boolean names() {
        return !students.isEmpty();
    }

    /** A sentence about several students that cannot be parted says nothing certain of any. */
    private static List<Statement> clauses(String sentence, List<StudentMentions.Mention> mentions) {
        List<Run> runs = runs(sentence, mentions);
        if (runs.isEmpty()) {
            return List.of(new Statement(sentence, sentence.replace(Wording.NAMED, " "), List.of()));
        }
        List<Statement> clauses = new ArrayList<>();
        int start = 0;
        for (int at = 0; at < runs.size(); at++) {
            Run run = runs.get(at);
            int end = sentence.length();
            int next = end;
            if (at + 1 < runs.size()) {
                String between = sentence.substring(run.end(), runs.get(at + 1).start());
                Optional<MatchResult> turn = TURNS.stream()
                        .flatMap(words -> words.matcher(between).results())
                        .findFirst();
                if (turn.isEmpty()) {
                    return List.of(new Statement(
                            sentence,
                            Wording.NAMED + " ?",
                            mentions.stream()
                                    .map(StudentMentions.Mention::student)
                                    .toList()));
                }
                end = run.end() + turn.get().start();
                next = run.end() + turn.get().end();
            }
            String before = sentence.substring(start, run.start()).replaceFirst("^(?i)\\s*while\\b", "");
            clauses.add(new Statement(
                    sentence.substring(start, end).strip(),
                    before + Wording.NAMED + sentence.substring(run.end(), end),
                    run.students()));
            start = next;
        }
        return clauses;
    }

    private static List<Run> runs(String sentence, List<StudentMentions.Mention> mentions) {
        List<Run> runs = new ArrayList<>();
        for (StudentMentions.Mention mention : mentions) {
            Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
            if (last != null
                    && JOINS_NAMES
                            .matcher(sentence.substring(last.end(), mention.start()))
                            .matches()
                    && !endsClause(sentence, last, mention)) {
                last.students().add(mention.student());
                runs.set(runs.size() - 1, new Run(last.start(), mention.end(), last.students()));
            } else {
                runs.add(new Run(mention.start(), mention.end(), new ArrayList<>(List.of(mention.student()))));
            }
        }
        return runs;
    }

    /** In "we have selected A; B is rejected" the two stand side by side, but each has a verb. */
    private static boolean endsClause(String sentence, Run last, StudentMentions.Mention next) {
        return last.start() > 0
                && sentence.substring(next.end(), Math.min(sentence.length(), next.end() + 12))
                        .matches("(?i) (?:is|was|has|did|could)\\b.*")
                && sentence.substring(0, last.start())
                        .matches("(?i).*\\b(?:selected|shortlisted|rejected|offered)\\b.*");
    }
}
