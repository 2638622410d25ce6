package org.crier.gateway.school.drafts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.gateway.bot.screens.Words;
import org.crier.gateway.school.messages.TypedNames;
import org.crier.gateway.school.roster.NameMatcher;
import org.crier.model.Ids;
import org.crier.telegram.text.Html;

/**
 * A draft after names were typed or chosen.
 *
 * @param news what its writer must hear at once, in plain text
 */
record NameSelection(Draft draft, List<String> news) {
    private static final int LONGEST_QUOTE = 40;

    /** Takes back what the message named before, and reads it again. Whoever was dropped by hand stays out. */
    static NameSelection retyped(Draft before, NameLookup names, TypedNames earlier, String text) {
        Draft others = before.withTypedNames(before.typedNames().stream().filter(each -> !each.equals(earlier)));
        Set<String> namedElsewhere = others.typedNames().stream()
                .flatMap(each -> each.childIds().stream())
                .collect(Collectors.toSet());
        Set<String> selected = Set.copyOf(before.childIds());
        Draft without = others.without(earlier.childIds().stream()
                        .filter(id -> !namedElsewhere.contains(id))
                        .toList())
                .withUnsettled(before.unsettled().stream()
                        .filter(typed -> !earlier.unsure().contains(typed)));
        NameSelection again = typed(without, names, earlier.messageId(), text);
        return new NameSelection(
                again.draft()
                        .without(earlier.childIds().stream()
                                .filter(id -> !selected.contains(id))
                                .toList()),
                again.news());
    }

    /** The choice for an unsure name belongs to the message in which it was typed. */
    static Draft picked(Draft draft, String digest, NameCandidate choice) {
        return draft.selecting(choice.childIds())
                .withTypedNames(draft.typedNames().stream()
                        .map(names -> names.unsure().stream().map(Ids::of).anyMatch(digest::equals)
                                ? new TypedNames(
                                        names.messageId(),
                                        names.digest(),
                                        Stream.concat(names.childIds().stream(), choice.childIds().stream())
                                                .toList(),
                                        names.unsure())
                                : names));
    }

    static NameSelection typed(Draft before, NameLookup names, long messageId, String text) {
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
                .filter(name -> names.match(name) instanceof NameMatch.Unsure open
                        && Collections.disjoint(open.choices(), chosen));
        TypedNames typed = new TypedNames(
                messageId,
                Ids.of(text),
                chosen.stream()
                        .flatMap(choice -> choice.childIds().stream())
                        .distinct()
                        .toList(),
                unsure);
        return new NameSelection(
                draft.withUnsettled(Stream.concat(unsure.stream(), stillOpen))
                        .withTypedNames(Stream.concat(
                                before.typedNames().stream().filter(each -> each.messageId() != messageId),
                                Stream.of(typed))),
                unknown.isEmpty()
                        ? List.of()
                        : List.of("🚫 Unknown: " + Words.some(unknown, 10)
                                + ". No student, class or group has that name."));
    }
}
