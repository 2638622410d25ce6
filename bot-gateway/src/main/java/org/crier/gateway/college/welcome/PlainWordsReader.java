package org.crier.gateway.college.welcome;

import java.text.Normalizer;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crier.gateway.bot.Slips;
import org.crier.gateway.college.notices.NoticeQuery;
import org.crier.model.Companies;

/** Reads a student's plain words by rules. Each meaning but "stop" only shows something, so a wrong guess costs nothing. */
final class PlainWordsReader {
    private static final int MOST_WORDS = 20;
    private static final int WORDS_OF_A_NAME = 4;
    private static final Pattern STOP = Pattern.compile(
            "(?:please |pls )?(?:stop|unsubscribe)(?: (?:it|me|all|messages|notifications|sending|please|pls))*");
    private static final Pattern NUMBER = Pattern.compile(
            "(?i)(?:(?:my |it'?s )?(?:enroll?ment|roll|reg\\w*)?\\.? ?(?:no\\.?|number|num)? ?(?:is|:|-)? ?)?([a-z\\d][a-z\\d/.-]{3,18}[a-z\\d])\\.?");
    private static final Pattern DATE_OR_MARK = Pattern.compile("\\d{1,4}(?:[./-]\\d{1,4}){1,2}");

    private record Topic(String command, List<String> words) {
        Topic(String command, String words) {
            this(command, List.of(words.split(" ")));
        }
    }

    /** The first that a message has a word of counts. */
    private static final List<Topic> TOPICS = List.of(
            new Topic("deadlines", "deadline deadlines due closing closes"),
            new Topic("stats", "stats statistics placed package packages"),
            new Topic(
                    "mine",
                    "mine shortlist shortlists shortlisted selected result results interview interviews drives"),
            new Topic("jobs", "job jobs openings opening internship internships hiring vacancies apply"),
            new Topic("calendar", "calendar schedule"),
            new Topic("policy", "policy"),
            new Topic("settings", "settings mute quiet"),
            new Topic("me", "profile"),
            new Topic("status", "status"),
            new Topic("attendance", "attendance"),
            new Topic("exams", "exam exams"),
            new Topic("help", "help hi hello hey menu commands"));

    private static final Set<String> FILLERS = Set.of(
            ("a about am an and any are at by can did do does for from get has have how i in is it last latest list me my new news next notice notices now of on open please pls recent "
                            + "show tell the there this to today tomorrow update updates was week what whats when where which will with you date s")
                    .split(" "));

    private PlainWordsReader() {}

    static Optional<PlainWords> read(String text, Supplier<List<String>> companies) {
        String line = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replaceAll("\\p{Cf}", "")
                .strip();
        List<String> words = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+")
                .splitAsStream(line.toLowerCase(Locale.ROOT))
                .filter(word -> !word.isEmpty())
                .limit(MOST_WORDS + 1L)
                .toList();
        if (words.isEmpty() || words.size() > MOST_WORDS || line.length() > NoticeQuery.LONGEST) {
            return Optional.empty();
        }
        String phrase = String.join(" ", words);
        if (STOP.matcher(phrase).matches() || phrase.equals("start")) {
            return Optional.of(new PlainWords.Command(phrase.equals("start") ? "start" : "stop", ""));
        }
        return number(line)
                .or(() -> company(words, companies.get()))
                .or(() -> topic(words, phrase))
                .or(() -> rest(words));
    }

    private static Optional<PlainWords> number(String line) {
        String joined = line.replaceAll("(?<=\\d) (?=\\d)", "");
        Matcher number = NUMBER.matcher(joined);
        String typed = !joined.contains(" ") ? joined : number.matches() ? number.group(1) : "";
        if (!NUMBER.matcher(typed).matches()
                || typed.replaceAll("\\D", "").length() < (typed.matches("\\d+") ? 5 : 3)
                || DATE_OR_MARK.matcher(typed).matches()
                || typed.matches("(?i)[a-z]{5,}.*")
                || !typed.matches("(?i)[a-z\\d/.-]{4,20}")) {
            return Optional.empty();
        }
        return Optional.of(new PlainWords.EnrollmentNumber(
                typed.replaceFirst("\\.$", "").toUpperCase(Locale.ROOT),
                !typed.matches("(?:91|0)?[6-8]\\d{9}|9[0-8]\\d{8}")));
    }

    /** A company goes by its whole name, by the first words of that, or by what stands in its brackets. The longest phrase counts. */
    private static Optional<PlainWords> company(List<String> words, List<String> companies) {
        Map<String, String> byKey = new LinkedHashMap<>();
        companies.forEach(name -> byKey.put(Companies.key(name), name));
        for (String name : companies) {
            List<String> parts = List.of(name.strip().split("[\\s-]+"));
            IntStream.range(1, parts.size())
                    .mapToObj(end -> String.join(" ", parts.subList(0, end)))
                    .forEach(start -> byKey.putIfAbsent(Companies.key(start), start));
            Pattern.compile("\\(([^()]+)\\)")
                    .matcher(name)
                    .results()
                    .forEach(aside -> byKey.putIfAbsent(Companies.key(aside.group(1)), name));
        }
        for (int length = Math.min(WORDS_OF_A_NAME, words.size()); length > 0; length--) {
            for (int from = 0; from + length <= words.size(); from++) {
                List<String> phrase = words.subList(from, from + length);
                String key = Companies.key(String.join(" ", phrase));
                Optional<String> meant = key.length() < 2 || phrase.stream().allMatch(PlainWordsReader::common)
                        ? Optional.empty()
                        : phrase.stream().anyMatch(PlainWordsReader::common)
                                ? Optional.of(key).filter(byKey::containsKey)
                                : Slips.meant(key, byKey.keySet());
                if (meant.isPresent()) {
                    return meant.map(byKey::get).map(name -> new PlainWords.Command("recent", name));
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<PlainWords> topic(List<String> words, String phrase) {
        String when = Stream.of("tomorrow", "today", "week")
                .filter(day -> words.stream()
                        .anyMatch(word -> Slips.meant(word, List.of(day)).isPresent()))
                .findFirst()
                .orElse("");
        return TOPICS.stream()
                .filter(topic -> words.stream()
                        .anyMatch(word -> !FILLERS.contains(word)
                                && (topic.words().contains(word)
                                        || (word.length() > 4
                                                && Slips.meant(word, topic.words())
                                                        .isPresent()))))
                .map(Topic::command)
                .findFirst()
                .or(() -> Optional.of("deadlines")
                        .filter(command ->
                                phrase.contains("last date") || (!when.isEmpty() && FILLERS.containsAll(words))))
                .map(command -> new PlainWords.Command(command, command.equals("deadlines") ? when : ""));
    }

    private static Optional<PlainWords> rest(List<String> words) {
        List<String> telling = words.stream()
                .filter(word -> !FILLERS.contains(word))
                .limit(NoticeQuery.MOST_WORDS)
                .toList();
        if (telling.isEmpty()) {
            return Collections.disjoint(
                            words, Set.of("latest", "new", "news", "notices", "recent", "update", "updates"))
                    ? Optional.empty()
                    : Optional.of(new PlainWords.Command("recent", ""));
        }
        return telling.stream().anyMatch(word -> word.length() > 2)
                ? Optional.of(new PlainWords.Search(String.join(" ", telling)))
                : Optional.empty();
    }

    private static boolean common(String word) {
        return FILLERS.contains(word)
                || TOPICS.stream().anyMatch(topic -> topic.words().contains(word));
    }
}
