package org.crier.formatter.reading;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.formatter.dates.DateMention;
import org.crier.formatter.dates.DateMentionFinder;
import org.crier.formatter.dates.DeadlineReader;
import org.crier.formatter.dates.ScheduleReader;
import org.crier.formatter.outcomes.OfferStateReader;
import org.crier.kit.text.NoticeLine;
import org.crier.model.Times;
import org.crier.model.notice.Category;
import org.crier.model.notice.DriveChange;
import org.crier.model.notice.Evidence;
import org.crier.model.notice.Facts;
import org.crier.model.notice.Student;
import org.crier.model.notice.StudentOutcome;
import org.crier.telegram.text.Html;
import org.jspecify.annotations.Nullable;

/** Reads facts from hand-written text: labelled lines, the title, and ordinary sentences. */
public record FreeTextReader(String title, List<NoticeLine> body, Instant publishedAt, Times times) {
    /** Facts are looked for this far into a notice. */
    public static final int MOST_LINES = 300;

    public static final int LONGEST_LINE = 2000;

    private static final Pattern ACTION =
            Pattern.compile("(?i)regist|apply|consent|volunteer|\\bjoin|\\bform\\b|submit|sign up");
    private static final Pattern TOPIC = Pattern.compile("(?i)\\b(?:on|topic|titled):? ?[\"“] ?([^\"“”]{5,180})[\"”]");
    private static final Pattern TEAM =
            Pattern.compile("(?i)\\bteams? of ((?:up to )?\\d{1,2}(?: ?(?:-|–|to) ?\\d{1,2})?)\\b");
    private static final Pattern PRIZES = Pattern.compile(
            "(?i)\\bprizes?(?: pool| money)? ((?:worth |of |up ?to ){1,2}(?:₹|inr|rs\\.?)? ?\\d(?:[\\d,.]*\\d)?(?: ?(?:lakhs?|lacs?|crores?|k)\\b)?)");
    private static final Pattern NEW_DAY = Pattern.compile(
            "(?i)\\b(?:postponed|deferred|put off)\\b.{0,40}(?<!due |owing )\\b(?:to|till|until)\\b(?! further| a later)|\\b(?:new|revised) (?:date|schedule|time)\\W*(?!.{0,20}\\b(?:will|to be|later|tba)\\b)|\\bnow\\b|\\bre-?scheduled\\b");
    private static final Pattern DAY_TO_COME = Pattern.compile(
            "(?i)\\b(?:tb[ad]|further notice|be (?:announced|intimated|communicated|shared|informed))\\b");
    private static final int MOST_LINKS_TO_CHOOSE_FROM = 4;

    static List<String> firstLines(List<NoticeLine> body) {
        return LabelledLines.linesOf(body.stream().limit(MOST_LINES).toList()).stream()
                .map(line -> Html.shorten(line, LONGEST_LINE))
                .toList();
    }

    FactsBuilder facts(Category category, List<Student> students) {
        FactsBuilder builder = new FactsBuilder(Facts.NONE);
        List<String> lines =
                Stream.concat(Stream.of(title), firstLines(body).stream()).toList();
        LabelledLines labelled = new LabelledLines(firstLines(body));
        labelled.addTo(builder);
        boolean general = students.isEmpty() && (category == Category.ANNOUNCEMENT || category == Category.POLICY);
        Optional<CompanyFinder.Found> company = new CompanyFinder(title, firstLines(body)).find();
        Optional<DriveChangeReader.Found> change = category == Category.POLICY
                ? Optional.empty()
                : DriveChangeReader.read(
                        lines,
                        company.map(CompanyFinder.Found::name).orElse(null),
                        students.stream()
                                .filter(student -> student.outcome() != StudentOutcome.LISTED)
                                .map(Student::evidence)
                                .filter(Objects::nonNull)
                                .collect(Collectors.toSet()));
        (general && change.isEmpty() && !DriveChangeReader.resumes(title) ? labelled.company() : company)
                .ifPresent(found -> {
                    builder.company = found.name();
                    builder.restsOn(Evidence.Claim.COMPANY, found.words());
                });
        String text = String.join("\n", lines);
        switch (category) {
            case WEBINAR -> builder.detail("Topic", first(TOPIC, text));
            case HACKATHON -> {
                builder.detail("Team size", first(TEAM, text));
                builder.detail("Prizes", first(PRIZES, text));
            }
            default -> TitleReader.drive(title, builder);
        }
        DateMentionFinder moments = new DateMentionFinder(publishedAt.atZone(times.zone()));
        new DeadlineReader(moments).find(lines).ifPresent(builder::deadline);
        if ((category != Category.JOB_POSTING || change.isPresent())
                && category != Category.POLICY
                && category != Category.PLACEMENT_OFFER) {
            new ScheduleReader(moments).find(lines).ifPresent(moment -> schedule(moment, text, builder));
        }
        change.ifPresent(found -> change(found, builder));
        if (builder.venue == null && category != Category.JOB_POSTING && category != Category.POLICY) {
            builder.venue = VenueChangeReader.read(lines, moments).orElse(null);
        }
        if (category == Category.JOB_POSTING || builder.change == DriveChange.CORRECTED) {
            CriteriaReader.read(lines).ifPresent(found -> {
                builder.eligibility = found.eligibility();
                builder.restsOn(Evidence.Claim.CRITERIA, found.words());
            });
        }
        ofList(lines, students, builder);
        builder.link = link();
        return builder;
    }

