package org.crier.formatter.outcomes;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crier.formatter.markup.WordMatcher;

/**
 * Reads good news. It must be asserted, and every other word of the statement must be plain or a name, so that a word
 * which nobody foresaw cannot reverse it unseen.
 */
final class GoodNewsWording {
    private static final String TO_A_ROUND = "(?= (?:for|to|in|into|at)\\b[^,;]{0,60}?\\b" + Phrases.ROUND + "\\b)";
    private static final Pattern OFFERED = Phrases.words(
            "placed|hired|recruited|offered|appointed|pleased to appoint|recommended for appointment|finally selected|final (?:selects?|selections?)|confirm the selection of"
                    + "|(?:received|bagged|secured|got|extend(?:ed)?|released?|rolled out|made|given|accepted)(?: \\w+){0,4}? (?:offers?|ppos?|placements?)|offers? (?:released|extended|made|issued|confirmed)"
                    + "|^\\W*(?:\\w+ )?(?:offers?|ppos?)(?=\\W*(?:" + Phrases.NAMED
                    + "\\W*)?$| from| by| at)|^\\W*hire(?=\\W*$)");
    private static final Pattern GOES_ON =
            Phrases.words("shortlisted|qualified|cleared|passed|made the cut|secured (?:a )?places?" + TO_A_ROUND
                    + "|(?:eligible|invited|called|through|in|made it|promoted|admitted|(?:advance|move|proceed|progress)(?:s|d|ed|es)?|advancing|moving|proceeding|go(?:es)?(?: on)?)(?: (?:forward|ahead|on))?(?= (?:for|to)\\b)"
                    + TO_A_ROUND);
    private static final Pattern CHOSEN = Phrases.words("selected|selects|chosen|picked|handpicked");
    private static final Pattern LIST = Pattern.compile(
            "(?<!\\b(?:for|to|of|from|before|on|about) (?:the )?)\\bshortlists?\\b(?! (?:comes?|will|follows|after)\\b)");

    private static final Pattern NOT_YET = Pattern.compile(
            "\\bre (?:test|exam|interview)|\\b(?:\\d+|one|two|three|four|five|six|seven|eight|nine|ten) (?:of|from|among\\w*) (?:the )?(?:following|below|these|them)|\\balready (?:placed|offered)|\\b(?:be|(?<!on |for )being|get|to)(?: \\w+ly)? (?:selected|shortlisted|qualified|cleared|passed|chosen|picked|placed|hired|recruited|offered|eligible|invited|called)\\b|\\?"
                    + "|\\b(?:for|of|to|with) (?:the )?(?:selected|shortlisted|placed|qualified) (?!" + Phrases.PEOPLE
                    + "\\b)|\\b(?:for|to|with) (?:the )?(?:selected|shortlisted|placed) .*\\b(?:following|below)\\b");
    private static final Pattern PURPOSE = Pattern.compile("^ (?:for|to|as|an?|in|on|under) ");
    private static final Pattern ROUND = Phrases.words(
            Phrases.ROUND + "(?! (?:engineer|analyst|trainee|intern|consultant|associate|manager|executive))");
    private static final Pattern AHEAD = Pattern.compile(
            "^(?:(?!\\b(?:after|in|post|based|following|through)\\b).)*?\\b(?:for|to|an?) (?:(?!after|based)\\w+ ){0,5}?"
                    + ROUND.pattern());
    private static final Pattern KNOWN_PURPOSE =
            Phrases.words(Phrases.ROUND + "|" + Phrases.JOB + "|company|drive|process|event|lpa|ctc|package");

    private GoodNewsWording() {}

    /** @param clause as written, without any instruction that follows it */
    static Optional<Verdict> in(String clause) {
        String text = Phrases.normal(clause);
        if (Phrases.has(NOT_YET, text) || Phrases.has(Phrases.NEGATION, text) || Phrases.has(Phrases.CONDITION, text)) {
            return Optional.empty();
        }
        for (Pattern wording : List.of(OFFERED, CHOSEN, GOES_ON, LIST)) {
            Matcher found = wording.matcher(text);
            if (found.find()) {
                String after = text.substring(found.end());
                boolean understood = PlainWording.covers(clause, WordMatcher.of(found.group()))
                        && (!Phrases.has(PURPOSE, after)
                                || Phrases.has(KNOWN_PURPOSE, after)
                                || (wording.equals(OFFERED) && !after.matches(" (?:on|under) \\D.*")));
                return understood ? Optional.of(verdict(wording, after)) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    private static Verdict verdict(Pattern wording, String after) {
        if (wording.equals(GOES_ON) || wording.equals(LIST) || Phrases.has(AHEAD, after)) {
            return Verdict.THROUGH;
        }
        return wording.equals(OFFERED) || after.matches(".*\\b(?:as|for) .*\\b" + Phrases.JOB + "\\b.*")
                ? Verdict.SELECTED
                : Verdict.CHOSEN;
    }
}
