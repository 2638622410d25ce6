package org.crier.formatter.dates;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.crier.formatter.markup.Vocabulary;
import org.crier.formatter.markup.WordMatcher;

/** Finds the deadlines in one sentence. A time to report at, or by which a link will come, is none. */
record DeadlineFinder(DateMentionFinder moments) {
    private static final String FILLER = "(?:[\\s:,(·|*=>\"“–—-]|\\b(?:the|is|on|at|this|latest|of)\\b){0,12}$";
    private static final String WINDOW = "(?:registrations?|applications?|apply) (?:window|period|dates)" + FILLER;
    private static final String EVENT =
            "(?:drive|tests?|exams?|assessments?|interviews?|session|webinar|workshop|talk|ppt|round|event|visit|joining|results?|circular|notice|mail)";
    private static final Pattern ACT_BY = Pattern.compile(
            "(?i)\\b(?:apply|applications?|regist\\w+|submi(?:t|tted|ssions?)|consent|confirm|fill(?:ed)?|complete|enroll?|upload|respond|revert|reply|sign up|nominat\\w+|pay|convey|clear|deposit|hand over|return|accept\\w*|volunteer|send|update|choose"
                    + "|book|reach|mail(?:ed)?|give|given|forms?|resumes?|cvs?|link|portal|entries|have)\\b[^!?]{0,160}?\\b(?:by|before|till|until|up ?to|later than)"
                    + FILLER);
    private static final Pattern NAMED = Pattern.compile(
            "(?i)\\b(?:(?:deadline|last (?:registration |application |submission )?da(?:te|y)|closing (?:date|time|of)|due date|(?:internal|our) cut-?off)\\b[^!?#]{0,90}$"
                    + "|(?:reg(?:ist\\w+|n)?|applications?|form|link|portal|window|entries|submissions?|eoi)\\b[^!?#]{0,40}\\b(?:(?:close[sd]?|shuts?|closing|disabled|ends?|expires?)(?: by)?|(?:re-?)?open from|extended(?: from| to| till| until| up ?to)?)"
                    + FILLER
                    + "|" + WINDOW
                    + "|due(?: by)?" + FILLER + "|(?:register|apply)"
                    + FILLER + ")");
    private static final Pattern SOMETHING_ELSE = Pattern.compile(
            "(?i)\\b(?:report|reach(?! (?:us|me|the (?:undersigned|office)))|be (?:ready|present|seated)|arrive|join|log ?in|hear|(?:will|ll) (?:be )?(?:know|informed|notified|intimated|contacted|called|shared?|sen[td]|announced?|declared?|published?|mailed|activated?))\\b(?:(?!regist|apply|submit|fill|last date|deadline)[^.]){0,50}$");
    /** Before a day that is some event's, or that no longer holds. */
    private static final Pattern ASIDE = Pattern.compile("(?i)\\b(?:" + EVENT
            + "(?: (?:is|are|will|be|to|held|scheduled|planned))* (?:on|of|dated|at|for)|opens?(?: on| at)?|starts?(?: on| from)?"
            + "|instead of|in place of|rather than|and not|(?:earlier|previous(?:ly)?|original(?:ly)?|old)(?: (?!deadline is)\\w+){0,4}|was|(?<!be |is )closed)"
            + FILLER);

    private static final Pattern REVISED =
            Pattern.compile("(?i)\\b(?:new|revised|extended|now|read as|changed|p(?:ost|re)poned|advanced)\\b");
    static final Pattern VAGUE_HOUR = Pattern.compile(
            "(?i)\\b(?:morning|forenoon|afternoon|evening|night|lunch\\w*|cob|eob|close of business|(?:office|working|college|business) hours|o['’]?clock|baje|half)\\b|बजे|\\b(?:at|by|before|till) \\d{1,4}(?![\\w%])|@ ?\\d|\\d[:.][0-5]\\d\\b(?! ?(?:lpa|cgpa|%))|\\d ?(?:hrs?|[ap]m)\\b|^[ ,]+\\d{1,4}\\W*$");
    private static final Pattern OTHER_MATTER =
            Pattern.compile("(?i)\\b" + EVENT + "\\b|\\b(?:report\\w*|for|from|batch|ahead)\\b|[;(]");
    private static final Pattern NAMES_EVENT = Pattern.compile("(?i)\\b(?:" + EVENT + "|report\\w*)\\b");
    /** Between a day and its own hour, as in "Monday (21st) 11 am" and "8 Sep (within 3 PM)". */
    private static final Pattern BEFORE_OWN_HOUR = Pattern.compile(
            "(?i) ?\\((?:\\d\\d?(?:st|nd|rd|th)\\),? ?)?(?:(?:within|by|before|till|until|up ?to|at) )?");
    /** After a day that no longer holds. */
    private static final Pattern TAKEN_BACK = Pattern.compile(
            "(?i) (?:(?:may|should|can|is|are|stands?|to|be|now|hereby) ){1,3}(?:ignored|disregarded|withdrawn|cancell?ed|void|no longer)\\b");

