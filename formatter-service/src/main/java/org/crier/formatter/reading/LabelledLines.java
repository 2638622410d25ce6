package org.crier.formatter.reading;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crier.formatter.markup.WordMatcher;
import org.crier.kit.text.NoticeLine;

/** Reads the lines of a hand-written notice that state a fact under a label, such as "Role: Analyst". */
final class LabelledLines {
    /** What a label can stand for, with the ways in which offices write it. */
    private enum Label {
        COMPANY(
                "(?:name of (?:the )?|hiring )?(?:company|organi[sz]ation|employer|recruiter|firm|concern)(?: name)?|(?:कंपनी|कम्पनी)(?: का नाम)?|नियोक्ता|संस्था"),
        ROLE(
                "(?:name of (?:the )?)?(?:job )?(?:role|position|designation|profile|post)(?: offered)?|job title|पद(?: का नाम|नाम)?"),
        PAY("(?:annual |total )?(?:ctc|package|salary|compensation|pay|remuneration)(?: package| ctc| offered)?|वेतन"),
        STIPEND("(?:internship |monthly )?stipend|मानदेय"),
        BONUS("(?:joining )?bonus"),
        LOCATION("(?:job |work )?locations?|place of posting"),
        POSITIONS("(?:no of |number of )?(?:positions|vacancies|openings)"),
        ELIGIBILITY("eligibility(?: criteria)?"),
        CRITERION(
                "(?:eligible |minimum |min |न्यूनतम )?(?:branch(?:es)?|streams?|departments?|disciplines?|cgpa|cpi|cg)(?: \\w+){0,2}|open to|eligible|(?:academic )?criteria|qualification|cut ?off|शाखा|पात्रता|योग्यता"),
        ROUNDS("(?:selection|hiring) (?:process|flow)"),
        VENUE("(?:new |revised |reporting |test )?venue|place|where|platform"),
        SPEAKER("speakers?"),
        TOPIC("topic"),
        THEME("themes?"),
        DATES("(?:event )?dates"),
        TEAM_SIZE("team size"),
        PRIZES("prizes?|prize (?:pool|money)");

        private final Pattern spellings;

        Label(String spellings) {
            this.spellings = Pattern.compile(spellings);
        }

        static Optional<Label> of(String words) {
            String key = WordMatcher.key(words);
            return Stream.of(values())
                    .filter(label -> label.spellings.matcher(key).matches())
                    .findFirst();
        }
    }

    private static final Pattern LINE = Pattern.compile(
            "[^\\p{L}\\d]{0,4}(?:\\d{1,2}[.)] )?([\\p{L}\\p{M} ().*/&-]{2,32}?) ?(?::-?|=>| [–·|-] )[ *]*(\\S.*)");

    /** A label that stands alone takes the next line as its value only if that is short, as a paragraph under a heading is not. */
    private static final int LONGEST_VALUE_BELOW = 120;

    private final Map<Label, MatchResult> found = new LinkedHashMap<>();

    /** The text of each line. A table of labels over one row of values becomes a labelled line for each of its columns. */
    static List<String> linesOf(List<NoticeLine> body) {
        List<String> lines = new ArrayList<>();
        for (int at = 0; at < body.size(); at++) {
            NoticeLine line = body.get(at);
            List<NoticeLine> rows = line.table() == 0
                    ? List.of()
                    : body.stream().filter(row -> row.table() == line.table()).toList();
            boolean headsOneRow = rows.size() == 2
                    && rows.get(0).equals(line)
                    && line.cells().size() == rows.get(1).cells().size()
                    && line.cells().stream()
                                    .filter(cell -> Label.of(cell.plain()).isPresent())
                                    .count()
                            > 1;
            if (headsOneRow) {
                IntStream.range(0, line.cells().size())
                        .forEach(cell -> lines.add(line.cells().get(cell).plain() + ": "
                                + rows.get(1).cells().get(cell).plain()));
                at++;
            } else {
                lines.add(line.text().replaceFirst(" \\.{4,} ", ": "));
            }
        }
        return lines;
    }

    /** The first line with a label counts. */
    LabelledLines(List<String> lines) {
        for (int at = 0; at < lines.size(); at++) {
            Matcher line = LINE.matcher(withValueBelow(lines, at));
            // A row of more than two cells is a table's headings, and not a label with its value.
            if (line.matches() && !line.group().matches(".* · .* · .*")) {
                Label.of(line.group(1)).ifPresent(label -> found.putIfAbsent(label, line.toMatchResult()));
            }
        }
    }

    /** A notice that names a role and its pay is a posting, whatever else it mentions. */
    boolean describeJob() {
        return found.containsKey(Label.ROLE) && (found.containsKey(Label.PAY) || found.containsKey(Label.STIPEND));
    }

    /** One that says who may apply to a company, or for what pay, is a posting unless its title says otherwise. */
    boolean suggestJob() {
        return Stream.of(Label.COMPANY, Label.ROLE, Label.PAY, Label.STIPEND).anyMatch(found::containsKey)
                && Stream.of(Label.ELIGIBILITY, Label.CRITERION).anyMatch(found::containsKey);
    }

    Optional<CompanyFinder.Found> company() {
        return Optional.ofNullable(found.get(Label.COMPANY))
                .map(line -> new CompanyFinder.Found(
                        line.group(2).replaceFirst(" ?\\|.*", "").replaceFirst("(?i)^m/s\\.? ", ""), line.group()))
                .filter(company -> CompanyNames.plausible(company.name()));
    }

    /** Adds all but the company and the criteria, which other words may state too. */
    void addTo(FactsBuilder builder) {
        found.forEach((label, line) -> {
            String value = line.group(2);
            switch (label) {
                case ROLE -> builder.role = value;
                case PAY -> builder.pay = AmountFinder.display(value);
                case STIPEND -> builder.detail("Stipend", AmountFinder.display(value));
                case BONUS -> builder.detail("Bonus", AmountFinder.display(value));
                case LOCATION -> builder.location = value;
                case POSITIONS -> builder.detail("Positions", value);
                case ELIGIBILITY -> builder.detail(FactsBuilder.CRITERIA, value);
                case ROUNDS -> builder.detail("Rounds", value);
                case VENUE -> builder.venue = value;
                case SPEAKER -> builder.detail("Speaker", value.split(" ?: ", 2)[0]);
                case TOPIC -> builder.detail("Topic", value);
                case THEME -> builder.detail("Theme", value);
                case DATES -> builder.detail("Dates", value);
                case TEAM_SIZE -> builder.detail("Team size", value);
                case PRIZES -> builder.detail("Prizes", value);
                case COMPANY, CRITERION -> {}
            }
        });
    }

    /** A heading over several lines, as one of criteria or rounds often is, has no single value. */
    private static String withValueBelow(List<String> lines, int at) {
        String line = lines.get(at);
        String below = at + 1 < lines.size() ? lines.get(at + 1) : "";
        boolean joins = below.length() <= LONGEST_VALUE_BELOW
                && below.matches("[\\p{L}\\d₹].*")
                && !below.matches("\\d{1,2}[.)] .*")
                && !LINE.matcher(below).matches()
                && Label.of(below).isEmpty()
                && Label.of(line)
                        .filter(label -> label != Label.ELIGIBILITY && label != Label.ROUNDS)
                        .isPresent();
        return joins ? line.replaceFirst("[ :-]+$", "") + ": " + below : line;
    }
}
