package org.crier.formatter.reading;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crier.formatter.dates.DateMention;
import org.crier.formatter.dates.DateMentionFinder;
import org.crier.formatter.dates.DeadlineReader;
import org.crier.formatter.markup.WordMatcher;
import org.crier.kit.text.NoticeLine;
import org.crier.model.Times;
import org.crier.model.notice.Evidence;

/** Reads the body of a portal template into the facts. A line that it does not know is kept, so nothing is lost. */
record PortalBodyReader(FactsBuilder builder, DateMentionFinder moments, Times times) {

    private static final Pattern STOCK_PHRASE = Pattern.compile(
            "(?i)Applications are now being accepted for .*Job Profile:.*|Eligible students will be able to find this job profile.*apply\\."
                    + "|If you have not applied already, please apply before deadline expires\\."
                    + "|(The )?Following students (are|have been) shortlisted for (final offer after )?Stage \\d+ \\(.*\\)"
                    + "|Stage \\d+ \\(.*\\) of .*|.* of Job profile .* has been updated\\.|\\.");
    private static final Pattern DEADLINE =
            Pattern.compile("(?i)(Please note that new )?deadline for applications is [^.]{1,40}[ .]*");
    private static final Pattern VENUE = Pattern.compile("(?i)Venue(?::| is still| has been changed to| is) ?(.*)");
    private static final Pattern FIELD = Pattern.compile("([\\p{L} ()/]{2,30}): ?(.{0,200})");

    List<NoticeLine> read(PortalTemplate form, List<NoticeLine> lines) {
        List<NoticeLine> rest = new ArrayList<>();
        for (NoticeLine line : form == PortalTemplate.POSTING
                ? new PostingSectionReader(builder, moments, times).read(lines)
                : lines) {
            if (!understood(form, line.text())) {
                rest.add(line);
            }
        }
        if (form == PortalTemplate.CYCLE) {
            return CycleReader.read(rest, builder);
        }
        if (form == PortalTemplate.POSTING || form == PortalTemplate.NEW_DEADLINE) {
            builder.link = PortalTemplate.ADDRESS;
            if (builder.deadline == null) {
                new DeadlineReader(moments)
                        .find(rest.stream()
                                .limit(FreeTextReader.MOST_LINES)
                                .map(NoticeLine::text)
                                .toList())
                        .ifPresent(builder::deadline);
            }
        }
        return rest;
    }

    private boolean understood(PortalTemplate form, String line) {
        if (line.length() > FreeTextReader.LONGEST_LINE) {
            return false;
        }
        if (STOCK_PHRASE.matcher(line).matches()) {
            return true;
        }
        if (DEADLINE.matcher(line).matches()) {
            builder.deadline = moments.in(line).stream()
                    .findFirst()
                    .flatMap(DateMention::asDeadline)
                    .orElse(null);
            builder.restsOn(Evidence.Claim.DEADLINE, builder.deadline == null ? null : line);
            return builder.deadline != null;
        }
        Matcher match = VENUE.matcher(line);
        if (match.matches()) {
            builder.venue = match.group(1);
            return true;
        }
        if (line.matches("(?i)Timings?(:| is still| has been changed to).*")) {
            List<Instant> instants = moments.in(line).stream()
                    .map(DateMention::instant)
                    .flatMap(Optional::stream)
                    .toList();
            builder.startsAt = instants.isEmpty() ? null : instants.get(0);
            builder.endsAt = instants.size() > 1 && instants.get(1).isAfter(instants.get(0)) ? instants.get(1) : null;
            return !instants.isEmpty();
        }
        return form == PortalTemplate.PROFILE_CHANGE
                && match.usePattern(FIELD).matches()
                && field(match.group(1), match.group(2));
    }

    private boolean field(String label, String value) {
        switch (WordMatcher.key(label)) {
            case "job profile title" -> builder.role = value.isBlank() ? builder.role : value;
            case "company" -> builder.company = value.isBlank() ? builder.company : value;
            case "location" -> builder.location = value;
            case "date of visit" ->
                builder.detail(
                        "Date of visit",
                        moments.in(value).stream()
                                .findFirst()
                                .flatMap(DateMention::asDeadline)
                                .map(times::day)
                                .orElse(value));
            default -> builder.detail(label, AmountFinder.display(value));
        }
        return true;
    }
}
