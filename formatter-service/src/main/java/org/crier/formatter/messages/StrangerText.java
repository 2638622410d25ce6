package org.crier.formatter.messages;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.formatter.markup.PossibleNames;
import org.crier.formatter.markup.WordMatcher;
import org.crier.formatter.reading.NoticeReading;
import org.crier.model.Times;
import org.crier.model.notice.Disclosure;
import org.crier.model.notice.Facts;
import org.crier.telegram.text.Html;

/** Writes what a stranger may read of a notice: its text, or where that may name a person or hold a credential, its headline and facts. */
final class StrangerText {
    private static final Pattern BYLINE = Pattern.compile("\\s*<i>[^<\\n]*</i>$");

    private StrangerText() {}

    /** @param whole the text without its list and without the people who were recognised */
    static String of(NoticeReading reading, String whole, Times times) {
        Facts facts = Disclosure.forStranger(reading.facts(), reading.category());
        NoticeReading bare = new NoticeReading(
                reading.origin(),
                reading.form(),
                reading.category(),
                facts,
                List.of(),
                reading.students(),
                reading.reader(),
                reading.terms(),
                List.of(),
                false);
        FactLines lines = new FactLines(times);
        String brief = Stream.of(
                        whole.lines().limit(1),
                        lines.pressing(bare).stream(),
                        lines.further(bare).stream(),
                        Stream.of(StudentLines.count(bare)))
                .flatMap(part -> part)
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
        String text = BYLINE.matcher(whole).replaceFirst("");
        Set<String> known = Set.copyOf(
                WordMatcher.of(Html.visible(brief) + " " + facts.company() + " " + facts.role() + " " + facts.stage()));
        boolean linksForTheListed = !reading.students().isEmpty() && text.contains("<a href");
        boolean inDoubt = linksForTheListed
                || Disclosure.mayHoldCredential(text)
                || PossibleNames.in(Html.visible(text)).stream()
                        .anyMatch(name -> !known.containsAll(WordMatcher.of(name.words())));
        return (inDoubt ? brief + "\n\nThe rest is for subscribers." : text) + "\n\n"
                + Html.italic(times.dayAndTime(reading.origin().publishedAt()));
    }
}
