package org.crier.formatter.messages;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.formatter.markup.PossibleNames;
import org.crier.formatter.markup.WordMatcher;
import org.crier.formatter.reading.FactsBuilder;
import org.crier.formatter.reading.NoticeReading;
import org.crier.kit.text.NoticeLine;
import org.crier.model.Times;
import org.crier.model.notice.Disclosure;
import org.crier.model.notice.Facts;
import org.crier.telegram.text.Html;

/** What a stranger may read of a notice: its text, or where that may name a person or hold a credential, its headline and facts. */
record StrangerText(String html, List<NoticeLine> lines) {
    private static final String WITHHELD = "The rest is for subscribers.";

    /**
     * @param text the whole notice without its list, its byline and the people who were recognised
     * @param body the notice's own words in that text
     */
    static StrangerText of(NoticeReading reading, String headline, String text, List<NoticeLine> body, Times times) {
        Facts facts = Disclosure.forStranger(reading.facts(), reading.category());
        NoticeReading bare = reading.with(new FactsBuilder(facts));
        FactLines lines = new FactLines(times);
        String brief = Stream.of(
                        headline.lines().limit(1),
                        lines.pressing(bare).stream(),
                        lines.further(bare).stream(),
                        Stream.of(StudentLines.count(bare)))
                .flatMap(part -> part)
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
        Set<String> known = Set.copyOf(
                WordMatcher.of(Html.visible(brief) + " " + facts.company() + " " + facts.role() + " " + facts.stage()));
        boolean linksForTheListed = !reading.students().isEmpty() && text.contains("<a href");
        boolean inDoubt = linksForTheListed
                || Disclosure.mayHoldCredential(text)
                || PossibleNames.in(Html.visible(text)).stream()
                        .anyMatch(name -> !known.containsAll(WordMatcher.of(name.words())));
        String time = "\n\n" + Html.italic(times.dayAndTime(reading.origin().publishedAt()));
        return inDoubt
                ? new StrangerText(brief + "\n\n" + WITHHELD + time, List.of(NoticeLine.of(WITHHELD)))
                : new StrangerText(text + time, body);
    }
}
