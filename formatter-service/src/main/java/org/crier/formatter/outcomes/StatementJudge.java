package org.crier.formatter.outcomes;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.crier.formatter.markup.WordMatcher;
import org.jspecify.annotations.Nullable;

/** Judges one sentence, heading or cell. */
final class StatementJudge {
    private static final int LONGEST = 700;
    private static final String EXCEPT =
            "(?:save and )?except(?:ing)?(?: for)?|other than|apart from|excluding|barring|but(?= the| " + Phrases.NAMED
                    + ")|with the (?:sole )?exception of";
    private static final Pattern EXCEPTION = Phrases.words(EXCEPT);
    private static final Pattern EXCEPTED = Pattern.compile(
            "\\b(?:" + EXCEPT + ")(?: \\w+){0,3}?\\W*(?:" + Phrases.NAMED + "|\\b(?:following|below|these)\\b|$)");
    private static final Pattern EVERYONE = Phrases.words("all|every\\w*");
    private static final Pattern SUCCEEDS =
            Phrases.words("shortlisted|selected|qualified|cleared|eligible|through|invited|admitted|proceed|move");

    private static final String MUST =
            "must|should|shall|will|would|needs? to|ha(?:ve|s) to|(?:are|is) (?:hereby |also |further )?(?:to|requested|advised|required|cautioned|instructed|directed|asked|expected)"
                    + "|please|pls|kindly|request|recommend|mandatory|compulsory|can (?=carry|bring|use)";
    private static final Pattern INSTRUCTION = Pattern.compile(
            "\\b(?:" + MUST
                    + ")\\b|^\\W*(?:do not|carry|bring|report|reach|wear|join|come|be|keep|check|ensure|make sure|use|avoid|click|confirm|collect|submit|upload|fill|book|sign|contact|for (?:any )?quer)");
    /** Where the news ends and what to do about it begins. */
    private static final Pattern INSTRUCTION_BEGINS = Pattern.compile(
            "(?i)(?:,|\\band\\b|\\bso\\b|\\bwhich\\b|\\bwhere\\b| [-–] )(?: (?:they|you|it|hence|therefore))? (?:"
                    + MUST
                    + ")\\b|(?<=students|candidates|below) (?:must|should|are (?:requested|required|advised|directed))\\b");

    private static final Pattern ATTENDING = Phrases.words(
            Phrases.ROUND
                    + "|report\\w*|attend\\w*|venue|time|carry|bring|wear|dress\\w*|uniform|formals?|id|resumes?|laptops?|links?|labs?|hall|room|present|seated|confirm\\w*|slots?|join\\w*|offer letters?|schedule\\w*|details|held|conducted");
    private static final Pattern LOGISTICS = Pattern.compile(
            "^\\W*(?:\\w+ ){0,2}(?:venue|date|time|timings?|duration|mode|link|platform|location|ctc|package|salary|stipend|role|profile|designation|company|code|place|from|to|sent|subject|cc|bond|agreement|joining|batch|type|category|bonus|benefits|dress code|topics?)(?: ?(?:&|and) ?\\w+)? ?[:·]|^\\W*(?:https?:|ref\\b)|\\b(?:ctc|lpa|stipend|offers? (?:\\w+ ){0,3}(?:subject to|provisional|conditional|contingent))\\b");
    /** Plain words, but those of a goodbye. */
    private static final Pattern PARTING =
            Phrases.words("thank(?:s| you)(?: all)? for|next (?:drives?|time|year|opportunit\\w+)");

    private static final Pattern OUTCOME_TO_COME = Pattern.compile(
            "\\b(?:shortlist|select|qualif|clear|eligible|placed|offered).*\\?|\\bbe (?:shortlisted|selected)|\\bshortlist (?:comes?|will|follows|after)\\b");
    /** A sentence that says something of the students is neutral only if it presents them or tells them what to do. */
    private static final Pattern TELLS_OF_THEM = Phrases.words(
            "(?:have|has)(?! to)|had|was|were|got|wish|thank|done|already|shortlist\\w*|select(?:ed|s)?|(?:are|is) (?:below|under|up)");

