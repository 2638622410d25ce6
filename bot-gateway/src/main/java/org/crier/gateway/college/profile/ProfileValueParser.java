package org.crier.gateway.college.profile;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.model.InvalidInput;
import org.crier.model.people.Branch;
import org.crier.model.people.Programme;

/** Reads the values of a profile as people type them. Each refusal says what would do. */
final class ProfileValueParser {
    private static final Pattern MARK = Pattern.compile("(\\d{1,3}(?:[.,]\\d{1,4})?)\\s*(%|/\\s*100?)?");

    private ProfileValueParser() {}

    static String enrollment(String text) {
        // A pasted number often brings invisible marks with it.
        String number = text.replaceAll("\\p{Cf}|(?<=\\d) (?=\\d)", "").toUpperCase(Locale.ROOT);
        InvalidInput.unless(
                number.matches("[A-Z0-9][A-Z0-9/.-]{2,18}[A-Z0-9/-]") && number.matches("(\\D*\\d){3}.*"),
                "That does not look like an enrollment number. Send it as it appears on shortlists, such as 22104518.");
        return number;
    }

    static String programme(String text) {
        return Programme.named(text)
                .map(Programme::label)
                .orElseThrow(() ->
                        unknown("programmes", Stream.of(Programme.values()).map(Programme::label)));
    }

    static String branch(String text) {
        return Branch.named(text)
                .map(Branch::label)
                .orElseThrow(
                        () -> unknown("branches", Stream.of(Branch.values()).map(Branch::label)));
    }

    static int batch(String text) {
        InvalidInput.unless(text.matches("20\\d\\d"), "A batch is the year in which you graduate, in four digits.");
        return Integer.parseInt(text);
    }

    static double cgpa(String text) {
        return mark(text, 0, 10, "A CGPA is a number up to 10, such as 7.85.");
    }

    /** A mark of 10 or less is a CGPA, and would be judged as a failing percentage. */
    static double percent(String text) {
        return mark(
                text,
                10,
                100,
                "Send these marks as a percentage, such as 86.4. If your board gave a CGPA, convert it first.");
    }

    private static double mark(String text, int above, int most, String refusal) {
        Matcher mark = MARK.matcher(text);
        InvalidInput.unless(mark.matches(), refusal);
        double value = Double.parseDouble(mark.group(1).replace(',', '.'));
        InvalidInput.unless(value > above && value <= most, refusal);
        return value;
    }

    private static InvalidInput unknown(String what, Stream<String> known) {
        return new InvalidInput(known.collect(
                Collectors.joining(", ", "The " + what + " that I know are ", ". Leave it empty for any other.")));
    }
}
