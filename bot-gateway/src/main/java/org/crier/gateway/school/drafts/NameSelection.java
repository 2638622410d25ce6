package org.crier.gateway.school.drafts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.crier.gateway.bot.screens.Words;
import org.crier.gateway.school.roster.NameMatcher;
import org.crier.telegram.text.Html;

/**
 * A draft after names were typed or chosen.
 *
 * @param news what its writer must hear at once, in plain text
 */
record NameSelection(Draft draft, List<String> news) {
    private static final int LONGEST_QUOTE = 40;

    static NameSelection typed(Draft before, NameLookup names, String text) {
        Draft draft = before;
        List<String> unsure = new ArrayList<>();
        List<String> unknown = new ArrayList<>();
        List<NameCandidate> chosen = new ArrayList<>();
        for (NameMatch match : names.read(text)) {
            if (match instanceof NameMatch.Sure sure) {
                draft = draft.selecting(sure.choice().childIds());
                chosen.add(sure.choice());
            } else if (match instanceof NameMatch.Unsure open && open.typed().length() <= NameMatcher.LONGEST) {
                unsure.add(open.typed());
            } else {
                unknown.add("“" + Html.shorten(match.typed(), LONGEST_QUOTE) + "”");
            }
        }
        // Typing the whole name answers the question as well as a button does.
        Stream<String> stillOpen = before.unsettled().stream()
                .filter(typed -> names.match(typed) instanceof NameMatch.Unsure open
                        && Collections.disjoint(open.choices(), chosen));
        return new NameSelection(
                draft.withUnsettled(Stream.concat(unsure.stream(), stillOpen)),
                unknown.isEmpty()
                        ? List.of()
                        : List.of("🚫 Unknown: " + Words.some(unknown, 10)
                                + ". No student, class or group has that name."));
    }
}
