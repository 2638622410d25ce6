package org.crier.gateway.bot;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A message of the form {@code /name@bot argument}.
 *
 * @param name in lower case
 * @param bot empty where no bot is named
 */
record CommandLine(String name, String bot, String argument) {
    private static final Pattern FORM =
            Pattern.compile("/(\\w+)(?:@(\\w+))?(?:\\s+(.*))?", Pattern.DOTALL | Pattern.UNICODE_CHARACTER_CLASS);

    static Optional<CommandLine> parse(String text) {
        Matcher parts = FORM.matcher(text.strip());
        return parts.matches()
                ? Optional.of(new CommandLine(
                        parts.group(1).toLowerCase(Locale.ROOT),
                        Objects.toString(parts.group(2), ""),
                        Objects.toString(parts.group(3), "")))
                : Optional.empty();
    }
}
