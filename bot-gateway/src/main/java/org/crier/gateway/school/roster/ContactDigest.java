package org.crier.gateway.school.roster;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crier.model.Ids;
import org.crier.model.InvalidInput;

/** Turns a phone number or a mail address into a digest that tells namesakes apart. The number itself is never kept. */
public final class ContactDigest {
    /** Country codes and leading zeros come and go between exports; the end of a number stays. */
    private static final int DIGITS_COMPARED = 8;

    private static final int FEWEST_DIGITS = 4;
    private static final Pattern ROUNDED = Pattern.compile("(?i)\\d([.,]\\d+)?e\\+?\\d+");

    private static final Pattern FILLER_MAIL = Pattern.compile(
            "(?i)(?:no[._-]?(?:e?mail|reply|ne)?|n/?a|nil|null|none|unknown|test|dummy|abc|xyz|x+)\\d*@.*");
    private static final Pattern FILLER_DIGITS =
            Pattern.compile("\\d{0,3}(\\d)\\1{6,}\\d?|(\\d)\\2*|\\d{0,3}(?:0?123456789?0?|9?876543210?|1234567)");

    private ContactDigest() {}

    /** What offices type where they have no number: a word, zeros, or the digits in their order. */
    public static boolean filler(String contact) {
        String digits = contact.replaceAll("\\P{Nd}", "");
        return contact.contains("@")
                ? FILLER_MAIL.matcher(contact.strip()).matches()
                : FILLER_DIGITS.matcher(digits).matches()
                        || contact.matches(
                                "(?i)[\\W_]*|n\\W?a\\W?|nil|none|null|no|x+|tb[acd]|unknown|(?:no|not) .*|same\\b.*");
    }

    /** The digests under which the commonest filler numbers may have been stored. */
    public static Set<String> commonFillers() {
        return Stream.concat(
                        IntStream.rangeClosed(0, 9)
                                .mapToObj(digit -> String.valueOf(digit).repeat(10)),
                        Stream.of("1234567890", "0123456789", "9876543210"))
                .map(ContactDigest::of)
                .collect(Collectors.toSet());
    }

    /** Errors do not quote the value, which is private. */
    public static String of(String contact) {
        if (contact.isBlank()) {
            return "";
        }
        if (contact.contains("@")) {
            return Ids.of(contact.strip().toLowerCase(Locale.ROOT));
        }
        InvalidInput.unless(
                !ROUNDED.matcher(contact).matches(),
                "the spreadsheet has rounded a phone number; format that column as text and enter it again");
        String digits = contact.replaceFirst("^(\\d+)[.,]0$", "$1")
                .codePoints()
                .filter(Character::isDigit)
                .mapToObj(digit -> String.valueOf(Character.digit(digit, 10)))
                .collect(Collectors.joining());
        InvalidInput.unless(
                digits.length() >= FEWEST_DIGITS,
                "a phone number or mail address is expected, but something else is there");
        return Ids.of(
                digits.substring(Math.max(0, digits.length() - DIGITS_COMPARED)).replaceFirst("^0+", ""));
    }
}
