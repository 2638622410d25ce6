package org.crier.runtime.logs;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crier.runtime.settings.Env;

/** Takes secrets out of text that is about to be logged: those of the settings, and whatever has a secret's shape. */
public final class Redactor {
    private static final String MASK = "[hidden]";
    /** Hiding a shorter value would garble ordinary words, and give it away by where the gaps are. */
    private static final int SHORTEST_SECRET = 6;

    private static final Pattern SECRET_SETTING =
            Pattern.compile(".*(TOKEN|SECRET|PASSWORD|API_KEYS?|PRIVATE_KEY|CREDENTIALS|JAAS_CONFIG|CONNECTION_STR).*");
    /** The secret part of a larger value: a password in JSON, a JAAS line or an address, or a bot token's tail. */
    private static final Pattern INNER_SECRET =
            Pattern.compile("(?i)password\"?\\s*[:=]\\s*\"((?:\\\\.|[^\"\\\\])++)\"|://[^/:@]*+:([^/]+)@|^\\d++:(.+)");

    private static final Pattern SECRET_SHAPE = Pattern.compile(String.join(
            "|",
            "(?<!\\d)\\d{5,}+(?::|%3A)[\\w-]{30,}+",
            "(?<![\\w-])eyJ[\\w-]++\\.[\\w-]++\\.[\\w-]*+",
            "AIza[\\w-]{30,}+",
            "(?<=://)[^\\s/:@]++:[^\\s/@]++(?=@)",
            "(?i)(?<=bearer )[\\w.~+/=-]{16,}+",
            "(?<=[?&](?:key|token|password|secret)=)[^\\s&\"']++"));

    private final List<String> secrets;

    public Redactor(Env env) {
        this.secrets = env.values().entrySet().stream()
                .filter(setting -> SECRET_SETTING.matcher(setting.getKey()).matches())
                .flatMap(setting -> secretsIn(setting.getValue().strip()))
                .filter(secret -> secret.length() >= SHORTEST_SECRET)
                .distinct()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .toList();
    }

    public String clean(String text) {
        String cleaned = text;
        for (String secret : secrets) {
            cleaned = cleaned.replace(secret, MASK);
        }
        return SECRET_SHAPE.matcher(cleaned).replaceAll(MASK);
    }

    private static Stream<String> secretsIn(String value) {
        Stream<String> inner = INNER_SECRET
                .matcher(value)
                .results()
                .flatMap(match -> Stream.of(match.group(1), match.group(2), match.group(3)))
                .filter(Objects::nonNull);
        Stream<String> listed =
                value.matches("[\\w-]{16,}(,\\s*[\\w-]{16,})+") ? Stream.of(value.split(",\\s*")) : Stream.empty();
        return Stream.of(Stream.of(value), inner, listed).flatMap(Function.identity());
    }
}