    private static final int LEAD_IN = 220;
    private static final int MOST_MENTIONS = 12;

    /**
     * @param certain nothing else in the sentence may alter it
     * @param revised the sentence says that it replaces another
     */
    record Found(DateMention moment, boolean certain, boolean revised, String sentence) {
        String asWritten() {
            return (certain && moment.doubtful()
                            ? sentence.substring(moment.start(), moment.end())
                            : sentence.substring(moment.start()))
                    .replaceFirst("[\\s.]+$", "");
        }
    }

    List<Found> in(String sentence) {
        List<DateMention> all =
                moments.in(sentence).stream().limit(MOST_MENTIONS).toList();
        StringBuilder masked = new StringBuilder(sentence);
        List<Found> found = new ArrayList<>();
        for (int at = 0; at < all.size(); at++) {
            DateMention moment = all.get(at);
            String before = masked.substring(Math.max(0, moment.start() - LEAD_IN), moment.start());
            boolean aside = ASIDE.matcher(before).find()
                    || TAKEN_BACK.matcher(sentence.substring(moment.end())).lookingAt();
            if (!aside
                    && (ACT_BY.matcher(before).find() || NAMED.matcher(before).find())
                    && !SOMETHING_ELSE.matcher(before).find()) {
                boolean moved = at + 1 < all.size()
                        && movedTo(
                                sentence.substring(moment.end(), all.get(at + 1).start()));
                if (moved) {
                    DateMention next = all.get(++at);
                    moment = next.day() != null
                            ? next
                            : next.with(new DateMention(
                                    moment.day(), null, null, moment.zone(), next.start(), next.end(), moment.basis()));
                }
                found.add(checked(
                        moment,
                        all.subList(at + 1, all.size()),
                        sentence,
                        moved || REVISED.matcher(before).find(),
                        before.matches("(?is).*(?:from |" + WINDOW + ")") && !moved));
            }
            masked.replace(moment.start(), moment.end(), (aside ? "~" : "#").repeat(moment.end() - moment.start()));
        }
        return found;
    }

    /** Whether these words between two moments make the second replace the first. */
    static boolean movedTo(String between) {
        return between.matches(
                "(?i)[ ,\"”]*(to|till|until|as|read)\\b[ a-z,\"“]{0,12}|(?!.*\\bnot\\b).{0,40}\\b(extended|moved|changed|revised|rescheduled|p(ost|re)poned|shifted|advanced|now|read as)\\b(?!.*\\b"
                        + EVENT + "\\b).{0,25}");
    }

    private static Found checked(
            DateMention moment, List<DateMention> later, String sentence, boolean revised, boolean onlyOpens) {
        String after = sentence.substring(
                moment.end(), later.isEmpty() ? sentence.length() : later.get(0).start());
        boolean laterIsOther = later.isEmpty()
                || OTHER_MATTER.matcher(after).find()
                || ASIDE.matcher(after).find();
        boolean understood = WordMatcher.of(after).stream().allMatch(Vocabulary::looksOrdinary);
        boolean hourFollows =
                moment.time() == null && !later.isEmpty() && later.get(0).day() == null;
        if (hourFollows && (!laterIsOther || BEFORE_OWN_HOUR.matcher(after).matches())) {
            return new Found(moment.with(later.get(0)), understood || after.length() < 15, revised, sentence);
        }
        String around = after.replaceFirst("(?i)\\b" + EVENT + "\\b.*|https?:.*", "");
        boolean vague = moment.time() == null
                && (VAGUE_HOUR.matcher(around).find()
                        || (hourFollows && !NAMES_EVENT.matcher(after).find())
                        || (!revised
                                && VAGUE_HOUR
                                        .matcher(sentence.substring(Math.max(0, moment.start() - 25), moment.start()))
                                        .find()));
        boolean dayElsewhere = moment.day() == null
                && !around.matches(
                        "(?i)\\W*((sharp|positively|without fail|only)\\W*)*((at|in|using|via|through|to|for|and|or|so)\\b.*)?");
        boolean moves = around.matches("(?i).*\\b(extended|postponed|advanced) by\\b.*");
        return new Found(
                moment,
                !onlyOpens
                        && !vague
                        && !dayElsewhere
                        && !moves
                        && (laterIsOther || (understood && !after.matches("(?i)\\W*or\\W*"))),
                revised,
                sentence);
    }
}
