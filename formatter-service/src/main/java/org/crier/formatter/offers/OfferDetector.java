package org.crier.formatter.offers;

import java.util.regex.Pattern;

/** Tells final offers from shortlists and further rounds by their words. */
final class OfferDetector {
    private static final String BEEN =
            "(?:(?:ha(?:ve|s)|having) (?:\\w+ ){0,2}been|are|is|were|was|got) (?:\\w+ly |also |now )?";
    private static final Pattern CERTAIN = Pattern.compile("(?i)\\b(?:" + BEEN + "(?:offered|placed|hired|recruited)"
            + "|(?:received|bagged|secured|got|extended|released|rolled out|made|given) (?:[\\w-]+ ){0,3}(?:offers?|ppos?|placements?)"
            + "|ha(?:s|ve) (?:\\w+ )?(?:offered|hired|recruited)|final(?:ly)? (?:select\\w*|offers?|placements?))\\b");
    private static final Pattern LIKELY = Pattern.compile("(?i)\\b(?:congrat\\w*|" + BEEN
            + "selected|ha(?:s|ve) (?:\\w+ )?selected|final results?|selected (?:students|candidates)(?! (?:will|would|shall|get))"
            + "|(?:placement|job|additional|more|new) offers?|offers? (?:from|by|at)|ppos?)\\b");
    private static final String STEP = "(?:rounds?|interviews?|tests?|assessments?|discussions?|gd|stage|assignments?)";
    private static final Pattern PENDING = Pattern.compile(
            "(?i)\\b(?:" + BEEN + "short-?listed|short-?listed (?:for|students|candidates) ?(?::|are|the|$)"
                    + "|(?:selected|qualified|eligible|invited|called|short-?listed|offered an?|appear|moved?|proceed) (?:for |to |in )?(?:[\\w-]+ ){0,3}"
                    + STEP + "(?! (?:held|conducted|engineer|analyst))"
                    + "|(?:next|further) " + STEP + "|" + STEP + " (?:will|shall|is scheduled|are scheduled))\\b");
    /** In "those who were shortlisted have been offered", the shortlist refers to an earlier round. */
    private static final Pattern OVERTAKEN = Pattern.compile(
            "(?i)\\bwho\\b[^.\\n]{0,150} ha(?:ve|s) been (?:offered|placed|hired)\\b(?! an? " + STEP + ")");

    private static final Pattern ANY_STEP = Pattern.compile("(?i)\\b" + STEP + "\\b(?! (?:engineer|analyst))");
    private static final Pattern LAST_STEP =
            Pattern.compile("(?i)\\b(?:final|all (?:the )?" + STEP + "|offers?|ppos?|been selected)\\b");
    private static final Pattern OTHER_SUBJECT = Pattern.compile(
            "(?i)(?<!final )\\bshort-?list|\\b(?:revoked|withdrawn|rescinded|cancell?ed|hackathon|scholarship|winners?|apply|register|registration)\\b");
    private static final Pattern NOT_PLACED =
            Pattern.compile("(?i)\\b(?:wait[ -]?list\\w*|on hold|not selected|rejected|declined)\\b");

    private OfferDetector() {}

    /**
     * @param opening the text before the first student, which says what the list is
     * @param labelled its sender or the model has called it an offer
     */
    static boolean announcesOffers(String title, String opening, String rest, boolean labelled) {
        String start = title + "\n" + opening;
        if (OTHER_SUBJECT.matcher(title).find()
                || PENDING.matcher(OVERTAKEN.matcher(start).replaceAll("")).find()) {
            return false;
        }
        String whole = start + "\n" + rest;
        boolean onlyAStep =
                ANY_STEP.matcher(start).find() && !LAST_STEP.matcher(start).find();
        return CERTAIN.matcher(whole).find()
                || ((labelled || LIKELY.matcher(whole).find())
                        && !onlyAStep
                        && !PENDING.matcher(rest).find());
    }

    /** Whether a heading or a status says that the students it covers have no offer yet. */
    static boolean holdsBack(String text) {
        return NOT_PLACED.matcher(text).find() || PENDING.matcher(text).find();
    }
}
