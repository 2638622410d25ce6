package org.crier.formatter.outcomes;

import java.util.ArrayList;
import java.util.List;

/** All that the rules know of what a list means. Any other wording is left to the model, or to the office. */
enum PhraseTable {
    /** It takes away a place or an offer, so words such as "shortlist" may stand beside it. */
    TAKEN_BACK(
            "removed from, dropped from, revoked, rescinded, withdrawn the offer, withdrawn the offers, offer withdrawn, offers withdrawn"),
    OUT("not selected, not shortlisted, not qualified, not qualify, not cleared, not clear, not passed, not pass, "
            + "not eligible, not recommended, not make it, rejected, reject, rejects, rejections, regrets, regret list, eliminated, disqualified, "
            + "debarred, ineligible, unsuccessful, failed, fail"),
    WAITLISTED("waitlisted, waitlist, waiting list, reserve list, reserve panel, standby"),
    OFFERED("final selects, final selection, final selections, finally selected, offered, offer, offers, ppo, ppos, "
            + "placed, hired, recruited, appointed"),
    /** It may be for a round or for the job, which the rest of the notice must tell. */
    CHOSEN("selected, selects, chosen"),
    GOES_ON("shortlisted, shortlist, shortlists, qualified, cleared, passed, pass"),
    /** It counts only before the name of a round. */
    CALLED("eligible, called, invited, advanced, advance, moved, move, proceed, through, made it");

    private final String phrases;

    PhraseTable(String phrases) {
        this.phrases = phrases;
    }

    /** A phrase that was found, with the words that follow it. */
    record Found(PhraseTable row, String phrase, String after) {}

    /** In the table's order. Each word counts for one phrase only, so "not selected" is not also "selected". */
    static List<Found> in(String normal) {
        List<Found> found = new ArrayList<>();
        String text = " " + normal + " ";
        for (PhraseTable row : values()) {
            for (String phrase : row.phrases.split(", ", -1)) {
                int at = text.indexOf(" " + phrase + " ");
                if (at >= 0) {
                    found.add(new Found(row, phrase, text.substring(at + phrase.length() + 1)));
                    text = text.replace(" " + phrase + " ", " _ ");
                }
            }
        }
        return found;
    }

    boolean bad() {
        return compareTo(WAITLISTED) <= 0;
    }
}
