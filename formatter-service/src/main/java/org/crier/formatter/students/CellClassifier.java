package org.crier.formatter.students;

import java.util.Locale;
import java.util.regex.Pattern;
import org.crier.telegram.text.Html;

/** What a cell of a student list holds, judged by its shape. */
final class CellClassifier {
    static final Pattern MAIL = Pattern.compile(
            "(?<![\\w.+-])[\\w.+-]{1,64}(?:@| @ (?=[a-z])| ?\\[at] ?| ?\\(at\\) ?)[\\w-]{1,63}(?:\\.[\\w-]{1,63}){0,4}\\.[A-Za-z]{2,20}");
    /** Twelve digits of a college, a year, a branch and a seat. They may begin as a mobile number with its country code does. */
    private static final String REGISTER_NUMBER = "\\d{4}2\\d(?:1[01]|2[04])\\d[0-3]\\d\\d\\b";

    static final Pattern PHONE = Pattern.compile(
            "(?<![\\w+])(?!" + REGISTER_NUMBER
                    + ")(?:\\+\\d[\\d ()-]{7,15}\\d|(?:0|91[ -]?)?[6-9](?:\\d{4}[ -]?\\d{5}|\\d{2}[ -]\\d{3}[ -]\\d{4})|0\\d{2,4}[ -]\\d{6,8})(?!\\w)");

    /** Letters and digits, perhaps in groups: {@code 1RV21CS045}, {@code 2021/CS/045}, {@code CB.EN.U4CSE21045}. */
    static final String CODE =
            "(?:[A-Z]{2}\\.){0,2}[A-Za-z\\d]{1,18}(?:/[A-Za-z\\d]{1,10}){0,4}(?:-[A-Z\\d]{1,6}(?=-\\d|-[A-Z]{1,5}-\\d)|-\\d{1,5}\\b){0,4}";

    /** How much a value looks like an enrollment number. A portal's own ids are {@code POSSIBLE}. */
    enum Likeness {
        NONE,
        POSSIBLE,
        LIKELY,
        CERTAIN;

