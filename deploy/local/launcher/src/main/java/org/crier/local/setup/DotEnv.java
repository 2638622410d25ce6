package org.crier.local.setup;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crier.model.InvalidInput;

/** Reads a {@code .env} file as python-dotenv does, so that the Python bot's file works unchanged. */
public final class DotEnv {
    private static final Pattern IGNORED = Pattern.compile("(?:\\s++|#[^\\n]*+)*+");
    private static final Pattern BINDING = Pattern.compile("""
            (?:export\\h+)? (?:'(?<quotedName>[^']+)' | (?<name>[^=\\#\\s]++)) \\h*+
            (?:=(?<gap>\\h*+) (?: '(?<single>(?:\\\\'|[^'])*+)' | "(?<double>(?:\\\\.|[^"])*+)" | (?!['"])(?<bare>[^\\n]*+) ))?
            \\h*(?:\\#[^\\n]*)? (?:\\n|\\z)""", Pattern.COMMENTS);
    private static final Pattern ESCAPE = Pattern.compile("\\\\([\\\\'\"abfnrtv])");
    private static final Pattern REFERENCE = Pattern.compile("\\$\\{([^}:]*)(?::-([^}]*))?}");

    private DotEnv() {}

    /** The environment, with the file's settings added where it has none of that name. */
    public static Map<String, String> merge(String file, Map<String, String> environment) {
        String text = file.replaceFirst("^\uFEFF", "").replaceAll("\r\n?", "\n");
        Map<String, String> settings = new HashMap<>(environment);
        for (int at = skip(text, 0); at < text.length(); ) {
            Matcher binding = BINDING.matcher(text).region(at, text.length());
            if (!binding.lookingAt()) {
                throw new InvalidInput("Line %d of .env is not of the form NAME=value; check its quotes"
                        .formatted(text.substring(0, at).split("\n", -1).length));
            }
            String name = Objects.requireNonNullElse(binding.group("quotedName"), binding.group("name"));
            if (binding.group("gap") != null && !environment.containsKey(name)) {
                settings.put(name, expand(value(binding), settings));
            }
            at = skip(text, binding.end());
        }
        return settings;
    }

    private static int skip(String text, int from) {
        Matcher ignored = IGNORED.matcher(text).region(from, text.length());
        return ignored.lookingAt() ? ignored.end() : from;
    }

    private static String value(Matcher binding) {
        if (binding.group("single") != null) {
            return binding.group("single").replaceAll("\\\\([\\\\'])", "$1");
        }
        if (binding.group("double") != null) {
            return ESCAPE.matcher(binding.group("double"))
                    .replaceAll(escape -> Matcher.quoteReplacement(
                            String.valueOf("\\'\"\007\b\f\n\r\t\013".charAt("\\'\"abfnrtv".indexOf(escape.group(1))))));
        }
        return (binding.group("gap") + binding.group("bare"))
                .replaceFirst("\\s#.*", "")
                .strip();
    }

    private static String expand(String value, Map<String, String> known) {
        return REFERENCE
                .matcher(value)
                .replaceAll(reference -> Matcher.quoteReplacement(
                        known.getOrDefault(reference.group(1), Objects.requireNonNullElse(reference.group(2), ""))));
    }
}
