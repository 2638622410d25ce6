package org.crier.formatter.markup;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crier.kit.text.NoticeLine;
import org.crier.kit.text.RichText;
import org.crier.kit.text.TextSpan;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Reads any HTML, however broken, as lines of styled text. */
public final class HtmlReader {
    /** Selects the elements that a browser would not show. */
    public static final String HIDDEN = "[hidden], [style~=(?i)display\\s*:\\s*none]";

    private static final String UNSEEN = "script, style, head, template, svg, iframe, object, select, " + HIDDEN;
    private static final String STRUCTURE = "p, div, br, li, tr, pre, h1, h2, h3, h4, h5, h6";
    private static final Pattern NUMBERED_LINES = Pattern.compile("\\d{6}[^\\n]{0,200}\\n[^\\n]{0,200}\\d{6}");
    private static final int LONGEST_HEADING = 80;

    private final LineWriter out = new LineWriter();
    private final boolean plainText;
    private final TableGrid grid = new TableGrid();
    private int tables;

    private HtmlReader(boolean plainText) {
        this.plainText = plainText;
    }

    public static List<NoticeLine> read(String html) {
        Element body = Jsoup.parseBodyFragment(html).body();
        body.select(UNSEEN).stream().filter(element -> !element.equals(body)).forEach(Element::remove);
        HtmlReader reader = new HtmlReader(body.selectFirst(STRUCTURE) == null);
        reader.children(body, TextSpan.UNSTYLED);
        return reader.out.lines();
    }

    private void children(Element parent, TextSpan style) {
        for (Node node : parent.childNodes()) {
            if (node instanceof TextNode text) {
                text(TextRepair.mend(text.getWholeText()), style, parent);
            } else if (node instanceof Element element) {
                element(element, styled(element, style));
            }
        }
    }

    private void text(String text, TextSpan style, Element parent) {
        boolean keepsLines = text.contains("\n")
                && (plainText
                        || parent.nameIs("pre")
                        || style.tags().contains("code")
                        || NUMBERED_LINES.matcher(text).find());
        String[] lines = keepsLines ? text.split("\n", -1) : new String[] {text};
        for (int index = 0; index < lines.length; index++) {
            if (index > 0) {
                out.lineBreak();
            }
            out.write(style.saying(lines[index]));
        }
    }

    private void element(Element element, TextSpan style) {
        switch (element.normalName()) {
            case "br" -> out.lineBreak();
            case "ol", "ul" -> list(element, style);
            case "li" -> out.item("•", () -> children(element, style));
            case "table" -> table(element, style);
            case "img" -> out.write(style.saying(picture(element, style)));
            case "a" -> anchor(element, style);
            case "p",
                    "div",
                    "h1",
                    "h2",
                    "h3",
                    "h4",
                    "h5",
                    "h6",
                    "blockquote",
                    "pre",
                    "hr",
                    "section",
                    "article",
                    "header",
                    "footer",
                    "center",
                    "address",
                    "dt",
                    "dd",
                    "td",
                    "th",
                    "caption",
                    "figure" -> {
                out.blockEdge();
                if (element.children().stream().noneMatch(Element::isBlock)
                        && TextRepair.mend(element.wholeText()).isBlank()) {
                    out.gap();
                }
                children(element, style);
                out.blockEdge();
            }
            default -> children(element, style);
        }
    }

    /** An emoji or a linked picture is replaced by its description; any other picture cannot be shown. */
    private static String picture(Element image, TextSpan style) {
        String description = TextRepair.mend(image.attr("alt")).strip();
        if (style.href() != null
                && !Objects.requireNonNullElse(image.parent(), image).hasText()) {
            return description.isEmpty() ? "Link" : description;
        }
        return description.length() <= 4 ? description : "";
    }

    private void anchor(Element anchor, TextSpan style) {
        children(anchor, style);
        String mail = anchor.attr("href").replaceFirst("(?is)^mailto:([^?]+).*|.*", "$1");
        if (!mail.isBlank() && !anchor.text().contains(mail)) {
            out.write(style.saying(" (" + TextRepair.mend(mail) + ")"));
        }
    }

    private void list(Element list, TextSpan style) {
        out.blockEdge();
        int number = TableGrid.number(list, "start");
        for (Node node : list.childNodes()) {
            if (node instanceof Element item && item.nameIs("li")) {
                out.item(list.nameIs("ol") ? number++ + "." : "•", () -> children(item, styled(item, style)));
            } else if (node instanceof Element other) {
                element(other, styled(other, style));
            } else if (node instanceof TextNode text) {
                text(TextRepair.mend(text.getWholeText()), style, list);
            }
        }
        out.blockEdge();
    }

    private void table(Element table, TextSpan style) {
        out.blockEdge();
        int number = ++tables;
        grid.begin();
        for (Element part : table.children()) {
            for (Element row : part.is("thead, tbody, tfoot") ? part.children() : List.of(part)) {
                if (row.nameIs("tr") && !grid.layout(row)) {
                    out.row(number, grid.cells(row, cell -> cell(cell, styled(row, style))));
                } else {
                    element(row, style);
                }
            }
        }
    }

    private static RichText cell(Element cell, TextSpan style) {
        HtmlReader inner = new HtmlReader(false);
        inner.children(cell, styled(cell, style));
        return RichText.tidy(inner.out.lines().stream()
                .flatMap(line -> Stream.concat(line.cells().get(0).spans().stream(), Stream.of(style.saying(" "))))
                .toList());
    }

    private static TextSpan styled(Element element, TextSpan outer) {
        String css = element.attr("style").toLowerCase(Locale.ROOT).replace(" ", "");
        TextSpan style = css.contains("font-weight") && css.matches("(?s).*font-weight:(bold|[6-9]00).*")
                ? outer.tagged("b")
                : outer;
        style = css.contains("font-style:italic") ? style.tagged("i") : style;
        style = css.contains("line-through") ? style.tagged("s") : style;
        return switch (element.normalName()) {
            case "b", "strong", "th" -> css.contains("font-weight:normal") ? style : style.tagged("b");
            // Editors wrap whole paragraphs in headings just to size them.
            case "h1", "h2", "h3", "h4", "h5", "h6" ->
                element.text().length() <= LONGEST_HEADING && element.closest("li") == null ? style.tagged("b") : style;
            case "i", "em" -> style.tagged("i");
            case "u", "ins" -> style.tagged("u");
            case "s", "strike", "del" -> style.tagged("s");
            case "code" -> style.tagged("code");
            case "a" -> style.linked(LinkCleaner.address(element.attr("href")));
            default -> style;
        };
    }
}
