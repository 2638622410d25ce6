package org.crier.gateway.school.roster;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.crier.model.Ids;
import org.crier.model.InvalidInput;

/** Turns a phone number or a mail address into a digest that tells namesakes apart. The number itself is never kept. */
public final class ContactDigest {
    /** Country codes and leading zeros come and go between exports; the end of a number stays. */
    private static final int DIGITS_COMPARED = 8;

    private static final int FEWEST_DIGITS = 4;
    private static final Pattern ROUNDED = Pattern.compile("(?i)\\d([.,]\\d+)?e\\+?\\d+");

    private ContactDigest() {}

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
