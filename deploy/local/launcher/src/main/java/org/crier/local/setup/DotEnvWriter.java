package org.crier.local.setup;

import java.util.Map;
import java.util.stream.Collectors;

/** Writes settings into the text of a {@code .env} file, so that {@link DotEnv} reads back exactly those values. */
public final class DotEnvWriter {
    private DotEnvWriter() {}

    /** A line that sets one of them is replaced; all else stays. A value that spans lines is overruled from the end. */
    public static String with(String file, Map<String, String> settings) {
        String kept = file.replaceFirst("^\uFEFF", "")
                .lines()
                .filter(line -> settings.keySet().stream()
                        .noneMatch(name ->
                                line.matches("\\s*(export\\s+)?" + name + "\\s*=\\s*('.*'.*|\".*\".*|[^'\"].*|)")))
                .map(line -> line + "\n")
                .collect(Collectors.joining());
        return kept
                + settings.entrySet().stream()
                        .map(setting -> setting.getKey() + "=" + quoted(setting.getValue()) + "\n")
                        .collect(Collectors.joining());
    }

    private static String quoted(String value) {
        return value.matches("[\\w@.,:/+-]*")
                ? value
                : '"' + value.replace("\\", "\\\\").replace("\"", "\\\"").replace("${", "${:-$}{") + '"';
    }
}
