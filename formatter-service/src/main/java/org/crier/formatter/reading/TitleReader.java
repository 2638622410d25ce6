package org.crier.formatter.reading;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Reads the role and the stage that a hand-written title names. */
final class TitleReader {
    private static final String JOB_WORD =
            "(?:Engineer|Developer|Analyst|Intern|Trainee|Consultant|Associate|Manager|Scientist|Designer|Executive|SDE)";
    private static final String CAPITALISED = "((?:\\p{Lu}[\\w/+#.&]* ){0,4}\\p{Lu}[\\w/+#&]*)";
    private static final List<Pattern> ROLES = List.of(
            Pattern.compile("\\b(?i:role|position|post|profile) of (?:an? )?" + CAPITALISED),
            Pattern.compile("\\b(?:for (?:the )?|(?i:test|interview) (?!for))(?!Full|FT\\b|Intern(?:ship)? )"
                    + CAPITALISED + " (?i:role|profile|position)\\b"),
            Pattern.compile(
                    "(?:['’]s|[-–:|]|\\b(?i:for|hiring)(?: an?)?) ((?:(?!(?:Hiring|For|To|As|Is|Of|Join|From)\\b)\\p{Lu}[\\w/+#.]* ){0,3}"
                            + JOB_WORD + "(?: " + JOB_WORD + "| I{1,3}\\b| \\d\\b)?)(?![\\w])"));
    private static final Pattern STAGE = Pattern.compile(
            "(?i)\\b((?:online|written|aptitude|coding|technical) (?:test|assessment)(?: [1-9]\\b(?![:.]| ?[ap]m))?|(?:technical|hr|final|managerial) (?:interview|round)(?: [1-9]\\b(?![:.]| ?[ap]m))?"
                    + "|group discussion|pre-? ?placement talk|ppt|interview)s?\\b");
    private static final Pattern STAGE_NUMBER = Pattern.compile("(?i)\\bstage (\\d{1,2})\\b");
    private static final Pattern FINAL = Pattern.compile(
            "(?i)\\bfinal (short-?list|selects?|selections?|results?|offers?)\\b(?! for (the )?(\\w+ )?(test|interview|round|assessment))");

    private TitleReader() {}

    static void drive(String title, FactsBuilder builder) {
        builder.role = FactsBuilder.either(
                builder.role,
                ROLES.stream()
                        .flatMap(role -> role.matcher(title).results())
                        .map(match -> match.group(1))
                        .findFirst()
                        .orElse(null));
        builder.finalRound = FINAL.matcher(title).find();
        STAGE_NUMBER
                .matcher(title)
                .results()
                .findFirst()
                .ifPresent(match -> builder.stageNumber = Integer.valueOf(match.group(1)));
        stage(title, builder);
    }

    /** A stage that is already known stands. */
    static void stage(String words, FactsBuilder builder) {
        STAGE.matcher(words)
                .results()
                .filter(match -> builder.stage == null)
                .findFirst()
                .map(match -> match.group(1).toLowerCase(Locale.ROOT))
                .ifPresent(stage -> builder.stage = stage.equals("ppt")
                        ? "Pre-placement talk"
                        : (Character.toUpperCase(stage.charAt(0)) + stage.substring(1)).replace("Hr ", "HR "));
    }
}
