package org.crier.formatter.reading;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crier.telegram.text.Html;

/** The titles that the placement portal generates. */
final class PortalTitleReader {
    private static final String PROFILE = " - (.+?)['’]s Job Profile ?[-:] ?(.+)";
    private static final String STAGE = " for Stage (\\d{1,3}) ?\\((.*?)\\) of (.+['’]s .+)";
    private static final Pattern POSTING = Pattern.compile("(?i)Open for applications" + PROFILE);
    private static final Pattern NEW_DEADLINE =
            Pattern.compile("(?i)Deadline for Applications (?:changed|extended|updated)" + PROFILE);
    private static final Pattern STAGE_LIST = Pattern.compile("(?i)Shortlist (?:published|updated)" + STAGE);
    private static final Pattern FINAL_LIST = Pattern.compile("(?i)Final shortlist for (.+['’]s .+)");
    private static final Pattern SESSION =
            Pattern.compile("(?i)(?:Venue and Date|Venue|Date) (?:published|updated|changed)" + STAGE);
    private static final Pattern PROFILE_CHANGE = Pattern.compile("Updates in (.+?) of (?!Visit\\b)(.+) at (.+)");
    private static final Pattern CYCLE = Pattern.compile("(?i)Placement cycle .+ - Open for registrations");

    /** The company's possessive is the last one, not counting those of roles such as "Founder's Office". */
    private static final Pattern POSSESSIVE = Pattern.compile(
            "(?i)(.+)(?<!\\b(?:founder|ceo|cto|coo|md|director|chairman|president|master|bachelor|women))['’]s (.+)");

    private PortalTitleReader() {}

    /** Adds what the title says to the facts. */
    static PortalTemplate read(String typed, FactsBuilder builder) {
        String title = typed.replaceAll("\\s+", " ");
        Matcher match = POSTING.matcher(title);
        if (match.matches() || match.usePattern(NEW_DEADLINE).matches()) {
            builder.company = match.group(1);
            builder.role = match.group(2);
            return match.pattern().equals(POSTING) ? PortalTemplate.POSTING : PortalTemplate.NEW_DEADLINE;
        }
        if (match.usePattern(STAGE_LIST).matches() || match.usePattern(SESSION).matches()) {
            builder.stageNumber = Integer.valueOf(match.group(1));
            builder.stage = stageName(match.group(2));
            drive(match.group(3), builder);
            return match.pattern().equals(SESSION) ? PortalTemplate.SESSION : PortalTemplate.STAGE_LIST;
        }
        if (match.usePattern(FINAL_LIST).matches()) {
            builder.finalRound = true;
            drive(match.group(1), builder);
            return PortalTemplate.FINAL_LIST;
        }
        if (match.usePattern(PROFILE_CHANGE).matches()) {
            builder.role = match.group(2);
            builder.company = match.group(3);
            return PortalTemplate.PROFILE_CHANGE;
        }
        return CYCLE.matcher(title).matches() ? PortalTemplate.CYCLE : PortalTemplate.FREE_TEXT;
    }

    static String stageName(String typed) {
        return Html.shorten(typed.strip().replaceFirst("\\.$", "").replace(" )", ")"), 100);
    }

    private static void drive(String companysRole, FactsBuilder builder) {
        Matcher parts = POSSESSIVE.matcher(companysRole);
        String[] halves =
                parts.matches() ? new String[] {parts.group(1), parts.group(2)} : companysRole.split("['’]s ", 2);
        builder.company = halves[0];
        builder.role = halves[halves.length - 1];
    }
}
