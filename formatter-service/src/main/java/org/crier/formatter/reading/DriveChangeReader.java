package org.crier.formatter.reading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.crier.formatter.markup.Sentences;
import org.crier.formatter.markup.Vocabulary;
import org.crier.formatter.markup.WordMatcher;
import org.crier.model.notice.DriveChange;
import org.jspecify.annotations.Nullable;

/** Reads what a notice does to its drive. A change must be stated as a fact, and of the drive or of a round. */
public final class DriveChangeReader {
    private static final String DRIVE =
            "drives?|recruitment|hiring|process|visit|requisition|openings?|positions?|roles?|postings?|jobs?|internships?|opportunity|vacanc(?:y|ies)";
    private static final String ROUND =
            "tests?|exams?|assessments?|interviews?|rounds?|ppt|talk|discussions?|gds?|oa|pis?|session|webinar|workshop|hackathon";
    private static final String DEADLINE =
            "deadline|last date|closing (?:date|time)|date|reg(?:istrations?|n)|applications?|window";
    private static final String OTHER =
            "offers?|candidatures?|flights?|trains?|bus|class(?:es)?|lectures?|links?|slots?|leave|holidays?|cheques?|results?|(?:short)?list|selections?(?! process)|joining|onboarding";
    private static final Pattern SUBJECT =
            Pattern.compile("\\b(?:(" + DRIVE + ")|(" + ROUND + ")|(" + DEADLINE + ")|(" + OTHER + "))\\b");
    private static final Pattern VERB = Pattern.compile(
            "\\b(?:(cancell?ed|cancell?ation|cancels|called off|scrapped|annulled|withdrawn|withdraws|pulled out(?: of)?|backed out|not (?:be )?(?:to )?(?:going|go|proceed|proceeding) (?:ahead )?with|(?:not|no longer) (?:be )?(?:visiting|coming to campus|hiring))"
                    + "|(postpone[ds]|postponement|deferred|on hold|in abeyance|put off|suspended|paused|not (?:be held|happening|take place|be conducted))"
                    + "|(re-?scheduled|rescheduling(?= of)|preponed|moved to|shifted to|advanced to|will now|(?:is|shall) now|(?:been|is) (?:changed|revised)|(?:revised|new) (?:schedule|date|time|timings?|slot)|change (?:in|of) (?:schedule|date|time))"
                    + "|(extended|extension|re-?opened|kept open)|(corrigendum|correction|erratum|addendum|amendment|read as|(?:revised|new|changed?) (?:deadline|last date|eligibility|criteria|ctc)))\\b");
    private static final Pattern UNSURE = Pattern.compile(
            "\\?|\\b(?:if|unless|in case|may(?= (?:be|get|have|also))(?! be read)|might|could|can be|likely|right to|rumou?rs?|purported|fake|whether|(?:stating|message|news|saying) that|policy|otherwise|else|failing|liable|earlier (?:cancell?ed|postponed)|(?:was|were|had been) (?:\\w+ )?(?:cancell?ed|postponed))\\b");
    private static final Pattern DENIED_BEFORE = Pattern.compile(
            "(?:\\b(?:not|no|never|neither|nor|cannot|without)|n['’]t)(?: \\w+){0,3} $|\\b(?:will|shall|would) (?:\\w+ )?(?:be|stand|get) $");
    private static final Pattern DENIED_AFTER = Pattern.compile(" (?:nahi|nahin|is (?:false|withdrawn|revoked))\\b");
    private static final Pattern ACADEMIC = Pattern.compile(
            "\\b(?:(?:mid|end)[ -]?(?:term|sem\\w*)|semester|internal|university|class|unit) (?:exam|test|assessment)");
    private static final Pattern RESUMED =
            Pattern.compile("\\b(?:resumed?|reinstated|restored|back on|as (?:scheduled|planned|notified))\\b");
    private static final Pattern ON_AGAIN = Pattern.compile("\\b(?:resumed|reinstated|restored|back on)\\b");
    private static final Pattern NOT_YET = Pattern.compile("\\b(?:once|when|until|till|after|before|yet)\\b");

    /** A change for some students only is none of the drive's. */
    private static final Pattern FOR_SOME = Pattern.compile(
            "\\bonly\\b|\\bexcept\\b|\\b(?:for|of) (?:the )?(?:following|below|these|\\w+ (?:students|branch|candidates))\\b(?<!all students)|\\[…]");

    record Found(DriveChange change, String words) {}

    private DriveChangeReader() {}

    /** Whether the text says that a drive is on again. */
    public static boolean resumes(String wording) {
        return Sentences.of(wording.lines().toList()).stream()
                .map(sentence -> sentence.toLowerCase(Locale.ROOT))
                .filter(text -> asserts(text) && !NOT_YET.matcher(text).find())
                .anyMatch(text -> ON_AGAIN.matcher(text)
                        .results()
                        .anyMatch(verb -> !denied(text, verb)
                                && subject(text, verb)
                                        .filter(noun -> noun.group(1) != null)
                                        .isPresent()));
    }

    /** Whether these words state anything as a fact, which a question, a condition or a denial does not. */
    public static boolean asserts(String words) {
        String text = words.toLowerCase(Locale.ROOT);
        return !UNSURE.matcher(text).find() && VERB.matcher(text).results().noneMatch(verb -> denied(text, verb));
    }

