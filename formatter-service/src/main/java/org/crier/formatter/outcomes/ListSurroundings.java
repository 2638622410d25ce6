package org.crier.formatter.outcomes;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.crier.formatter.markup.Vocabulary;
import org.crier.formatter.markup.WordMatcher;

/** Reads the sentences around a list: which one introduces it, and whether another casts doubt on it. */
record ListSurroundings(List<Statement> statements, StatementReader reader) {
    /** Words by which a sentence speaks of the notice's own list. */
    private static final Pattern OF_THE_LIST =
            Wording.words("this (?:is|was|list)|these|(?:the|this) (?:short)?list|names?|group \\w|p s");

    private static final Pattern AGREEABLE =
            Wording.words("congratulations|congrats|proud|" + Wording.ROUND + " (?:\\w+ ){0,2}(?:at|on|from) \\d+");

    static final Pattern OF_OTHERS = Wording.words(
            "others?|rest|remaining|any|anyone|failing|failure|otherwise|else|late\\w*|absentees|absence|(?:those|students|candidates) (?:\\w+ ){0,4}not");

    /**
     * The nearest statement above a part that is neither an arrangement nor an instruction, or else an instruction whose words
     * are not plain. Without either, the title introduces the part.
     */
    Optional<Statement> introduction(int place) {
        if (!statements.get(place).words().isEmpty()) {
            return Optional.of(statements.get(place));
        }
        Optional<Statement> unreadInstruction = Optional.empty();
        for (int at = place - 1; at >= 0; at--) {
            Statement statement = statements.get(at);
            String words = statement.judged();
            String normal = Wording.normal(words);
            if (statement.names()) {
                return Optional.of(statements.get(place - 1));
            }
            boolean aside = !Wording.points(words)
                    && !words.endsWith(":")
                    && (Wording.instructs(words)
                            || Wording.has(OF_OTHERS, normal)
                            || agreeable(words)
                            || inPassing(words));
            boolean saysSomething = !reader.plain(words)
                    || PhraseTable.in(normal).stream().anyMatch(found -> found.row() != PhraseTable.CALLED)
                    || reader.news(words).isPresent();
            if (saysSomething && !Wording.labelled(words)) {
                if (!aside) {
                    return Optional.of(statement);
                }
                unreadInstruction = unreadInstruction.or(() -> Optional.of(statement)
                        .filter(any -> !reader.plain(words) && !Wording.has(OF_OTHERS, normal) && !agreeable(words)));
            }
        }
        return unreadInstruction;
    }

    /** Whether it is a whole sentence about something other than the list's news, and so no heading. */
    private static boolean inPassing(String words) {
        String normal = Wording.normal(words);
        return words.endsWith(".")
                && WordMatcher.of(words).size() > 4
                && Wording.mostlyKnown(words)
                && Wording.asserts(words)
                && PhraseTable.in(normal).isEmpty()
                && !warns(normal);
    }

    /** Whether it only rejoices, or gives the hour of a round. Such a sentence stands above good news as well as any. */
    private static boolean agreeable(String words) {
        String normal = Wording.normal(words);
        return Wording.asserts(words)
                && PhraseTable.in(normal).isEmpty()
                && !warns(normal)
                && Wording.has(AGREEABLE, normal);
    }

    /** Whether a statement that introduces no group may change what the list means. A rule for everyone does not. */
    boolean castsDoubt(String words) {
        String normal = Wording.normal(words);
        boolean general = !Wording.points(words)
                && (Wording.has(OF_OTHERS, normal) || Wording.conditional(words) || Wording.instructs(words));

        List<String> all = WordMatcher.of(words);
        boolean foreign = all.size() > 2
                && words.matches(".*(?<![\\p{L}@./])[\\p{Ll}\\p{Lo}][\\p{L}\\p{M}]+ .*")
                && all.stream().filter(Vocabulary::looksOrdinary).count() * 5 < all.size() * 2L;
        boolean unreadRemark = Wording.has(OF_THE_LIST, normal)
                && !normal.startsWith("if ")
                && !Wording.has(OF_OTHERS, normal)
                && !Wording.labelled(words)
                && !reader.plain(words);
        return words.matches("[*#†][^*]+")
                || unreadRemark
                || (!general && !Wording.labelled(words) && (warns(normal) || foreign))
                || speaksAgainstList(words);
    }

    /** Whether a sentence points at a list with a denial, a condition or bad news. */
    static boolean speaksAgainstList(String words) {
        String normal = Wording.normal(words);
        return Wording.points(words) && !Wording.has(OF_OTHERS, normal) && (!Wording.asserts(words) || warns(normal));
    }

    private static boolean warns(String normal) {
        return Wording.has(Wording.WARNING, normal)
                || PhraseTable.in(normal).stream().anyMatch(found -> found.row().bad());
    }

    /** Whether a table's own statuses are taken back, or called a draft. Words of sympathy do neither. */
    boolean takeBackStatuses() {
        return statements.stream().map(Statement::judged).anyMatch(words -> {
            String normal = Wording.normal(words).replaceAll("regret|unfortunately|sorry", "");
            return Wording.has(Wording.WARNING, normal) && !Wording.has(OF_OTHERS, normal) && !Wording.supposes(words);
        });
    }
}
