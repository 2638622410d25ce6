package org.crier.gateway.bot.screens;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.commonmark.node.Block;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.crier.telegram.text.Html;

/** Markdown as Telegram HTML. HTML inside it stays text. */
public final class TelegramMarkdown {
    private static final Parser PARSER = Parser.builder().build();

    private TelegramMarkdown() {}

    public static String html(String markdown) {
        return children(PARSER.parse(markdown)).replaceAll("\n{3,}", "\n\n").strip();
    }

    private static String children(Node parent) {
        StringBuilder html = new StringBuilder();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
            html.append(
                    child instanceof Block
                            ? block(child) + (parent instanceof ListItem ? "\n" : "\n\n")
                            : inline(child));
        }
        return html.toString();
    }

    private static String block(Node node) {
        if (node instanceof ListBlock list) {
            return list(list);
        } else if (node instanceof FencedCodeBlock code) {
            return "<pre>" + Html.escape(code.getLiteral().stripTrailing()) + "</pre>";
        } else if (node instanceof IndentedCodeBlock indented) {
            return Html.escape(indented.getLiteral());
        } else if (node instanceof HtmlBlock markup) {
            return Html.escape(markup.getLiteral());
        }
        return node instanceof Heading ? "<b>" + children(node) + "</b>" : children(node);
    }

    private static String list(ListBlock list) {
        List<String> items = new ArrayList<>();
        for (Node item = list.getFirstChild(); item != null; item = item.getNext()) {
            String marker = list instanceof OrderedList ordered
                    ? (Objects.requireNonNullElse(ordered.getMarkerStartNumber(), 1) + items.size()) + ". "
                    : "• ";
            items.add(marker + children(item).strip().replace("\n", "\n   "));
        }
        return String.join("\n", items);
    }

    private static String inline(Node node) {
        if (node instanceof Text text) {
            return Html.escape(text.getLiteral());
        } else if (node instanceof HtmlInline markup) {
            return Html.escape(markup.getLiteral());
        } else if (node instanceof Code code) {
            return Html.code(code.getLiteral());
        } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
            return "\n";
        } else if (node instanceof StrongEmphasis) {
            return "<b>" + children(node) + "</b>";
        } else if (node instanceof Emphasis) {
            return "<i>" + children(node) + "</i>";
        } else if (node instanceof Link link && link.getDestination().matches("(?i)https?://\\S+")) {
            return Html.link(Html.visible(children(node)), link.getDestination());
        }
        return children(node);
    }
}