    private static final Pattern DESCRIBES_PEOPLE = Phrases.words(Phrases.PEOPLE + "|those|who|they|list");
    private static final Pattern OF_CONDUCT = Pattern.compile(
            "\\b(?:absentees|absence|latecomers|defaulters|non \\w+|malpractice|cheating) (?:\\w+ ){0,5}(?:will|shall)\\b|\\b(?:phones?|mobiles?|calculators?|gadgets?|devices?|jeans|bags?) (?:\\w+ ){0,2}(?:not (?:be )?(?:allowed|permitted)|prohibited)\\b");
    private static final Pattern GENERAL_RULE = Phrases.words(
            "any|anyone|those who|(?:students|candidates) (?:who|found|involved|without)|late\\w*|not to|avoid|no \\w+ (?:will|shall)");
    private static final Pattern OTHERS = Pattern.compile(
            "(?i)(?:^\\W*|[,;] ?|\\b(?:and|while) )(?:all |the )*(?:no change for (?:the )?others|others?|rest|remaining|those not|(?:those|students|candidates) whose (?:\\w+ ){1,4}not|(?:students|candidates|names) (?:not (?:listed|named|in|on|mentioned)|who (?:did|do|are|were|could|have) not))\\b.*");
    private static final Pattern PROVISO = Pattern.compile(
            "(?i)\\b(?:provisional|conditional)(?:ly)? (?=(?:select|offer|plac|ppo))|,? \\(?(?:subject to|conditional on|contingent (?:up)?on)\\b.*");
    private static final Pattern ADDRESS = Pattern.compile("(?i)https?://\\S+|\\S+@\\S+|\\bm/s\\b");

    private final Pattern company;

    StatementJudge(@Nullable String company) {
        List<String> words = company == null ? List.of() : WordMatcher.of(company);
        this.company = Pattern.compile(
                words.isEmpty()
                        ? "(?!)"
                        : "(?iu)\\b" + Pattern.quote(words.get(0))
                                + words.stream()
                                        .skip(1)
                                        .map(word -> "(?:\\W{1,3}" + Pattern.quote(word) + ")?")
                                        .collect(Collectors.joining())
                                + "\\b");
    }

    /** Whether it speaks of everyone but those whom it names. */
    static boolean excepts(String statement) {
        return Phrases.has(EXCEPTION, Phrases.normal(statement));
    }

    /** Whether it is wholly understood and of a kind that is no surprise under the title of a shortlist. */
    boolean expected(String statement) {
        String text = Phrases.normal(masked(statement));
        return Phrases.has(LOGISTICS, text) || generalRule(text) || plainInstruction(masked(statement));
    }

    /** Whether it speaks of those who are not on the list. */
    static boolean aboutOthers(String statement) {
        return OTHERS.matcher(statement).find();
    }

    /** Whether it tells students what to do about a round. */
    static boolean instructs(String statement) {
        String text = Phrases.normal(statement);
        return Phrases.has(INSTRUCTION, text) && Phrases.has(ATTENDING, text) && !Phrases.has(Phrases.NEGATION, text);
    }

    private static boolean plainInstruction(String text) {
        return PlainWording.covers(text.replaceAll("(?i)\\bwithout fail\\b|\\b(?:" + MUST + ")\\b", " "), List.of());
    }

    /** Whether it is about the arrangements, and describes nobody. */
    static boolean aboutArrangements(String statement) {
        String text = Phrases.normal(statement);
        return Phrases.has(ATTENDING, text)
                && !Phrases.has(Phrases.NEGATION, text)
                && !Phrases.has(DESCRIBES_PEOPLE, text);
    }

