package org.crier.formatter.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.crier.kit.text.TextSpan;
import org.jspecify.annotations.Nullable;

/** Keeps the links that Telegram can open, and makes bare addresses short links. */
final class LinkCleaner {
    private static final int LONGEST_ADDRESS = 2000;
    private static final int LONGEST_SHOWN = 60;
    private static final Pattern WEB = Pattern.compile("(?i)https?://(?:[^/?#\\s]*@)?([\\p{L}\\p{N}][^/?#\\s]*)\\S*");
    private static final Pattern BARE =
            Pattern.compile("(?i)\\b(?:https?://|www\\.)[^\\s<>\"]*[^\\s<>\".,;:!?)\\]'’”*]");

    private LinkCleaner() {}

    static @Nullable String address(String href) {
        String address = TextRepair.mend(href).strip().replace(" ", "%20").replaceFirst("(?i)^www\\.", "https://www.");
        return address.length() <= LONGEST_ADDRESS && WEB.matcher(address).matches() ? address : null;
    }

    static List<TextSpan> within(TextSpan span) {
        String href = span.href();
        if (href != null) {
            String words = span.text().strip();
            boolean bare = words.length() > LONGEST_SHOWN && BARE.matcher(words).lookingAt() && !words.contains(" ");
            return List.of(bare ? span.saying(span.text().replace(words, shortened(href))) : span);
        }
        if (span.text().indexOf('.') < 0 && span.text().indexOf(':') < 0) {
            return List.of(span);
        }
        List<TextSpan> spans = new ArrayList<>();
        int end = 0;
        for (MatchResult bare : BARE.matcher(span.text()).results().toList()) {
            String address = address(bare.group());
            if (address != null) {
                spans.add(span.saying(span.text().substring(end, bare.start())));
                spans.add(span.saying(address.length() > LONGEST_SHOWN ? shortened(address) : bare.group())
                        .linked(address));
                end = bare.end();
            }
        }
        spans.add(span.saying(span.text().substring(end)));
        return spans;
    }

    private static String shortened(String address) {
        return WEB.matcher(address).replaceFirst("$1/…");
    }
}
