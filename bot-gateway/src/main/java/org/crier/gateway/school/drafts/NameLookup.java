package org.crier.gateway.school.drafts;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crier.gateway.school.roster.NameMatcher;
import org.crier.model.InvalidInput;

/** Looks typed names up. Only a whole name that fits nothing else is taken without asking. */
final class NameLookup {
    private static final int MOST_NAMES = 100;
    private static final String TOO_MANY =
            "That is more than " + MOST_NAMES + " names at once. Send them in parts, or name a class.";
    private static final Pattern LIST = Pattern.compile("[,;\\n，、]");
    private static final Pattern AND = Pattern.compile("(?i)\\s(and|&|\\+)\\s");
    private static final Pattern BULLET = Pattern.compile("^\\s*(\\d{1,3}[.)]|[•*]|(?i:and))\\s+");

    private record Entry(String key, String labelKey, NameCandidate choice) {}

    private final List<Entry> entries;

    NameLookup(List<NameCandidate> choices) {
        this.entries = choices.stream()
                .map(choice -> new Entry(NameMatcher.key(choice.name()), NameMatcher.key(choice.label()), choice))
                .toList();
    }

    Optional<NameCandidate> byId(String id) {
        return entries.stream()
                .map(Entry::choice)
                .filter(choice -> choice.id().equals(id))
                .findFirst();
    }

    /** One name or a list of them. A name that itself has a comma or an "and" is not cut up. */
    List<NameMatch> read(String text) {
        // "Holt, Ada" is one name in two pieces, so this only spares the work on a text that is surely too long.
        InvalidInput.unless(
                LIST.splitAsStream(text).filter(piece -> !piece.isBlank()).count() <= 2 * MOST_NAMES, TOO_MANY);
        List<String> names = text.lines()
                .flatMap(line -> pieces(line, LIST))
                .map(piece -> known(piece) ? piece : BULLET.matcher(piece).replaceFirst(""))
                .flatMap(piece -> pieces(piece, AND))
                .map(String::strip)
                .filter(piece -> !piece.isEmpty())
                .toList();
        InvalidInput.unless(names.size() <= MOST_NAMES, TOO_MANY);
        return names.stream().map(this::match).toList();
    }

    NameMatch match(String typed) {
        String key = NameMatcher.key(typed);
        List<NameCandidate> fitting = entries.stream()
                .filter(entry ->
                        NameMatcher.within(key, entry.key()) || entry.labelKey().equals(key))
                .map(Entry::choice)
                .toList();
        if (fitting.size() == 1 && known(typed)) {
            return new NameMatch.Sure(typed, fitting.get(0));
        }
        List<NameCandidate> close = fitting.isEmpty()
                ? entries.stream()
                        .filter(entry -> NameMatcher.close(key, entry.key()))
                        .map(Entry::choice)
                        .toList()
                : fitting;
        return close.isEmpty()
                ? new NameMatch.Unknown(typed)
                : new NameMatch.Unsure(
                        typed,
                        close.stream()
                                .sorted(Comparator.comparing(choice ->
                                        !NameMatcher.key(choice.name()).equals(key)))
                                .toList());
    }

    /** "Tan, Wei" may be one child or two; it is one only if that is the whole name of somebody on the roster. */
    private Stream<String> pieces(String text, Pattern separator) {
        String key = NameMatcher.key(text);
        boolean oneName = entries.stream()
                .anyMatch(entry -> entry.key().equals(key)
                        && separator.matcher(entry.choice().name()).find());
        boolean surnameFirst = !key.equals(NameMatcher.personKey(text))
                && entries.stream().anyMatch(entry -> entry.key().equals(NameMatcher.personKey(text)))
                && separator.splitAsStream(text).noneMatch(this::known);
        return oneName || surnameFirst ? Stream.of(text) : separator.splitAsStream(text);
    }

    private boolean known(String typed) {
        String inOrder = NameMatcher.personKey(typed);
        String key = NameMatcher.key(typed);
        return entries.stream()
                .anyMatch(entry -> entry.key().equals(key)
                        || entry.key().equals(inOrder)
                        || entry.labelKey().equals(key));
    }
}