        boolean atLeast(Likeness other) {
            return compareTo(other) >= 0;
        }
    }

    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\p{M}.'’-]*(?: [\\p{L}\\p{M}.'’-]+){0,5}");
    /** A name is in one script, so words in two are part of a sentence. */
    private static final Pattern TWO_SCRIPTS = Pattern.compile("(?=.*\\p{IsLatin}).*[\\p{L}&&\\P{IsLatin}].*");

    private static final Pattern NO_NAME = Pattern.compile(
            "(?i)\\b(the|and|for|of|to|at|on|is|are|has|have|be|by|your|all|no|not|yes|please|note|dear|contact|call|phone|mobile"
                    + "|whatsapp|helpline|id|code|passcode|password|pin|number|ref|reference|account|meeting|inr|rs|ctc|salary|package|stipend|prizes?"
                    + "|placements?|office|officer|cell|regards|rgds|thanks|best|besties|congratulations|team|students?|candidates?|list|name"
                    + "|test|interview|round|venue|date|time|lab|room|hall|role|engineer|developer|analyst|intern|trainee|consultant|associate|manager"
                    + "|resume|card|laptop|selected|shortlisted|waitlisted|waitlist|present|absent|male|female|university|institute|college|campus"
                    + "|[bm]\\.? ?tech|mca|bca|mba|cse|ece|it|computer|engineering|technology)\\b");

    private static final Pattern ONE_CODE = Pattern.compile(CODE);
    /** Dates, academic years, hours and sums. */
    private static final Pattern NO_STUDENT = Pattern.compile(
            "(?i)\\d{1,2}(?:[/-]\\d{1,2}[/-]|[/-]?(?:st|nd|rd|th)?(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[/-]?)(?:\\d\\d|20\\d\\d)|20\\d\\d[/-]\\d\\d?[/-]\\d\\d?|.*20\\d\\d-(?:20)?\\d\\d(?:/.*)?|\\d{1,6}[/-]\\d{1,6}"
                    + "|(?:rs|inr)\\d+|\\d+/?(?:pm|pa|month|year|hrs|inr|lpa)|\\d{1,5}k|[a-z]+[/-]?20\\d\\d[/-]\\d");
    /** Words of a result, which are never part of a name. */
    static final Pattern RESULT = Pattern.compile(
            "(?i)\\b(?:not|(?:un|de|non)?selected|shortlisted|wait ?list(?:ed)?|waiting|(?:dis)?qualified|cleared|(?:in)?eligible|rejected|eliminated|regret(?:ted)?|fail(?:ed)?|pass(?:ed)?|debarred"
                    + "|withdrawn|revoked|removed|dropped|cancell?ed|unsuccessful|absent|pending|(?:on )?hold|stand ?by|reserve|offered|placed|hired?)\\b");

    private static final Pattern EIGHT_DIGITS = Pattern.compile("(99)?\\d{8}");
    /** It begins with a year of admission, and is not round like a salary. */
    private static final Pattern SEVEN_DIGITS_FROM_A_YEAR = Pattern.compile("(?:1[89]|2\\d|3[0-5])\\d\\d(?!000)\\d{3}");

    private static final Pattern DIGITS = Pattern.compile("(?i)[\\d ,/+-]*\\d{7}[\\d ,/+-]*|\\d\\.\\d+e\\+?\\d+");
    private static final Pattern LAB = Pattern.compile("(?i)(cl|lab)[ -]?\\d\\w{0,5}");
    private static final Pattern GROUPED =
            Pattern.compile("\\d{2,4}[/-][A-Z]{2,5}[/-]\\d{2,4}|[A-Z]{2,5}[/-]\\d{2,4}[/-]\\d{2,4}");
    private static final Pattern LONE_MARK = Pattern.compile("(?<!\\S)[.-](?!\\S)");
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern WORD = Pattern.compile("\\p{L}{2,}");

    private CellClassifier() {}

    static Likeness likeness(String value) {
        // A second campus puts 99 in front of the eight digits, which would otherwise pass for a mobile number.
        if (EIGHT_DIGITS.matcher(value).matches() && !value.endsWith("00000")) {
            return Likeness.CERTAIN;
        }
        if (value.length() < 5
                || value.length() > 20
                || !ONE_CODE.matcher(value).matches()
                || PHONE.matcher(value).matches()) {
            return Likeness.NONE;
        }
        long digits = value.chars().filter(Character::isDigit).count();
        if (digits == value.length()) {
            return digits >= 9 || SEVEN_DIGITS_FROM_A_YEAR.matcher(value).matches()
                    ? Likeness.LIKELY
                    : Likeness.POSSIBLE;
        }
        boolean grouped = GROUPED.matcher(value).matches();
        boolean other = NO_STUDENT.matcher(value).matches() && !value.matches("\\d\\d[A-Z]{3}20\\d\\d");
        return (digits >= 5 || grouped) && !other ? Likeness.LIKELY : Likeness.NONE;
    }

    static boolean name(String value) {
        return value.length() <= 60
                && NAME.matcher(value).matches()
                && !TWO_SCRIPTS.matcher(value).matches()
                && !NO_NAME.matcher(value).find()
                && !RESULT.matcher(value).find();
    }

    /** Whether it has a word that no name has. */
    static boolean excludesName(String value) {
        return NO_NAME.matcher(value).find();
    }

    static boolean contact(String value) {
        return MAIL.matcher(value).find() || PHONE.matcher(value).find();
    }

    /** A way to reach or to look up the student, which nobody else needs. */
    static boolean personal(String value) {
        if (value.chars().noneMatch(letter -> Character.isDigit(letter) || letter == '.')) {
            return false;
        }
        return contact(value) || DIGITS.matcher(value).matches();
    }

    /** The label of a column that has no heading. */
    static String label(String value) {
        return LAB.matcher(value).matches() ? "Lab" : "";
    }

    /** Lists mix capitals and lower case; one style is easier to scan. */
    static String tidyName(String name) {
        String words =
                SPACES.matcher(LONE_MARK.matcher(name).replaceAll(" ").strip()).replaceAll(" ");
        return WORD.matcher(Html.shorten(words, 80)).replaceAll(word -> {
            String lower = word.group().toLowerCase(Locale.ROOT);
            boolean shouted = word.group().equals(word.group().toUpperCase(Locale.ROOT));
            return shouted ? word.group().charAt(0) + lower.substring(1) : word.group();
        });
    }
}
