package org.crier.formatter.policies;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** A mail's HTML as Markdown. Mails seldom use heading tags, so a short line in bold or in capitals counts as one. */
final class MarkdownConverter {
    private static final int DEEPEST = 100;
    private static final Pattern BOLD_LINE = Pattern.compile("(?m)^\\*\\*([^*\\n]{2,80}[^*.,\\n])\\*\\*$");
    private static final Pattern CAPITALS_LINE = Pattern.compile("(?m)^((?:\\d+\\. )?[A-Z][A-Z &/-]{5,60}):?$");
    /** A list marker or a pair of asterisks in a plain-text mail is meant as Markdown, and is left so. */
    private static final Pattern SPECIAL = Pattern.compile("[\\\\`\\[<_]|(?<=[^*])\\*(?!\\*)");

    private MarkdownConverter() {}

    static String of(String html) {
        String text = children(Jsoup.parseBodyFragment(html).body(), 0)
                .replaceAll("(?m)^ +| +$", "")
                .replace("\t", "    ");
        text = BOLD_LINE.matcher(text).replaceAll("\n## $1\n");
        return CAPITALS_LINE
                .matcher(text)
                .replaceAll("\n## $1\n")
                .replaceAll("\n{3,}", "\n\n")
                .strip();
    }

    private static String children(Element parent, int depth) {
        StringBuilder text = new StringBuilder();
        for (Node child : parent.childNodes()) {
            if (child instanceof TextNode words) {
                text.append(escaped(words.parentNameIs("pre") ? words.getWholeText() : words.text()));
            } else if (child instanceof Element element) {
                text.append(depth > DEEPEST ? escaped(element.text()) : element(element, depth + 1));
            }
        }
        return text.toString();
    }

    private static String element(Element element, int depth) {
        return switch (element.normalName()) {
            case "script", "style", "title" -> "";
            case "br" -> "\n";
            case "h1", "h2" -> "\n\n## " + escaped(element.text()) + "\n\n";
            case "h3", "h4", "h5", "h6" -> "\n\n### " + escaped(element.text()) + "\n\n";
            case "b", "strong" -> marked(children(element, depth), "**");
            case "i", "em" -> marked(children(element, depth), "*");
            case "a" ->
                element.attr("href").matches("(?i)https?://[^\\s<>]+")
                        ? "[" + escaped(element.text()) + "](<" + element.attr("href") + ">)"
                        : children(element, depth);
            case "ul", "ol" -> "\n\n" + children(element, depth) + "\n";
            case "li" ->
                (element.parentNameIs("ol") ? (element.elementSiblingIndex() + 1) + ". " : "- ")
                        + children(element, depth).strip().replaceAll(" *\n[ \n]*", "\n\t") + "\n";
            case "tr" ->
                element.childrenSize() < 2
                        ? children(element, depth)
                        : element.children().stream()
                                .map(cell -> escaped(cell.text()))
                                .collect(Collectors.joining(" · ", "- ", "\n"));
            default -> element.isBlock() ? "\n\n" + children(element, depth) + "\n\n" : children(element, depth);
        };
    }

    /** A mark must touch its words, and cannot span lines. */
    private static String marked(String text, String mark) {
        return text.isBlank() || text.contains("\n") || text.contains(mark)
                ? text
                : text.replace(text.strip(), mark + text.strip() + mark);
    }

    private static String escaped(String text) {
        return SPECIAL.matcher(text.replace('\u00a0', ' ')).replaceAll("\\\\$0");
    }
}
