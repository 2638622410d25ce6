package org.crier.formatter.outcomes;

import java.util.Locale;
import java.util.regex.Pattern;

/** The phrases that the readers of outcomes share. They are matched against {@link #normal} text. */
final class Phrases {
    /** Stands for the students whom a sentence names. */
    static final String NAMED = "§";

    static final String ROUND =
            "(?:rounds?|tests?|assessments?|exams?|examinations?|interviews?|gds?|pis?|oa|tr|hr|discussions?|stages?|levels?|phases?|steps?"
                    + "|presentations?|assignments?|hackathon|finale?s?(?= *$| on| at)|aptitude|coding|technical|screening|[rl]\\d|selection process)";
    static final String JOB =
            "(?:roles?|positions?|posts?|profiles?|jobs?|offers?|ppos?|internships?|interns?|appointment|employment|placements?|engineers?|developers?"
                    + "|analysts?|trainees?|consultants?|associates?|managers?|scientists?|designers?|executives?|sde|get|fte)";
    static final String PEOPLE =
            "(?:students?|candidates?|applicants?|interns?|names?|numbers?|nos|usns?|ids|rows?|teams?)";

    static final Pattern NEGATION = words("not|no|never|none|nobody|neither|nor|non|cannot|unable|without|nahi|nahin");
    static final Pattern CONDITION = words(
            "if|unless|in case|provided|whether|may(?! \\d)(?<!\\d may)|might|otherwise|else|failing|failure|liable|risk|should the|reserves? the right");

    /** Points at the students of a list. */
    static final Pattern POINTER = Pattern.compile(
            NAMED + "|\\b(?:following|below|above|these|undermentioned|aforementioned|listed)(?: \\w+){0,2} " + PEOPLE
                    + "\\b|\\b(?:following|below|above|these) (?:have|has|are|were|will|did|do|could|stand|need|must|should)\\b|\\b"
                    + PEOPLE
                    + "(?: \\w+){0,2} (?:below|above)\\b|\\b(?:this|above|below|following) (?:short)?list\\b|\\blist (?:below|above)\\b|\\bthe (?:following|below)\\W*$");

    static final Pattern PRONOUN = words("they|them|their|he|she|his|her|both|you");

    private static final Pattern IDIOM = words(
            "without fail|no[t]? later than|(?:roll|reg[dn]?|registration|register|enroll?ment|ticket|t|ht|sl|sr|s|ref|room|system|serial)\\W{0,2}nos?|no\\W{1,2}of|no(?=\\W{1,2}\\d)|cut ?offs?");

    private Phrases() {}

    /** Lower case, with one spelling for each phrase, and without idioms that only look negative. */
    static String normal(String text) {
        String lower = text.toLowerCase(Locale.ROOT)
                .replace('’', '\'')
                .replaceAll("\\bwon'?t\\b", "will not")
                .replaceAll("n't\\b|(?<=\\b(?:did|could|have|has|is|are|were|was|do|does))nt\\b", " not")
                .replaceAll("(?<=\\p{L})-(?=\\p{L})", " ")
                .replaceAll("\\b(short|wait|black) (?=list)", "$1")
                .replaceAll("\\bstand by\\b", "standby")
                .replaceAll("\\s+", " ");
        return IDIOM.matcher(lower).replaceAll("0").strip();
    }

    static Pattern words(String alternatives) {
        return Pattern.compile("\\b(?:" + alternatives + ")\\b");
    }

    static boolean has(Pattern pattern, String text) {
        return pattern.matcher(text).find();
    }
}
