package org.crier.runtime.settings;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.crier.model.InvalidInput;

/** Settings by name, exactly as given: a password keeps its {@code $} and its commas. A blank value counts as unset. */
public record Env(Map<String, String> values) {
    public static Env system() {
        return new Env(System.getenv());
    }

    /** The value of the first of these names that is set. */
    public Optional<String> text(String... names) {
        return Arrays.stream(names)
                .map(name -> values.getOrDefault(name, "").strip())
                .filter(value -> !value.isEmpty())
                .findFirst();
    }

    public List<String> list(String name) {
        return text(name).stream()
                .flatMap(value -> Arrays.stream(value.split("[,\\s]+")))
                .filter(item -> !item.isEmpty())
                .toList();
    }

    public boolean flag(String name) {
        return switch (text(name).orElse("false").toLowerCase(Locale.ROOT)) {
            case "true", "1", "yes", "on" -> true;
            case "false", "0", "no", "off" -> false;
            default -> throw new InvalidInput(name + " must be true or false");
        };
    }

    public int number(String name, int fallback, int least, int most) {
        String expected = "a whole number from " + least + " to " + most;
        int number = parsed(name, expected, Integer::valueOf).orElse(fallback);
        InvalidInput.unless(number >= least && number <= most, name + " must be " + expected);
        return number;
    }

    /** An http or https address, without a final slash. */
    public String url(String name, String fallback) {
        String url = text(name).orElse(fallback);
        InvalidInput.unless(
                url.matches("https?://(?!/)[^\\s{}<>\"|^`\\\\]+"),
                name + " must be an address that begins with http:// or https://");
        return url.replaceFirst("/+$", "");
    }

    /** @throws InvalidInput naming the setting and what is expected, but not the value, which may be secret */
    public <T> Optional<T> parsed(String name, String expected, Function<String, T> parser) {
        try {
            return text(name).map(parser);
        } catch (RuntimeException e) {
            throw new InvalidInput(name + " must be " + expected);
        }
    }

    @Override
    public String toString() {
        return "Env" + values.keySet();
    }
}