    Verdict judge(String statement) {
        if (statement.length() > LONGEST) {
            return Verdict.UNKNOWN;
        }
        String masked = masked(statement);
        boolean points = Phrases.has(Phrases.POINTER, Phrases.normal(masked));
        Matcher others = OTHERS.matcher(masked);
        if (others.find()
                && !Phrases.has(
                        Phrases.POINTER,
                        Phrases.normal(
                                others.group().replaceFirst("(?i)\\bnot\\b.{0,20}\\b(?:below|above|this list)", "")))) {
            masked = masked.substring(0, others.start());
        }
        String text = Phrases.normal(masked);
        if (Phrases.has(EXCEPTION, text) && (points || Phrases.has(SUCCEEDS, text))) {
            return exception(text);
        }
        boolean aboutThem = points || text.matches("\\W*(?:they|he|she|both)\\b.*");
        if (!aboutThem && generalRule(text)) {
            return Verdict.NEUTRAL;
        }
        Matcher instruction = INSTRUCTION_BEGINS.matcher(masked);
        String news = instruction.find() ? masked.substring(0, instruction.start()) : masked;
        String rest = Phrases.normal(masked.substring(news.length()));
        Optional<Verdict> bad = BadNewsWording.in(Phrases.normal(news))
                .or(() -> generalRule(rest)
                        ? Optional.empty()
                        : BadNewsWording.in(rest).map(any -> Verdict.TROUBLING));
        if (bad.isPresent()) {
            return bad.get();
        }
        if (rest.isEmpty() || (Phrases.has(ATTENDING, rest) && !Phrases.has(Phrases.NEGATION, rest))) {
            Optional<Verdict> good = GoodNewsWording.in(PROVISO.matcher(news).replaceAll(""))
                    .filter(verdict ->
                            verdict != Verdict.THROUGH || !PROVISO.matcher(news).find());
            // "Shortlisted students must report" says who they are only if the rest is plain too.
            if (good.isPresent() && (aboutThem || plainInstruction(masked.substring(news.length())))) {
                return good.get();
            }
        }
        return neutral(masked, text, points) ? Verdict.NEUTRAL : Verdict.UNKNOWN;
    }

    private String masked(String statement) {
        return company.matcher(ADDRESS.matcher(statement.replaceAll("(?i)\\bshort[ -](?=list)", "short"))
                        .replaceAll(" "))
                .replaceAll("company");
    }

    private static boolean generalRule(String text) {
        if (Phrases.has(OF_CONDUCT, text) || text.matches("\\W*\\w+ policy ?:.*|.*\\bif any\\b.*")) {
            return true;
        }
        return (Phrases.has(Phrases.CONDITION, text) || Phrases.has(GENERAL_RULE, text))
                && (Phrases.has(INSTRUCTION, text) || text.matches(".* (?:may|might) .*"));
    }

    private static Verdict exception(String text) {
        boolean certain = Phrases.has(EXCEPTED, text) && Phrases.has(EVERYONE, text) && Phrases.has(SUCCEEDS, text);
        String main = text.replaceFirst("(?:,? who\\b[^" + Phrases.NAMED + "]*|\\([^)]*\\)\\W*)$", "");
        return certain
                        && !Phrases.has(Phrases.NEGATION, main)
                        && BadNewsWording.in(main).isEmpty()
                ? Verdict.OUT
                : Verdict.TROUBLING;
    }

    private static boolean neutral(String statement, String text, boolean points) {
        if (Phrases.has(PARTING, text) || Phrases.has(OUTCOME_TO_COME, text)) {
            return false;
        }
        boolean negated = Phrases.has(Phrases.NEGATION, text);
        if (points) {
            return !negated && !Phrases.has(TELLS_OF_THEM, text) && plainInstruction(statement);
        }
        boolean heading = text.endsWith(":");
        return Phrases.has(LOGISTICS, text)
                || (!negated && (PlainWording.covers(statement, List.of()) || text.contains("instruction")))
                || (!heading
                        && (Phrases.has(INSTRUCTION, text)
                                || text.matches("\\W*there (?:are|is) \\w+ " + Phrases.ROUND + ".*")));
    }
}
