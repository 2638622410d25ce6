package org.crier.formatter.revisions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.formatter.markup.Sentences;
import org.crier.formatter.messages.HeadlineWriter;
import org.crier.formatter.reading.NoticeReading;
import org.crier.kit.text.NoticeLine;
import org.crier.telegram.text.Html;

/** The sentences that a re-post adds and drops. */
final class SentenceChanges {
    private static final int MOST_KEPT = 200;

    private SentenceChanges() {}

    /** With their links, since a new address under the same words is a change. Empty for a very long notice. */
    static List<String> of(NoticeReading reading) {
        List<String> sentences = new ArrayList<>(List.of(HeadlineWriter.subject(reading)));
        for (NoticeLine line : reading.body()) {
            sentences.addAll(Sentences.of(line.text()));
            line.links().stream()
                    .map(link -> String.valueOf(link.href()))
                    .filter(address -> !line.text().contains(address))
                    .distinct()
                    .forEach(sentences::add);
        }
        return sentences.size() > MOST_KEPT ? List.of() : sentences;
    }

    /** Empty where the order of the sentences changed, which only the whole notice shows. */
    static Optional<VersionDifference.Change> between(List<String> before, List<String> after) {
        List<String> dropped =
                before.stream().filter(sentence -> !after.contains(sentence)).toList();
        List<String> added =
                after.stream().filter(sentence -> !before.contains(sentence)).toList();
        boolean sameOrder = before.stream()
                .filter(after::contains)
                .toList()
                .equals(after.stream().filter(before::contains).toList());
        if (before.isEmpty() || after.isEmpty() || !sameOrder || (dropped.isEmpty() && added.isEmpty())) {
            return Optional.empty();
        }
        String html = Stream.concat(
                        added.stream().map(sentence -> "Now says: " + Html.bold(sentence)),
                        dropped.stream().map(sentence -> "No longer says: " + Html.escape(sentence)))
                .collect(Collectors.joining("\n"));
        return Optional.of(new VersionDifference.Change("✏️", "Reworded", "", html));
    }
}
