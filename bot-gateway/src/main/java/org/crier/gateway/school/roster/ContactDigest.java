package org.crier.gateway.school.roster;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crier.model.Ids;
import org.crier.model.InvalidInput;
import org.crier.runtime.access.MasterSecret;

/**
 * Turns a phone number, a mail address or a date of birth into a digest that tells namesakes apart. There are few enough
 * of each to try them all, so the digest is keyed from {@code CRIER_SECRET}. It begins with a tag of that key.
 */
@Singleton
public class ContactDigest {
    private static final int TAG_BYTES = 4;
    private static final int DIGEST_BYTES = 10;
    private static final String AFTER_TAG = ":";

    /** Country codes and leading zeros come and go between exports; the end of a number stays. */
    private static final int DIGITS_COMPARED = 8;

    private static final int FEWEST_DIGITS = 4;
    private static final Pattern ROUNDED = Pattern.compile("(?i)\\d([.,]\\d+)?e\\+?\\d+");

    private static final Pattern FILLER_MAIL = Pattern.compile(
            "(?i)(?:no[._-]?(?:e?mail|reply|ne)?|n/?a|nil|null|none|unknown|test|dummy|abc|xyz|x+)\\d*@.*");
    private static final Pattern FILLER_DIGITS =
            Pattern.compile("\\d{0,3}(\\d)\\1{6,}\\d?|(\\d)\\2*|\\d{0,3}(?:0?123456789?0?|9?876543210?|1234567)");

    private final byte[] key;
    private final String tag;

    public ContactDigest(MasterSecret secret) {
        this.key = secret.key("contact-digest");
        this.tag = HexFormat.of().formatHex(secret.key("contact-digest-tag"), 0, TAG_BYTES) + AFTER_TAG;
    }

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
    public Set<String> commonFillers() {
        return Stream.concat(
                        IntStream.rangeClosed(0, 9)
                                .mapToObj(digit -> String.valueOf(digit).repeat(10)),
                        Stream.of("1234567890", "0123456789", "9876543210"))
                .map(this::of)
                .collect(Collectors.toSet());
    }

    /** Errors do not quote the value, which is private. */
    public String of(String contact) {
        if (contact.isBlank()) {
            return "";
        }
        if (contact.contains("@")) {
            return keyed(Ids.of(contact.strip().toLowerCase(Locale.ROOT)));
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
        return keyed(Ids.of(
                digits.substring(Math.max(0, digits.length() - DIGITS_COMPARED)).replaceFirst("^0+", "")));
    }

    /** The same in any order of day, month and year. */
    public String ofBirth(List<Integer> numbers) {
        return keyed(Ids.of(
                numbers.stream().map(number -> number % 100).sorted().toList().toString()));
    }

    /** The same roster, in which each digest that has no key yet is keyed. */
    public Roster keyed(Roster roster) {
        return new Roster(
                roster.id(),
                roster.version(),
                keyedChildren(roster.children()),
                keyedAdults(roster.adults()),
                roster.rulings().stream()
                        .map(ruling -> new Ruling(
                                ruling.kind(),
                                keyedChildren(ruling.children()),
                                keyedAdults(ruling.adults()),
                                ruling.reason()))
                        .toList());
    }

    /** Whether the two were made under one secret. Otherwise they differ even for the same number. */
    public static boolean sameKey(String one, String other) {
        return one.regionMatches(0, other, 0, one.indexOf(AFTER_TAG) + 1);
    }

    private List<Child> keyedChildren(List<Child> children) {
        return children.stream()
                .map(child -> child.birth() == null ? child : child.withBirth(keyed(child.birth())))
                .toList();
    }

    private List<Adult> keyedAdults(List<Adult> adults) {
        return adults.stream().map(adult -> adult.withMark(keyed(adult.mark()))).toList();
    }

    /** The key goes over the plain hash that formats 1 and 2 stored, so those are keyed without the numbers. */
    private String keyed(String hash) {
        return hash.isEmpty() || hash.contains(AFTER_TAG)
                ? hash
                : tag + HexFormat.of().formatHex(MasterSecret.hmac(key, hash.getBytes(UTF_8)), 0, DIGEST_BYTES);
    }
}
