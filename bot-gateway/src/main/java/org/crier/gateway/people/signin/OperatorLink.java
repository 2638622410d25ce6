package org.crier.gateway.people.signin;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crier.model.InvalidInput;
import org.crier.runtime.settings.Env;

/** One of the operator's own links, which /web and the foot of each page show. */
public record OperatorLink(String label, String url) {
    private static final String SETTING = "CRIER_LINKS";
    private static final Pattern ENTRY = Pattern.compile("([^=]*[^=\\s])\\s*=\\s*(https?://[^\\s/]\\S*)");

    /** A comma separates only where a label follows, since an address may hold commas. */
    private static final Pattern SEPARATOR = Pattern.compile("\\n|[,;](?=[^=,;]+=\\s*https?://)");

    public static List<OperatorLink> from(Env env) {
        return SEPARATOR
                .splitAsStream(env.text(SETTING).orElse(""))
                .map(String::strip)
                .filter(entry -> !entry.isEmpty())
                .map(OperatorLink::parse)
                .toList();
    }

    private static OperatorLink parse(String entry) {
        Matcher parts = ENTRY.matcher(entry);
        InvalidInput.unless(
                parts.matches(),
                SETTING
                        + " must be label=address, separated by commas, such as Timetable=https://example.edu/timetable");
        return new OperatorLink(parts.group(1), parts.group(2));
    }
}
