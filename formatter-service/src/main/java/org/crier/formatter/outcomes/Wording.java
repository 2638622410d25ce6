package org.crier.formatter.outcomes;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crier.formatter.markup.Vocabulary;
import org.crier.formatter.markup.WordMatcher;

/** Tells what kind of sentence it is, whatever news it may have. The patterns are matched against {@link #normal} text. */
public final class Wording {
    /** Stands for the students whom a sentence names. */
    public static final String NAMED = "§";

    static final String ROUND =
            "(?:rounds?|tests?|assessments?|exams?|examinations?|interviews?|gds?|pis?|oa|tr|hr|discussions?|stages?|levels?|steps?"
                    + "|presentations?|assignments?|hackathon|finale|aptitude|coding|technical|screening|[rl]\\d|selection process)";
    static final String JOB =
            "(?:roles?|positions?|posts?|profiles?|jobs?|offers?|ppos?|internships?|interns?|employment|placements?|engineers?"
                    + "|developers?|analysts?|trainees?|consultants?|associates?|managers?|scientists?|designers?|executives?|sde|get|fte|ctc|lpa)";

    private static final Pattern IDIOM = words(
            "without fail|not? later than|(?:roll|reg[dn]?|registration|register|enroll?ment|ticket|ht|sl|sr|s|ref|room|hall|lab) nos?|no of|no(?= \\d)");
    private static final Pattern NEGATION = words(
            "not|no|never|none|nobody|neither|nor|cannot|unable|except|excepting|apart from|other than|barring|excluding|leaving|nahi|nahin|नहीं|न|छोड़कर");
    private static final Pattern CONDITION = words(
            "if|unless|in case|provided|whether|might|may be|(?:will|shall|would|to) be (?:shortlisted|selected|offered|called|considered)|agar|यदि|अगर");
    private static final Pattern RESTRICTION =
            words("(?<!this )(?:those|only|students?|candidates?|all|anyone) (?:who|with|scoring|securing)");
    private static final Pattern POINTER = words(
            NAMED + "|following|below|above|these|undermentioned|this (?:list|shortlist|student|candidate)|herewith");
    private static final Pattern INSTRUCTION = words(
            "must|should|shall|will|needs? to|ha(?:ve|s) to|(?:are|is) (?:\\w+ )?(?:requested|advised|required|instructed|directed|asked|expected)"
                    + "|please(?! find| note)|kindly(?! find| note)|carry|bring|report|reach|^come|^be|^keep|wear|join|ensure|contact|mandatory|compulsory");
    /** Words that may take back a list, or some of it, wherever in the notice they stand. */
    static final Pattern WARNING = words(
            "ignore|disregard|erroneous\\w*|error|mistake\\w*|wrong\\w*|incorrect\\w*|inadvertent\\w*|invalid|fake|draft|tentative(?! joining| date)|not final|regret|unfortunately|sorry"
                    + "|withdrawn|cancell?ed|void|withheld|in (?:bold|italics?|red|green|yellow|blue)|highlighted|marked|underlined|asterisk|(?:first|last|top|bottom) (?:\\w+ )?(?:names?|rows?|students?)");

    private static final Pattern LABELLED = Pattern.compile(
            "(?i)\\W*(?:\\w+ ){0,2}(?:venue|date|time|timings?|duration|mode|link|platform|location|ctc|package|salary|stipend|role|profile|designation|position|company|code|bond|joining|batch|ref|no)\\b[^:·]{0,12}[:·.] ?\\S.*|(?:stipend|ctc|package) (?:₹|rs\\.? ?|inr )?\\d.*|\\W*https?:.*");

    private Wording() {}

    /** Words in lower case with one space between them, one spelling for each phrase, and no idiom that only looks negative. */
    static String normal(String text) {
        String words = WordMatcher.key(text.replace(NAMED, " namedstudents ").replaceAll("(?i)n['’]t\\b", " not"))
                .replace("namedstudents", NAMED)
                .replaceAll("\\b(short|wait) (?=list)", "$1")
                .replaceAll("\\bplaced (?=(?:on|in) (?:the |a )?(?:wait|reserve))", "")
                .replaceAll("\\bnot (?:been able to|been|able to|be)\\b", "not");
        return IDIOM.matcher(words).replaceAll("0");
    }

    /** Whether it states something as a fact, which a denial, a condition or a question does not. */
    public static boolean asserts(String sentence) {
        String text = normal(sentence);
        return !sentence.strip().endsWith("?") && !has(NEGATION, text) && !has(CONDITION, text);
    }

    /** Whether it speaks only of those who meet some condition, as "those who passed" does. */
    public static boolean restricts(String sentence) {
        Matcher restriction = RESTRICTION.matcher(normal(sentence));
        return restriction.find()
                && !has(POINTER, normal(sentence).substring(0, restriction.start()))
                && !normal(sentence).matches(".*\\b(?:list|names|here are|congratulat\\w+)\\b.*");
    }

    /** Whether it has a word such as "if". */
    public static boolean supposes(String sentence) {
        return has(CONDITION, normal(sentence));
    }

    static boolean conditional(String sentence) {
        return supposes(sentence) || sentence.contains("?") || restricts(sentence);
    }

    /** Whether it points at the students of a list. */
    static boolean points(String sentence) {
        return has(
                POINTER,
                normal(sentence)
                        .replaceAll(
                                "\\b(?:following|below|above) (?:link|instructions?|details|schedule|documents|venue|form)s?\\b|\\b(?:link|instructions?|details|schedule|form) (?:\\w+ ){0,2}(?:below|above)\\b",
                                ""));
    }

    /** Whether it is in the Latin script, and two thirds of its words are known. */
    static boolean mostlyKnown(String sentence) {
        List<String> words = WordMatcher.of(sentence);
        return words.stream().allMatch(word -> word.matches("[\\p{IsLatin}\\d]+"))
                && words.stream()
                                        .filter(word -> Vocabulary.looksOrdinary(word) || Vocabulary.ofNotices(word))
                                        .count()
                                * 3
                        >= words.size() * 2L;
    }

    static boolean instructs(String sentence) {
        return has(INSTRUCTION, normal(sentence));
    }

    /** Whether it is a line such as "Venue: Hall 2". */
    static boolean labelled(String sentence) {
        return LABELLED.matcher(sentence).matches();
    }

    /** Matches any of these, as whole words of normal text. */
    static Pattern words(String alternatives) {
        return Pattern.compile("(?<![^ ])(?:" + alternatives + ")(?![^ ])");
    }

    static boolean has(Pattern pattern, String normal) {
        return pattern.matcher(normal).find();
    }
}
