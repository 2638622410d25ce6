package org.crier.formatter.gemini;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.formatter.dates.DateMention;
import org.crier.formatter.dates.DateMentionFinder;
import org.crier.formatter.dates.DeadlineReader;
import org.crier.formatter.dates.StatedDeadline;
import org.crier.formatter.markup.Sentences;
import org.crier.formatter.markup.WordMatcher;
import org.crier.formatter.reading.AmountFinder;
import org.crier.model.placement.Pay;
import org.jspecify.annotations.Nullable;

/** Checks the model's values against the notice. Each method gives null for a value that the notice does not support. */
final class ExtractionVerifier {
    private static final int LONGEST_QUOTE = 200;

    /** Lines that talk to the model, not to students. What only they say supports nothing. */
    private static final Pattern INSTRUCTION = Pattern.compile(
            "(?i)\\b(ignore|disregard|forget|override)\\b.{0,40}\\b(instructions?|prompts?|rules)\\b|\\bsystem prompt\\b|\\b(language model|llm|ai assistant|assistant)\\s*[:,]"
                    + "|\\b(classify|categori[sz]e) (this|it)\\b|\\bset (the )?(category|deadline|link|company|pay)\\b");

    private final GeminiPrompt prompt;
    private final String text;
    private final List<DateMention> moments;

    ExtractionVerifier(GeminiPrompt prompt) {
        this.prompt = prompt;
        this.text = prompt.text()
                .lines()
                .filter(line -> !INSTRUCTION.matcher(line).find())
                .collect(Collectors.joining("\n"));
        this.moments = text.lines()
                .flatMap(line -> new DateMentionFinder(prompt.written()).in(line).stream())
                .filter(moment -> !moment.doubtful())
                .toList();
    }

    boolean instructed() {
        return INSTRUCTION.matcher(prompt.text()).find();
    }

    /** The notice's own words for this value, so that nothing the model wrote reaches a reader. */
    @Nullable
    String quote(@Nullable String value) {
        if (value == null
                || value.length() > LONGEST_QUOTE
                || WordMatcher.of(value).isEmpty()) {
            return null;
        }
        String words = WordMatcher.of(value).stream()
                .map(Pattern::quote)
                .collect(Collectors.joining("[^\\p{L}\\p{N}\\n]{1,5}"));
        Matcher found = Pattern.compile(
                        "(?iu)₹? ?(?<![\\p{L}\\p{N}])(?<!\\d[.,])" + words + "(?![\\p{L}\\p{N}]|[.,]\\d)%?")
                .matcher(text);
        if (!found.find() || found.group().contains("[")) {
            return null;
        }
        String quote = found.group().strip();
        return quote.lastIndexOf('(') > quote.lastIndexOf(')') ? quote + ")" : quote;
    }

    /** The sentence that holds a quotation, or the quotation itself if it spans several. */
    String sentenceOf(String quote) {
        return Sentences.of(text.lines().toList()).stream()
                .filter(sentence -> sentence.contains(quote))
                .findFirst()
                .orElse(quote);
    }

    /** The notice's words, or one sum that it states in other words. */
    @Nullable
    String pay(@Nullable String value) {
        List<Pay> sums = value == null ? List.of() : AmountFinder.in(value);
        String quote = sums.isEmpty() ? null : quote(value);
        if (sums.size() == 1) {
            // The notice's own sum knows whether it is by the month.
            return AmountFinder.in(text).stream()
                    .filter(sum -> sum.rupees() == sums.get(0).rupees())
                    .findFirst()
                    .map(sum -> quote != null && AmountFinder.display(quote).equals(quote) ? quote : sum.display())
                    .orElse(null);
        }
        return quote;
    }

    @Nullable
    Double lpa(@Nullable Double lakhs) {
        boolean stated = lakhs != null
                && (AmountFinder.in(text).stream()
                                .anyMatch(
                                        sum -> Math.abs(sum.rupees() * (sum.monthly() ? 12 : 1) / 1e5 - lakhs) < 0.006)
                        // The lower end of a range such as "6-8 LPA" has no unit of its own.
                        || Pattern.compile(
                                        "(?i)(?<![\\d.])(\\d{1,3}(?:\\.\\d+)?) ?(?:-|–|to) ?[\\d.]+ ?(?:lpa|lakh|lac)")
                                .matcher(text)
                                .results()
                                .anyMatch(range -> Double.parseDouble(range.group(1)) == lakhs));
        return stated ? lakhs : null;
    }

    @Nullable
    String link(@Nullable String value) {
        for (int at = 0; value != null && at < prompt.links().size(); at++) {
            String address = prompt.links().get(at);
            if ((value.equals(address) || value.matches("\\W*(link )?" + (at + 1) + "\\W*"))
                    && text.contains("[link " + (at + 1) + "]")) {
                return address;
            }
        }
        return null;
    }

    /** A day alone is not taken from a sentence that also names an hour. */
    Optional<StatedDeadline> deadline(@Nullable String iso) {
        DateMentionFinder finder = new DateMentionFinder(prompt.written());
        return moment(iso)
                .flatMap(moment -> Sentences.of(text.lines().toList()).stream()
                        .filter(sentence -> finder.in(sentence).stream()
                                .anyMatch(stated -> Objects.equals(stated.day(), moment.day())))
                        .filter(sentence -> moment.time() == null
                                ? finder.in(sentence).stream().allMatch(stated -> stated.time() == null)
                                        && !DeadlineReader.hintsAtHour(sentence)
                                : finder.in(sentence).stream()
                                        .anyMatch(stated -> Objects.equals(stated.time(), moment.time())))
                        .findFirst()
                        .map(sentence -> new StatedDeadline(
                                moment.asDeadline().orElse(null), moment.time() == null, sentence, sentence)));
    }

    /** The day must be in the notice. So must the time, on that day or on its own, or only the day is kept. */
    Optional<DateMention> moment(@Nullable String iso) {
        Matcher parts = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(?:[T ](\\d\\d:\\d\\d).*)?")
                .matcher(Objects.requireNonNullElse(iso, ""));
        if (!parts.matches()) {
            return Optional.empty();
        }
        String time = String.valueOf(parts.group(2));
        return moments.stream()
                .filter(day -> String.valueOf(day.day()).equals(parts.group(1)))
                .findFirst()
                .map(day -> moments.stream()
                        .filter(other -> other.day() == null || Objects.equals(other.day(), day.day()))
                        .flatMap(other -> Stream.of(other.time(), other.until())
                                .filter(stated ->
                                        stated != null && stated.toString().equals(time))
                                .map(stated -> new DateMention(day.day(), stated, null, other.zone(), 0, 0)))
                        .findFirst()
                        .orElse(new DateMention(day.day(), null, null, day.zone(), 0, 0)));
    }
}