    /** The next round, whether the selection is over and how firm its offers are follow from the students' outcomes. */
    public static void ofList(List<String> lines, List<Student> students, FactsBuilder builder) {
        students.stream()
                .filter(student -> student.outcome() == StudentOutcome.THROUGH)
                .findFirst()
                .map(Student::evidence)
                .ifPresent(words -> TitleReader.stage(words.replaceFirst("(?is)^.*?(?:\\bfor\\b|$)", ""), builder));
        Optional<OfferStateReader.Found> offer = OfferStateReader.read(lines, students);
        builder.offer = offer.map(OfferStateReader.Found::state).orElse(null);
        builder.restsOn(
                Evidence.Claim.OFFER, offer.map(OfferStateReader.Found::words).orElse(null));
        if (!students.isEmpty()) {
            builder.finalRound = students.stream().anyMatch(student -> student.outcome() == StudentOutcome.SELECTED);
        }
    }

    /** What is put off to a stated day is rescheduled. What is called off has no time, whatever dates it mentions. */
    private void change(DriveChangeReader.Found found, FactsBuilder builder) {
        boolean newDay = builder.startsAt != null || builder.facts().detail(Facts.DAY) != null;
        boolean putOff = found.change() == DriveChange.POSTPONED || found.change() == DriveChange.ROUND_POSTPONED;
        boolean toADay =
                newDay && NEW_DAY.matcher(title + "\n" + NoticeLine.text(body)).find();
        if (found.change() == DriveChange.RESCHEDULED
                && !newDay
                && !found.words().matches("(?is).*(?:schedul|prepon|date|tim).*")) {
            return; // It may be the venue that has moved.
        }
        boolean dayToCome = found.change() == DriveChange.RESCHEDULED
                && DAY_TO_COME.matcher(NoticeLine.text(body)).find()
                && !newDay;
        builder.change =
                dayToCome ? DriveChange.ROUND_POSTPONED : putOff && toADay ? DriveChange.RESCHEDULED : found.change();
        builder.restsOn(Evidence.Claim.CHANGE, found.words());
        TitleReader.stage(found.words(), builder);
        if (builder.change.callsOff()) {
            builder.clearSchedule();
        }
    }

    private void schedule(DateMention moment, String text, FactsBuilder builder) {
        builder.startsAt = moment.instant().orElse(null);
        builder.endsAt = moment.ending().orElse(null);
        // One day of several would mislead, so those are left to the notice's own words.
        boolean severalDays = Pattern.compile(
                        "(?i)\\d(st|nd|rd|th)? ?(and|&|to|-|–) ?\\d{1,2}(st|nd|rd|th)? (jan|feb|mar|apr|may|ju[nl]|aug|sep|oct|nov|dec)")
                .matcher(text.replaceAll("20\\d\\d", ""))
                .find();
        if (builder.startsAt == null && !severalDays) {
            moment.asDeadline().ifPresent(day -> builder.detail(Facts.DAY, times.day(day)));
        }
    }

    /** The link to act on. Among many, as in a timetable, none is the main one. */
    private @Nullable String link() {
        List<NoticeLine> linked =
                body.stream().filter(line -> !line.links().isEmpty()).toList();
        if (linked.size() > MOST_LINKS_TO_CHOOSE_FROM) {
            return null;
        }
        return linked.stream()
                .filter(line -> ACTION.matcher(line.text()).find()
                        || (linked.size() == 1
                                && line.links().size() == 1
                                && line.text().length() < 100))
                .findFirst()
                .map(line -> line.links().get(0).href())
                .orElse(null);
    }

    private static @Nullable String first(Pattern pattern, String text) {
        return pattern.matcher(text)
                .results()
                .map(match -> match.group(1))
                .findFirst()
                .orElse(null);
    }
}