    /**
     * @param lines the title, then the body
     * @param aboutStudents sentences such as "On hold" that give students their outcome
     */
    static Optional<Found> read(List<String> lines, @Nullable String company, Set<String> aboutStudents) {
        List<Found> found = new ArrayList<>();
        boolean callOffDenied = false;
        for (String sentence : Sentences.of(lines).stream()
                .filter(each -> !aboutStudents.contains(each))
                .toList()) {
            String text = sentence.toLowerCase(Locale.ROOT);
            for (MatchResult verb : VERB.matcher(text).results().toList()) {
                Optional<DriveChange> change = change(text, verb, company);
                boolean callsOff = change.filter(DriveChange::callsOff).isPresent();
                if (callsOff
                        && (FOR_SOME.matcher(text).find()
                                || RESUMED.matcher(text).find())) {
                    callOffDenied = true;
                } else if (denied(text, verb)) {
                    // "The test is postponed; the drive is not cancelled" denies only the second.
                    found.removeIf(earlier -> change.equals(Optional.of(earlier.change()))
                            && !text.matches(".*\\b(?:further|again|will|shall)\\b.*"));
                } else if (!UNSURE.matcher(text).find()) {
                    change.ifPresent(kind -> found.add(new Found(kind, sentence)));
                }
            }
        }
        boolean denied = callOffDenied;
        boolean ofRound = found.stream()
                .anyMatch(each -> each.change().callsOff() && !each.change().haltsDrive());
        // Where the title says "drive" and the body names a round, the smaller change is the certain one.
        return found.stream()
                .filter(each -> !(denied && each.change().callsOff()))
                .filter(each ->
                        !(ofRound && each.change().haltsDrive() && each.words().equals(lines.get(0))))
                .min(Comparator.comparing(Found::change));
    }

    private static boolean denied(String text, MatchResult verb) {
        return DENIED_BEFORE
                        .matcher(text.substring(Math.max(0, verb.start() - 50), verb.start()))
                        .find()
                || DENIED_AFTER.matcher(text.substring(verb.end())).lookingAt();
    }

    private static Optional<DriveChange> change(String text, MatchResult verb, @Nullable String company) {
        if (verb.group(5) != null) {
            return Optional.of(DriveChange.CORRECTED);
        }
        if (ACADEMIC.matcher(text).region(0, verb.start()).find()
                && !text.matches(".*\\b(?:due to|owing to|because|in view of|clash\\w*)\\b.*")) {
            return Optional.empty();
        }
        Optional<MatchResult> subject = subject(text, verb);
        boolean ofCompany = subject.isEmpty()
                && (text.matches("\\W*(?:(?:drive )?status\\W+)?" + Pattern.quote(verb.group()) + "\\W*")
                        || (company != null
                                && WordMatcher.contain(text, company)
                                && WordMatcher.of(text.replace(verb.group(), "")
                                                .replace(company.toLowerCase(Locale.ROOT), ""))
                                        .stream()
                                        .allMatch(Vocabulary::plain)));
        boolean drive =
                ofCompany || subject.filter(noun -> noun.group(1) != null).isPresent();
        boolean round = subject.filter(noun -> noun.group(2) != null).isPresent();
        boolean deadline = subject.filter(noun -> noun.group(3) != null).isPresent();
        if (verb.group(4) != null) {
            return deadline || ofCompany ? Optional.of(DriveChange.EXTENDED) : Optional.empty();
        }
        if (deadline && verb.group(1) == null && text.matches(".*\\b(?:deadline|last date|closing)\\b.*")) {
            return Optional.of(DriveChange.CORRECTED);
        }
        if (verb.group(3) != null) {
            return drive || round || (subject.isEmpty() && verb.group().matches(".*(?:schedul|date|tim).*"))
                    ? Optional.of(DriveChange.RESCHEDULED)
                    : Optional.empty();
        }
        boolean cancelled = verb.group(1) != null;
        if (drive
                && !(verb.group().startsWith("withdr")
                        && text.matches(".*\\b(?:offers?|students?|candidates?|applications?)\\b.*"))) {
            return Optional.of(cancelled ? DriveChange.CANCELLED : DriveChange.POSTPONED);
        }
        return round && !verb.group().startsWith("withdr")
                ? Optional.of(cancelled ? DriveChange.ROUND_CANCELLED : DriveChange.ROUND_POSTPONED)
                : Optional.empty();
    }

    /** In "the test for the Analyst role is cancelled" it is the test; in "has cancelled its drive", what follows. */
    private static Optional<MatchResult> subject(String text, MatchResult verb) {
        String before = text.substring(0, verb.start())
                .replaceFirst(
                        ".*(?:[;|]|\\b(?:so|hence|therefore|that|but)\\b|(?:^|\\W)(?:due to|owing to|as|since|because)\\b[^,]*,)(?=.*\\w)",
                        "");
        boolean active = before.matches(".*\\b(?:has|have|to) (?:\\w+ly )?|\\W*")
                || verb.group().matches(".*(?:tion|ment|sion|with|s)");
        Optional<MatchResult> after = head(text.substring(verb.end()));
        return active && after.isPresent()
                ? after
                : head(before.replaceFirst(".*(?:[:–]| - |, (?=the ))(?=.*" + SUBJECT.pattern() + ")", ""));
    }

    /** The last noun of the first phrase that has one: "hiring test" is a test, "test of the drive" too. */
    private static Optional<MatchResult> head(String words) {
        return Pattern.compile("\\b(?:of|for|on|in|at|by|to|due|is|are|has|have|scheduled)\\b|[,.(]")
                .splitAsStream(words)
                .flatMap(phrase -> SUBJECT.matcher(phrase).results().reduce((first, next) -> next).stream())
                .findFirst();
    }
}
