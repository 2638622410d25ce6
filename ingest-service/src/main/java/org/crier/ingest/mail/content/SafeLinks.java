package org.crier.ingest.mail.content;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Puts back the addresses that Outlook's Safe Links stand for, as each of those names the mail's recipient. */
final class SafeLinks {
    private static final Pattern LINK =
            Pattern.compile("(?i)https?://[\\w.-]{0,60}safelinks\\.protection\\.[\\w.]{1,40}[/?]"
                    + "(?:[^\\s<>\"]*?&reserved=0|[^\\s<>\"]*[^\\s<>\".,;:!?)\\]'])");
    private static final Pattern TARGET = Pattern.compile("(?i)[?&;]url=(https?(?::|%3a)[^&]+)");
    private static final int MOST_WRAPPINGS = 10;

    private SafeLinks() {}

    /** A link that leads to anything but a web page is left out. */
    static String unwrapped(String text) {
        String rest = text;
        for (int round = 0; round <= MOST_WRAPPINGS && LINK.matcher(rest).find(); round++) {
            boolean last = round == MOST_WRAPPINGS;
            rest = LINK.matcher(rest).replaceAll(link -> last ? "" : Matcher.quoteReplacement(target(link.group())));
        }
        return rest;
    }

    static void unwrap(Element body) {
        for (Element link : body.select("a")) {
            for (String attribute : new String[] {"href", "title"}) {
                if (LINK.matcher(link.attr(attribute)).find()) {
                    link.attr(attribute, unwrapped(link.attr(attribute)));
                }
            }
            // Gmail breaks a long address into several pieces of text.
            if (link.selectFirst("wbr") != null && LINK.matcher(link.text()).find()) {
                link.text(link.text());
            }
        }
        body.nodeStream(TextNode.class).forEach(text -> text.text(unwrapped(text.getWholeText())));
    }

    private static String target(String link) {
        Matcher target = TARGET.matcher(link);
        try {
            return target.find()
                    ? URLDecoder.decode(target.group(1).replace("+", "%2B"), UTF_8)
                            .replaceAll("\\s", "%20")
                    : "";
        } catch (IllegalArgumentException damaged) {
            return "";
        }
    }
}
