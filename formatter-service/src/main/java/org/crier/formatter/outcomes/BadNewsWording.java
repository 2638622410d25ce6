package org.crier.formatter.outcomes;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads rejections, withdrawals and waiting lists. What it misses is unknown, which is never good news. */
final class BadNewsWording {
    private static final String SUCCESS =
            "(?:selected|shortlisted|qualif(?:y|ied)|clear(?:ed)?|pass(?:ed)?|eligible|successful|recommended|considered|chosen|hired?|offer(?:ed)?|placed|ma[dk]e (?:it|the)|through"
                    + "|(?:move|moved|moving|take|taken|go|going) (?:forward|ahead|further)|proceed(?:ing)?|progress(?:ed|ing)?|advanced?|qualifying|(?:meet|fulfil+) the|honou?r)";
    private static final Pattern DENIED = Phrases.words(
            "(?:not|no(?= (?:hire|offer))|no longer|unable to|failed to|none of (?:them|\\w+ \\w+))(?! yet| only)(?: \\w+){0,4}? "
                    + SUCCESS);
    private static final Pattern REMOVED = Phrases.words(
            "rejected|rejects?|rejections?(?= list|\\W*$)|eliminated|disqualified|debarred|barred|blacklisted|ineligible|unsuccessful|removed|dropped|struck off|deleted|excluded|de ?selected"
                    + "|failed(?! to)|fail(?=\\W*$)|^\\W*regret(?:ted|s)?(?=\\W*$)|fell short|knocked out|(?<!signed )out of the (?:process|drive|race)|no further part|better luck");
    private static final Pattern TAKEN_BACK = Phrases.words(
            "withdr[ae]wn?|withdrawal|revoked?|revocation|rescinded|cancell?ed|cancellation|retracted|terminated|annulled|taken back|void");
    private static final Pattern OF_A_STUDENT =
            Phrases.words("offers?|ppos?|candidatures?|selections?(?! process)|appointments?|lois?|letters?");
    private static final Pattern WAITING = Phrases.words(
            "waitlist\\w*|waiting list|^\\W*waiting(?=\\W*$)|wl|on hold|^\\W*hold(?=\\W*$)|standby|in reserve|reserve(?= (?:list|panel|candidates?)|\\W*$)");
    /** Bad, or a sign that the list is not what it seems; not enough to say that a student is out. */
    private static final Pattern WORRYING = Phrases.words(
            "regret(?! the| any)\\w*|unfortunate\\w*|rejections?|sorry|sadly|absent\\w*|defaulters?|disciplinary|malpractice|unfair|cheating|plagiarism|penalt\\w+|declined|opted out|backed out"
                    + "|ignore|disregard|erroneous\\w*|in error|mistake\\w*|wrong\\w*|incorrect\\w*|inadvertent\\w*|invalid\\w*|supersede\\w*|fake|draft|tentative|not final|suspended|withheld|scrapped|called off"
                    + "|(?:not|no longer)(?: \\w+){0,3} (?:attend|appear|come|report|turn up|sit|valid|stands?|allowed|permitted)");
    /** What is rejected or not cleared may be a paper, not a student. */
    private static final Pattern PAPERWORK = Phrases.words(
            "dues|fees?|payments?|photos?|photographs?|documents?|forms?|uploads?|files?|certificates?|links?|requests?|charges?|ban");

    private static final Pattern REASON = Pattern.compile(
            ",? \\b(?:due to|owing to|because|since (?:they|he|she)|on account of|as they|for (?:not|\\w+ing))\\b.*");
    private static final Pattern CONTRAST = Phrases.words(
            "but|now|earlier|previously|instead|in place of|in error|mistake\\w*|reinstated|restored|lifted|except|other than");
    private static final Pattern GOOD_BESIDE = Pattern.compile(
            "(?<!who |not |none of them )\\b(?:are|is|have been|has been) (?:\\w+ly |now |also )?(?:selected|shortlisted|qualified)\\b|(?<!not )\\b(?:selected|shortlist(?:ed)?|selects|qualified)(?: students| candidates)? ?(?:and|or|&|/|\\+|with)(?! (?:will|are|have|were))"
                    + "|(?:\\band|\\bor|&|/) ?(?:selected|shortlisted)|(?<!who )\\bha(?:ve|s) (?:(?:received|got|accepted) (?:an )?offers?|been (?:placed|offered)(?! on))");

    private BadNewsWording() {}

    /** @param text in normal form */
    static Optional<Verdict> in(String text) {
        String claim = REASON.matcher(text).replaceFirst("");
        boolean takenBack = Phrases.has(TAKEN_BACK, claim) && Phrases.has(OF_A_STUDENT, claim);
        boolean out = takenBack || Phrases.has(DENIED, claim) || Phrases.has(REMOVED, claim);
        boolean waiting = Phrases.has(WAITING, claim);
        if (!out && !waiting) {
            return Stream.of(WORRYING, TAKEN_BACK, REMOVED, DENIED, WAITING).anyMatch(words -> Phrases.has(words, text))
                    ? Optional.of(Verdict.TROUBLING)
                    : Optional.empty();
        }
        boolean unsure = (out && waiting)
                || Stream.of(Phrases.CONDITION, CONTRAST, GOOD_BESIDE, PAPERWORK)
                        .anyMatch(words -> Phrases.has(words, claim))
                || Stream.of(REMOVED, TAKEN_BACK, WAITING).anyMatch(words -> negated(words, claim))
                || claim.contains("?")
                || (waiting
                        && claim.matches(
                                ".*\\b(?:from|off) the (?:waitlist|waiting).*|.*\\b(?:drive|process|interviews?|test) (?:\\w+ ){0,3}on hold.*"));
        return Optional.of(unsure ? Verdict.TROUBLING : out ? Verdict.OUT : Verdict.WAITLISTED);
    }

    static boolean withdrawsOffer(String text) {
        return (Phrases.has(TAKEN_BACK, text)
                        && text.matches(".*\\b(?:offers?|ppos?|selection|appointments?|lois?)\\b.*"))
                || text.matches(".*\\b(?:not|no longer|unable)\\b.{0,30}\\bhonou?r\\b.{0,20}\\boffers?\\b.*");
    }

    private static boolean negated(Pattern words, String text) {
        return words.matcher(text)
                .results()
                .anyMatch(found -> Phrases.has(
                        Phrases.NEGATION,
                        text.substring(0, found.start())
                                .replaceFirst(".*(?:,|\\band\\b|\\bwho (?:\\w+ ){0,2}not\\b)", "")));
    }
}
