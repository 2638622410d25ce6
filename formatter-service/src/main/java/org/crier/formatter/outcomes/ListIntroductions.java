package org.crier.formatter.outcomes;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.crier.formatter.markup.Vocabulary;
import org.crier.formatter.markup.WordMatcher;

/** Finds the words that introduce each part of a notice's list, and any that cast doubt on its good news. */
final class ListIntroductions {
    /** A longer introduction is taken to be the office's standing instructions. */
    private static final int SHORT_INTRODUCTION = 6;

    private static final Pattern SUBTITLES = Pattern.compile("\\s*(?:[|:–—]+|\\s-|-\\s)\\s*");

    private static final Pattern PART_OF_LIST = Pattern.compile(
            "(?i)^[#†]|^\\* ?[^*]+$|\\b(?:in (?:bold|italics?|red|green|yellow|blue)|highlighted|marked (?:with|in)|unmarked|underlined|asterisk|(?:first|last|top|bottom) (?:\\w+ )?(?:names?|rows?|students?))\\b");
    private static final Pattern WHOLE_LIST =
            Pattern.compile("(?i)\\b(?:\\w*list\\w*|select\\w*|names?|numbers?|rows?|these|above|group \\w|ranks?)\\b");
    private static final Pattern LOWER_CASE_WORD = Pattern.compile("(?<![\\p{L}@./])[\\p{Ll}\\p{Lo}][\\p{L}\\p{M}]+ ");

    private final List<Statement> statements;
    private final int firstList;
    private final List<Verdict> verdicts;
    private final Finding title;
    private final StatementJudge judge;
    /** The statements that were found to be about some students, and so are not about the others. */
    private final Set<Integer> used = new HashSet<>();

    private final Map<Integer, Finding> findings = new HashMap<>();

    ListIntroductions(String title, List<Statement> statements, StatementJudge judge) {
        this.statements = statements;
        this.firstList = (int)
                statements.stream().takeWhile(statement -> !statement.names()).count();
        this.judge = judge;
        this.verdicts = statements.stream()
                .map(statement ->
                        RowJudge.isLegend(statement.judged()) ? Verdict.NEUTRAL : judge.judge(statement.judged()))
                .toList();
        this.title = new Finding(ofTitle(title, judge), title);
        Finding inherited = this.title;
        int from = 0;
        for (int at = 0; at < statements.size(); at++) {
            if (statements.get(at).names()) {
                inherited = introduction(from, at, inherited);
                boolean ownWords = verdicts.get(at) != Verdict.NEUTRAL;
                findings.put(at, ownWords ? finding(at) : inherited);
                // Rows under "Not selected: A" belong to it, while "A - not selected" is itself only a row.
                if (ownWords && !statements.get(at).judged().matches("[\\W\\d]*" + Phrases.NAMED + " ?[-–:·,(].*")) {
                    inherited =
                            statements.get(at).judged().contains(":") ? finding(at) : new Finding(Verdict.UNKNOWN, "");
                }
                used.add(at);
                from = at + 1;
            }
        }
        findings.replaceAll(this::withAfterword);
    }

    /** Whether the title may be of some other selection than a company's. */
    boolean titleUnknown() {
        return title.verdict() == Verdict.UNKNOWN;
    }

    /** @param at the place of a statement that names students */
    Finding of(int at) {
        return Objects.requireNonNull(findings.get(at));
    }

    /** Words of bad news that belong to no part of the list may be about any of it. */
    Optional<Finding> doubt() {
        boolean explained =
                findings.values().stream().anyMatch(finding -> finding.verdict().bad() && !finding.equals(title));
        return IntStream.range(0, statements.size())
                .filter(at -> !used.contains(at)
                        && !aboutOtherPart(at)
                        && (verdicts.get(at).troubling()
                                || qualifiesList(at)
                                || (verdicts.get(at) == Verdict.UNKNOWN
                                        && statements.get(at).points()
                                        && !StatementJudge.instructs(
                                                statements.get(at).judged()))))
                .mapToObj(this::finding)
                .findFirst()
                .or(() -> Optional.of(title).filter(finding -> finding.verdict().troubling() && !explained));
    }

    /** Words below the list that are not understood, and that speak of it, are a footnote or are in another language. */
    private boolean qualifiesList(int at) {
        if (at < firstList
                || verdicts.get(at).good()
                || statements.get(at).judged().isEmpty()) {
            return false;
        }
        String words = statements.get(at).judged();
        List<String> all = WordMatcher.of(words);
        boolean foreign = all.size() > 2
                && LOWER_CASE_WORD.matcher(words).find()
                && all.stream().filter(Vocabulary::looksOrdinary).count() * 5 < all.size() * 2L;
        return PART_OF_LIST.matcher(words).find()
                ? !RowJudge.isLegend(words)
                : (verdicts.get(at) == Verdict.UNKNOWN && foreign)
                        || (WHOLE_LIST.matcher(words).find()
                                && !StatementJudge.instructs(words)
                                && (verdicts.get(at) == Verdict.UNKNOWN
                                        || (!judge.expected(words) && !StatementJudge.aboutOthers(words))));
    }

