package org.crier.runtime.files;

import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter;
import org.jsoup.select.NodeFilter.FilterResult;
import org.jsoup.select.NodeTraversor;

/** Tells what a web page hides or strikes through, by its tags, its inline styles and its rules for a single class. */
final class HtmlStyles {
    private static final int MOST_CLASSES = 65_536;
    private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?(?:\\*/|\\z)|<!--");
    private static final Pattern UP_TO_BRACE = Pattern.compile("\\G([^{}]*+)([{}])");
    private static final Pattern CLASS = Pattern.compile("(?:^|,)\\s*+\\w*+\\.([\\w-]++)\\s*+(?=,|$)");
    private static final Pattern HIDING =
            declaration("display\\s*+:\\s*+none|visibility\\s*+:\\s*+(?:hidden|collapse)");
    private static final Pattern STRIKING = declaration("text-decoration(?:-line)?\\s*+:[^;]*line-through");
    private static final Pattern SIZELESS = declaration("(height|width)\\s*+:\\s*+0++(?:\\.0++)?[a-z]*+\\s*+(?=;|$)");
    private static final Set<String> STRIKING_TAGS = Set.of("s", "strike", "del");

    private final Set<String> hidingClasses = new HashSet<>();
    private final Set<String> strikingClasses = new HashSet<>();

    HtmlStyles(Document page) {
        page.getElementsByTag("style").stream()
                .filter(style -> !style.attr("media").equalsIgnoreCase("print"))
                .forEach(style -> readRules(COMMENT.matcher(style.data()).replaceAll("")));
    }

    boolean hides(Element element) {
        return element.hasAttr("hidden") || has(element, HIDING, hidingClasses);
    }

    /** @param dimension the height of a row, or the width of a column */
    boolean hides(Element element, String dimension) {
        return hides(element)
                || element.attr(dimension).equals("0")
                || SIZELESS.matcher(element.attr("style"))
                        .results()
                        .anyMatch(size -> size.group(1).equalsIgnoreCase(dimension));
    }

    boolean strikes(Element element) {
        return STRIKING_TAGS.contains(element.normalName()) || has(element, STRIKING, strikingClasses);
    }

    boolean strikesAllOf(Element cell) {
        NodeFilter untilPlainText = (node, depth) -> search(node);
        return NodeTraversor.filter(untilPlainText, cell) != FilterResult.STOP;
    }

    private FilterResult search(Node node) {
        if (node instanceof Element element && strikes(element)) {
            return FilterResult.SKIP_ENTIRELY;
        }
        return node instanceof TextNode text && !RowCollector.isBlank(text.getWholeText())
                ? FilterResult.STOP
                : FilterResult.CONTINUE;
    }

    /** Rules within another, such as those for printing, are passed over. */
    private void readRules(String css) {
        String selectors = "";
        int depth = 0;
        for (Matcher piece = UP_TO_BRACE.matcher(css); piece.find(); ) {
            if (piece.group(2).equals("{")) {
                selectors = depth++ == 0 ? piece.group(1) : "";
            } else if (depth > 0) {
                depth--;
                note(selectors, piece.group(1), HIDING, hidingClasses);
                note(selectors, piece.group(1), STRIKING, strikingClasses);
            }
        }
    }

    private static void note(String selectors, String declarations, Pattern wanted, Set<String> classes) {
        if (wanted.matcher(declarations).find()) {
            CLASS.matcher(selectors)
                    .results()
                    .limit(MOST_CLASSES - classes.size())
                    .forEach(name -> classes.add(name.group(1)));
        }
    }

    private static boolean has(Element element, Pattern declaration, Set<String> classes) {
        return declaration.matcher(element.attr("style")).find()
                || (!classes.isEmpty() && !Collections.disjoint(classes, element.classNames()));
    }

    private static Pattern declaration(String pattern) {
        return Pattern.compile("(?i)(?:^|;)\\s*+(?:" + pattern + ")");
    }
}
