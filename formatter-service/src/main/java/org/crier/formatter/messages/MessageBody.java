package org.crier.formatter.messages;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.formatter.markup.WordMatcher;
import org.crier.formatter.reading.AmountFinder;
import org.crier.formatter.reading.NoticeReading;
import org.crier.kit.text.NoticeLine;
import org.crier.kit.text.TextSpan;
import org.crier.model.notice.Detail;
import org.crier.model.notice.Facts;
import org.crier.model.notice.RawNotice;
import org.crier.telegram.text.Html;

/** The notice's own words as a message shows them, and its main link. */
record MessageBody(NoticeReading reading, List<NoticeLine> lines) {
    private static final Pattern KIND_ATTENTION = Pattern.compile(
            "(?i)^\\W*(?:for (?:the|your) )?kind att(?:ention|n)\\b(?:[\\s.,:;-]|to\\b|of\\b|the\\b|please\\b|all\\b(?= *$))*(?<whom>.*?)[\\s:,]*$");

    static MessageBody of(NoticeReading reading) {
        return new MessageBody(
                reading,
                withoutRepeats(reading).stream()
                        .flatMap(line -> withoutFormality(line, reading.origin().title()).stream())
                        .toList());
    }

    /** The main link, unless it can be seen in the body. */
    String link(boolean bodyHidden) {
        String address = reading.facts().link();
        if (address == null) {
            return "";
        }
        Optional<String> words = lines.stream()
                .flatMap(line -> line.links().stream())
                .filter(span -> address.equals(span.href()))
                .map(TextSpan::text)
                .findFirst();
        if (words.isPresent() && !bodyHidden) {
            return "";
        }
        String label = words.map(text -> text.replaceAll("^\\s+|[\\s:.]+$", ""))
                .filter(text -> text.contains(" "))
                .orElse(reading.freeText() ? purpose(address) : "Apply on the portal");
        return "🔗 " + Html.link(Html.shorten(label, 80), address);
    }

    /** For a link whose own words are only its address. */
    private String purpose(String address) {
        String around = NoticeLine.text(lines.stream()
                        .filter(line -> line.links().stream().anyMatch(span -> address.equals(span.href())))
                        .toList())
                .toLowerCase(Locale.ROOT);
        return around.contains("regist") ? "Register" : around.contains("apply") ? "Apply" : "Open the link";
    }

    /** Of "Kind attention", only whom it is for stays, and only if the title does not say that. A repeat of the title goes too. */
    private static Optional<NoticeLine> withoutFormality(NoticeLine line, String title) {
        if (!line.links().isEmpty() || line.text().length() > 2 * RawNotice.MAX_TITLE_LENGTH) {
            return Optional.of(line);
        }
        Matcher attention = KIND_ATTENTION.matcher(line.text());
        if (!attention.matches()) {
            return Optional.of(line)
                    .filter(kept -> WordMatcher.key(title).isEmpty()
                            || !WordMatcher.key(line.text()).equals(WordMatcher.key(title)));
        }
        String whom = attention.group("whom");
        String key = WordMatcher.key(whom).replaceFirst("^(?:all )?(?:aspirants|students|candidates)(?: of |$)", "");
        return WordMatcher.key(title).contains(key) ? Optional.empty() : Optional.of(NoticeLine.of("For: " + whom));
    }

    /** A line such as "Venue: Hall 2" need not be said twice. */
    private static List<NoticeLine> withoutRepeats(NoticeReading reading) {
        Facts facts = reading.facts();
        Set<String> shown = Stream.concat(
                        Stream.of(facts.venue(), facts.location(), facts.pay()),
                        facts.details().stream().map(Detail::value))
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        return reading.body().stream()
                .filter(line -> !line.links().isEmpty()
                        || line.marker().endsWith(".")
                        || shown.isEmpty()
                        || !line.text().contains(":")
                        || Stream.of(line.text().replaceFirst("^[^:]{2,32}: ?", ""))
                                .noneMatch(
                                        value -> shown.contains(value) || shown.contains(AmountFinder.display(value))))
                .toList();
    }
}