    /** A remark on the waiting list is explained by there being one. */
    private boolean aboutOtherPart(int at) {
        return verdicts.get(at).bad()
                && !statements.get(at).points()
                && findings.values().stream().anyMatch(finding -> finding.verdict() == verdicts.get(at));
    }

    /** The nearest statement that says anything decides. Without one, the part goes with what stands above it. */
    private Finding introduction(int from, int list, Finding inherited) {
        boolean lengthy = list - from > SHORT_INTRODUCTION;
        int unknown = -1;
        int strange = -1;
        for (int at = list - 1; at >= from; at--) {
            Statement statement = statements.get(at);
            Verdict verdict = verdicts.get(at);
            if (verdict == Verdict.NEUTRAL) {
                boolean unexpected = lengthy
                        ? statement.hasPronoun() && !StatementJudge.instructs(statement.judged())
                        : !judge.expected(statement.judged());
                strange = unexpected && strange < 0 ? at : strange;
            } else if (from > 0 && !statement.points() && statement.hasPronoun()) {
                return new Finding(Verdict.UNKNOWN, ""); // It is about the part before.
            } else if (verdict != Verdict.UNKNOWN
                    || (statement.points()
                            && !(lengthy
                                    && list - at > SHORT_INTRODUCTION
                                    && StatementJudge.instructs(statement.judged())))
                    || (statement.heading() && !amidInstructions(at, list, lengthy))) {
                int deciding = unknown < 0 || (verdict.bad() && statement.points()) ? at : unknown;
                used.add(deciding);
                // Bad news that does not point at the list may be about anyone, where good news stands above it.
                boolean contested = verdict.bad()
                        && !statement.points()
                        && !statement.heading()
                        && verdicts.subList(from, at).stream().anyMatch(Verdict::good);
                return contested ? new Finding(Verdict.TROUBLING, statement.words()) : finding(deciding);
            } else if (unknown < 0 && !amidInstructions(at, list, lengthy)) {
                unknown = at;
            }
        }
        int blocking = unknown >= 0 ? unknown : inherited.verdict().bad() ? -1 : strange;
        return blocking < 0
                ? inherited
                : new Finding(Verdict.UNKNOWN, statements.get(blocking).words());
    }

    /** Offices paste pages of instructions between their news and its list. No reader understands every line of those. */
    private boolean amidInstructions(int at, int list, boolean lengthy) {
        String words = statements.get(at).judged();
        return lengthy
                && (StatementJudge.aboutArrangements(words)
                        || (list - at > SHORT_INTRODUCTION
                                && !statements.get(at).heading()));
    }

    /** "The above students are selected", or "none of them has cleared". */
    private Finding withAfterword(int list, Finding before) {
        int at = list + 1;
        if (at == statements.size()
                || used.contains(at)
                || before.verdict().bad()
                || !(statements.get(at).points() || statements.get(at).hasPronoun())) {
            return before;
        }
        boolean unsaid = before.verdict() == Verdict.NEUTRAL
                || before.equals(title)
                || (!statements.get(list).words().isEmpty() && !before.verdict().good());
        boolean decides = verdicts.get(at).bad()
                ? findings.size() == 1 && unsaid
                : verdicts.get(at).good()
                        && (before.verdict() == Verdict.NEUTRAL
                                || (before.equals(title) && !before.verdict().troubling()));
        if (decides) {
            used.add(at);
        }
        return decides ? finding(at) : before;
    }

    private Finding finding(int at) {
        return new Finding(verdicts.get(at), statements.get(at).words());
    }

    /** A title is good news only if none of its parts is anything else. */
    private static Verdict ofTitle(String title, StatementJudge judge) {
        List<Verdict> parts = SUBTITLES
                .splitAsStream(title)
                .map(judge::judge)
                .filter(verdict -> verdict != Verdict.NEUTRAL)
                .distinct()
                .toList();
        if (parts.stream().anyMatch(Verdict::troubling)) {
            return parts.stream().allMatch(verdict -> verdict.bad() || verdict == Verdict.UNKNOWN)
                            && parts.stream().filter(Verdict::bad).count() == 1
                    ? parts.stream().filter(Verdict::bad).findFirst().orElseThrow()
                    : Verdict.TROUBLING;
        }
        if (Phrases.has(Phrases.NEGATION, Phrases.normal(title))) {
            return Verdict.TROUBLING;
        }
        return parts.contains(Verdict.UNKNOWN)
                ? Verdict.UNKNOWN
                : parts.contains(Verdict.THROUGH)
                        ? Verdict.THROUGH
                        : parts.stream().findFirst().orElse(Verdict.NEUTRAL);
    }
}
