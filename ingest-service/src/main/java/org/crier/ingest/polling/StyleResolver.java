package org.crier.ingest.polling;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/**
 * Puts into the markup what styles say about a text, so that it outlasts them. Hidden text goes, a hidden row or cell
 * keeps its text and gets the attribute {@code hidden}, and struck text stands in {@code <s>}.
 */
public final class StyleResolver {
    private static final Set<String> TABLE_PARTS =
            Set.of("thead", "tbody", "tfoot", "tr", "td", "th", "colgroup", "col");
    private static final Set<String> STRUCK = Set.of("s", "strike", "del");
    private static final Pattern ZERO = Pattern.compile("(?:0++\\.?0*+|\\.0++)(?:[a-z]*|%)");
    private static final Pattern ZERO_IN_FONT = Pattern.compile("(?:^|\\s)0(?:[a-z]*|%)(?:[/\\s]|$)");
    private static final Pattern RELATIVE_SIZE = Pattern.compile("|inherit|unset|smaller|larger|[\\d.]+(?:e[mx]|%)");
    private static final Pattern BLANK = Pattern.compile("[\\s\\p{Z}\\u200b\\ufeff]*");

    /** @param inHiddenCell the text stays, as the cell or its row says that it is hidden */
    private record Inherited(boolean sizeless, boolean invisible, boolean struck, boolean inHiddenCell) {}

    private final StyleSheet styles;
    private final List<TextNode> struck = new ArrayList<>();

    private StyleResolver(Document document) {
        this.styles = new StyleSheet(document);
    }

    public static void resolve(Document document) {
        StyleResolver resolver = new StyleResolver(document);
        resolver.resolve(document.body(), new Inherited(false, false, false, false));
        document.select("table:has(> colgroup[hidden], > colgroup > col[hidden])")
                .forEach(HiddenColumns::markCells);
        document.select(":is(thead, tbody, tfoot)[hidden] > tr").forEach(row -> row.attr("hidden", true));
        // Excel ends every table with an empty hidden row, which hides nothing.
        document.select("tr[hidden]").stream().filter(row -> !row.hasText()).forEach(row -> row.removeAttr("hidden"));
        // Each text gets a mark of its own, as one around a whole table would not go with the table.
        document.select(String.join(", ", STRUCK)).tagName("span");
        resolver.struck.forEach(text -> text.replaceWith(new Element("s").appendText(text.getWholeText())));
    }

    private void resolve(Element element, Inherited outer) {
        Map<String, String> style = styles.of(element);
        boolean tablePart = TABLE_PARTS.contains(element.normalName());
        String visibility = style.getOrDefault("visibility", "");
        boolean invisible =
                visibility.matches("hidden|collapse") || (outer.invisible() && !visibility.equals("visible"));
        boolean hidden = hides(element, style) || (tablePart && invisible && !outer.invisible());
        if (hidden && !tablePart && !outer.inHiddenCell() && !element.nameIs("body")) {
            element.remove();
            return;
        }
        element.attr("hidden", hidden && tablePart);
        Inherited own = new Inherited(
                sizeless(element, style, outer.sizeless()),
                invisible,
                outer.struck()
                        || STRUCK.contains(element.normalName())
                        || (style.get("text-decoration") + " " + style.get("text-decoration-line"))
                                .contains("line-through"),
                outer.inHiddenCell() || (hidden && tablePart));
        for (Node child : List.copyOf(element.childNodes())) {
            if (child instanceof Element inner) {
                resolve(inner, own);
            } else if (child instanceof TextNode text
                    && !BLANK.matcher(text.getWholeText()).matches()) {
                resolve(text, own);
            }
        }
    }

    private void resolve(TextNode text, Inherited style) {
        if ((style.sizeless() || style.invisible()) && !style.inHiddenCell()) {
            text.text("");
        } else if (style.struck()) {
            struck.add(text);
        }
    }

    /** Nothing within such an element can show itself again. */
    private static boolean hides(Element element, Map<String, String> style) {
        boolean clipped = "hidden".equals(style.getOrDefault("overflow-y", style.get("overflow")));
        return style.getOrDefault("display", element.hasAttr("hidden") ? "none" : "")
                        .equals("none")
                || isZero(style, "opacity")
                || (clipped && isZero(style, "max-height"))
                || (clipped && isZero(style, "height") && !TABLE_PARTS.contains(element.normalName()))
                || ("all".equals(style.get("mso-hide")) && !followsItsTwinForOutlook(element));
    }

    /** A button is often written twice, first in a comment that only Outlook shows. Everybody else sees the second. */
    private static boolean followsItsTwinForOutlook(Element element) {
        Node before = element.previousSibling();
        while (before instanceof TextNode text && text.isBlank()) {
            before = before.previousSibling();
        }
        return before instanceof Comment comment && comment.getData().contains("<v:");
    }

    /** A layout sets the size to zero and its parts set it again. In most mail, a table does so by itself. */
    private static boolean sizeless(Element element, Map<String, String> style, boolean outer) {
        String size = style.getOrDefault("font-size", "");
        String font = style.getOrDefault("font", "inherit");
        if (size.isEmpty() && !font.equals("inherit")) {
            return ZERO_IN_FONT.matcher(font).find();
        }
        boolean setAgain = !RELATIVE_SIZE.matcher(size).matches()
                || element.nameIs("table")
                || (element.nameIs("font") && element.hasAttr("size"));
        return isZero(style, "font-size") || (outer && !setAgain);
    }

    private static boolean isZero(Map<String, String> style, String property) {
        return ZERO.matcher(style.getOrDefault(property, "")).matches();
    }
}
