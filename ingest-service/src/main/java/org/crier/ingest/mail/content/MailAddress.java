package org.crier.ingest.mail.content;

import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Somebody in a From line.
 *
 * @param name may be empty
 * @param address in lower case; may be empty
 */
public record MailAddress(String name, String address) {
    private static final Pattern ADDRESS = Pattern.compile("[\\w.%+'=-]{1,64}@[\\w-]{1,63}(?:\\.[\\w-]{1,63}){1,8}");

    /** Reads {@code Name <address>} as any mail program writes it. Only for display: it proves nothing. */
    public static MailAddress parse(String from) {
        String address = ADDRESS.matcher(from)
                .results()
                .reduce((first, last) -> last)
                .map(java.util.regex.MatchResult::group)
                .orElse("");
        String name = ADDRESS.matcher(from)
                .replaceAll("")
                .replaceAll("(?i)mailto:|[<>\\[\\]()\"*]", " ")
                .replaceAll("\\s+", " ")
                .strip();
        return new MailAddress(name, address.replaceFirst("^'", "").toLowerCase(Locale.ROOT));
    }

    boolean sameAs(MailAddress other) {
        return (address.isEmpty() || other.address.isEmpty())
                ? name.equalsIgnoreCase(other.name)
                : address.equals(other.address);
    }
}
