package org.crier.formatter.reading;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crier.formatter.markup.Sentences;

/** Finds the company that a hand-written notice is about. A name needs words around it that make it an employer. */
final class CompanyFinder {
    private static final String HIRING =
            "(?:(?:on|off)[ -])?(?:campus|drive|hiring|recruitment|placements?|short-?list\\w*|interviews?|tests?|online|written|aptitude|coding|technical|hr|gds?|ppt|pre[ -]?placement|assessments?"
                    + "|placed|results?|offers?|ppos?|finals?|select\\w+|round|internships?|full[ -]time|fte?|registrations?|applications?|jobs?|jd|wait(?:-|ing )?list|rejected|candidates|deadline)\\b";
    private static final Pattern EMPLOYER_BEFORE = Pattern.compile(
            "(?i)(?:\\bm/s\\.?|\\b(?:offered|offers?|ppos?\\)?|placed|selected|shortlisted|selections?|selects|hired|recruited)\\b(?:[^.]{0,80}? by| from| at| with)|\\b(?:drive|visit|test|hiring) (?:of|by)) $");
    private static final Pattern EMPLOYER_AFTER = Pattern.compile(
            "(?i)\\.? (?:(?:campus )?(?:drive|recruitment)\\b|is (?:hiring|visiting|recruiting|conducting|inviting)|invites applications|will (?:be )?visit|ha(?:s|ve) (?:\\w+ )?(?:offered|selected|shortlisted|hired|recruited|extended|released|rolled|withdrawn|revoked|rescinded|cancell?ed|postponed|chosen|called off))");
    private static final Pattern HIRING_AFTER = Pattern.compile("(?i)['’]s |\\.?[ -]" + HIRING);
    private static final Pattern ANY_HIRING = Pattern.compile("(?i)\\b" + HIRING);
    private static final Pattern IS_HIRING =
            Pattern.compile("(?:.*(?:[:|–]|- ))? ?(\\p{Lu}[^:|–]{1,50}?) (?i:is hiring)\\b.*");
    private static final Pattern BEGINS_PART = Pattern.compile("(?:^|[|:,–—\\[\\]]| -|- )[^\\p{L}\\p{N}(]*$");
    private static final Pattern ENDS_PART =
            Pattern.compile("\\.?(?: 20\\d\\d| ?\\([^)]*\\))?(?:\\W*$|\\s*(?:[|:–—]|-\\s)|\\s-)");

    record Found(String name, String words) {}

    private final String title;
    private final List<String> body;
    private final String text;

    CompanyFinder(String title, List<String> body) {
        this.title = title;
        this.body = body;
        this.text = String.join("\n", body);
    }

    Optional<Found> find() {
        List<CompanyNames.Name> inTitle = CompanyNames.in(title).stream()
                .filter(name -> !usedAsWord(name.text()))
                .toList();
        // Beside a name of several words that the body repeats, a single word that it does not is a stray one.
        List<CompanyNames.Name> names = inTitle.stream()
                .filter(name -> inBody(name)
                        || name.text().contains(" ")
                        || inTitle.stream()
                                .noneMatch(
                                        other -> inBody(other) && other.text().contains(" ")))
                .toList();
        return new LabelledLines(body)
                .company()
                .or(() -> Optional.of(IS_HIRING.matcher(title))
                        .filter(Matcher::matches)
                        .map(hiring -> hiring.group(1))
                        .filter(CompanyNames::plausible)
                        .map(name -> new Found(name, title)))
                .or(() -> sole(names, name -> employer(title, name)))
                .or(() -> sole(
                        names,
                        name -> HIRING_AFTER
                                        .matcher(title.substring(name.end()))
                                        .lookingAt()
                                && !title.substring(0, name.start()).matches("(?i).*\\b(?:in|on) ")
                                && !namesRound(name)))
                .or(this::inSentence)
                .or(() -> sole(
                        names,
                        name -> wholePart(name)
                                && inBody(name)
                                && (name.start() == 0
                                        || ANY_HIRING.matcher(title + text).find())))
                .or(() -> sole(
                        names,
                        name -> wholePart(name) && ANY_HIRING.matcher(title).find()))
                .or(() -> sole(
                        names,
                        name -> name.text().contains(" ")
                                && (wholePart(name) || inBody(name))
                                && ANY_HIRING.matcher(text).find()
                                && !title.substring(0, name.start()).matches("(?i).*\\b(?:in|on|at) ")));
    }

    /** Of several names with the same claim, the one that the body repeats, else the one that opens the title. */
    private Optional<Found> sole(List<CompanyNames.Name> names, Predicate<CompanyNames.Name> claim) {
        List<CompanyNames.Name> claimed = names.stream().filter(claim).toList();
        return claimed.stream()
                .filter(this::inBody)
                .findFirst()
                .or(() -> claimed.stream()
                        .findFirst()
                        .filter(first -> claimed.size() == 1 || !title.startsWith(":", first.end())))
                .map(name -> new Found(name.text(), title));
    }

    private Optional<Found> inSentence() {
        return Sentences.of(body).stream()
                .flatMap(sentence -> CompanyNames.in(sentence).stream()
                        .filter(name -> employer(sentence, name))
                        .map(name -> new Found(name.text(), sentence)))
                .findFirst();
    }

    private static boolean employer(String sentence, CompanyNames.Name name) {
        return EMPLOYER_BEFORE
                        .matcher(sentence.substring(Math.max(0, name.start() - 100), name.start()))
                        .find()
                || EMPLOYER_AFTER
                        .matcher(sentence)
                        .region(name.end(), sentence.length())
                        .lookingAt();
    }

    /** As "JAM" does in "shortlisted for JAM round". */
    private boolean namesRound(CompanyNames.Name name) {
        return title.substring(0, name.start()).matches("(?i).*\\bfor (?:the )?")
                && title.substring(name.end()).matches("(?i) round\\W*");
    }

    private boolean wholePart(CompanyNames.Name name) {
        return BEGINS_PART.matcher(title.substring(0, name.start())).find()
                && ENDS_PART.matcher(title.substring(name.end())).lookingAt();
    }

    private boolean inBody(CompanyNames.Name name) {
        return text.contains(name.text());
    }

    /** A capital at the start of a title proves nothing if the body writes the word without one. */
    private boolean usedAsWord(String name) {
        return text.contains(" " + name.toLowerCase(Locale.ROOT) + " ") && !text.contains(" " + name);
    }
}
