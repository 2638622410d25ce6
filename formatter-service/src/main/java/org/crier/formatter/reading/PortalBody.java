package org.crier.formatter.reading;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crier.formatter.dates.Deadlines;
import org.crier.formatter.dates.Moment;
import org.crier.formatter.dates.Moments;
import org.crier.formatter.markup.Line;
import org.crier.formatter.markup.Words;
import org.crier.model.Times;

/** Reads the body of a portal template onto the sheet. A line that it does not know is kept, so nothing is lost. */
record PortalBody(FactSheet sheet, Moments moments, Times times) {
    private static final String PORTAL = "https://app.joinsuperset.com/";
    private static final Pattern STOCK_PHRASE = Pattern.compile(
            "(?i)Applications are now being accepted for .*Job Profile:.*|Eligible students will be able to find this job profile.*apply\\."
                    + "|If you have not applied already, please apply before deadline expires\\."
                    + "|(The )?Following students (are|have been) shortlisted for (final offer after )?Stage \\d+ \\(.*\\)"
                    + "|Stage \\d+ \\(.*\\) of .*|.* of Job profile .* has been updated\\.|\\.");
    private static final Pattern DEADLINE =
            Pattern.compile("(?i)(Please note that new )?deadline for applications is [^.]{1,40}[ .]*");
    private static final Pattern VENUE = Pattern.compile("(?i)Venue(?::| is still| has been changed to| is) ?(.*)");
    private static final Pattern FIELD = Pattern.compile("([\\p{L} ()/]{2,30}): ?(.{0,200})");

    List<Line> read(Form form, List<Line> lines) {
        List<Line> rest = new ArrayList<>();
        for (Line line : form == Form.POSTING ? new PostingSections(sheet, moments, times).read(lines) : lines) {
            if (!understood(form, line.text())) {
                rest.add(line);
            }
        }
        if (form == Form.POSTING || form == Form.NEW_DEADLINE) {
            sheet.link = PORTAL;
            if (sheet.deadline == null) {
                sheet.deadline = new Deadlines(moments)
                        .find(rest.stream()
                                .limit(FreeText.MOST_LINES)
                                .map(Line::text)
                                .toList())
                        .orElse(null);
            }
        }
        return rest;
    }

    private boolean understood(Form form, String line) {
        if (line.length() > FreeText.LONGEST_LINE) {
            return false;
        }
        if (STOCK_PHRASE.matcher(line).matches()) {
            return true;
        }
        if (DEADLINE.matcher(line).matches()) {
            sheet.deadline = moments.in(line).stream()
                    .findFirst()
                    .flatMap(Moment::asDeadline)
                    .orElse(null);
            return sheet.deadline != null;
        }
        Matcher match = VENUE.matcher(line);
        if (match.matches()) {
            sheet.venue = match.group(1);
            return true;
        }
        if (line.matches("(?i)Timings?(:| is still| has been changed to).*")) {
            List<Instant> instants = moments.in(line).stream()
                    .map(Moment::instant)
                    .flatMap(Optional::stream)
                    .toList();
            sheet.startsAt = instants.isEmpty() ? null : instants.get(0);
            sheet.endsAt = instants.size() > 1 && instants.get(1).isAfter(instants.get(0)) ? instants.get(1) : null;
            return !instants.isEmpty();
        }
        return form == Form.PROFILE_CHANGE
                && match.usePattern(FIELD).matches()
                && field(match.group(1), match.group(2));
    }

    private boolean field(String label, String value) {
        switch (Words.key(label)) {
            case "job profile title" -> sheet.role = value.isBlank() ? sheet.role : value;
            case "company" -> sheet.company = value.isBlank() ? sheet.company : value;
            case "location" -> sheet.location = value;
            case "date of visit" ->
                sheet.detail(
                        "Date of visit",
                        moments.in(value).stream()
                                .findFirst()
                                .flatMap(Moment::asDeadline)
                                .map(times::day)
                                .orElse(value));
            default -> sheet.detail(label, Amounts.display(value));
        }
        return true;
    }
}
