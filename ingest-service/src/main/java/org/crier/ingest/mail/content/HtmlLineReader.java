package org.crier.ingest.mail.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.crier.ingest.polling.NoticeTruncator;
import org.crier.ingest.polling.StyleResolver;
import org.crier.telegram.text.Html;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter;

/** Flattens a mail's HTML into lines, keeping links, emphasis and tables of data, so that it reads like plain mail. */
final class HtmlLineReader implements NodeFilter {
    private static final Set<String> UNSEEN = Set.of("script", "style", "head", "title", "template");
    private static final Pattern PARAGRAPH = Pattern.compile("p|h[1-6]|ul|ol|hr|blockquote|table");
    private static final Pattern SHOWN_SMALL =
            Pattern.compile("(?i)\\b(?:width|height)\\W{1,3}1?\\d{1,2}(?:\\.\\d+)?(?:px|\"|;|$)");
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}\\u200b\\ufeff]+");

    private final List<MailLine> lines = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private final StringBuilder html = new StringBuilder();

    private int quoted;

    private HtmlLineReader() {}

    static List<MailLine> of(String html) {
        HtmlLineReader reader = new HtmlLineReader();
        Document document = Jsoup.parse(html);
        SafeLinks.unwrap(document.body());
        StyleResolver.resolve(document);
        document.body().filter(reader);
        reader.endLine(false);
        return reader.lines;
    }

    @Override
    public FilterResult head(Node node, int depth) {
        if (node instanceof TextNode words) {
            write(words);
        }
        if (!(node instanceof Element element)) {
            return FilterResult.CONTINUE;
        }
        if (UNSEEN.contains(element.normalName()) || element.hasAttr("hidden")) {
            return FilterResult.SKIP_ENTIRELY;
        }
        boundary(element);
        if (element.nameIs("table") && holdsData(element)) {
            lines.add(new MailLine("", NoticeTruncator.clean(element.outerHtml()), MailLine.Kind.TABLE, quoted));
            element.select("img").forEach(this::picture);
            return FilterResult.SKIP_ENTIRELY;
        }
        quoted += element.nameIs("blockquote") ? 1 : 0;
        if (element.nameIs("img")) {
            picture(element);
        }
        if (element.nameIs("br")) {
            endLine(true);
        } else if (element.nameIs("li")) {
            append(
                    element.parent() != null && element.parent().nameIs("ol")
                            ? (element.elementSiblingIndex() + 1) + ". "
                            : "• ");
        }
        return FilterResult.CONTINUE;
    }

    @Override
    public FilterResult tail(Node node, int depth) {
        if (node instanceof Element element) {
            boundary(element);
            quoted -= element.nameIs("blockquote") ? 1 : 0;
        }
        return FilterResult.CONTINUE;
    }

    /** One that is hidden, shown small, or in a signature, gets no line. */
    private void picture(Element image) {
        if (image.attr("src").startsWith("cid:")
                && !SHOWN_SMALL.matcher(image.attributes().html()).find()
                && image.closest("[class*=signature], [id*=signature], [hidden]") == null) {
            lines.add(new MailLine("", image.attr("src").substring("cid:".length()), MailLine.Kind.PICTURE, quoted));
        }
    }

    private void boundary(Element element) {
        if (element.nameIs("td") || element.nameIs("th")) {
            append(" ");
        } else if (element.isBlock()
                && !element.nameIs("br")
                && !text.toString().strip().matches("•|\\d+\\.")) {
            endLine(false);
            if (PARAGRAPH.matcher(element.normalName()).matches()) {
                lines.add(MailLine.GAP);
            }
        }
    }

    /** Other tables only lay a mail out, or hold the headers of a forwarded one. */
    private static boolean holdsData(Element table) {
        return table.select("table").size() == 1
                && table.select("tr").size() > 1
                && table.select("tr:has(:is(td, th):eq(1))").size() * 2
                        >= table.select("tr").size()
                && table.select(":is(td, th):matches((?i)^(from|subject):$)").size() < 2;
    }

    private void write(TextNode node) {
        Element parent = Objects.requireNonNull(node.parentElement());
        String[] pieces = parent.closest("pre") == null
                ? new String[] {node.getWholeText()}
                : node.getWholeText().split("\\R", -1);
        for (int i = 0; i < pieces.length; i++) {
            if (i > 0) {
                endLine(true);
            }
            String words = SPACE.matcher(pieces[i]).replaceAll(" ");
            text.append(words);
            html.append(words.isBlank() ? words : marked(words, parent));
        }
    }

    private static String marked(String words, Element parent) {
        Element link = parent.closest("a[href~=(?i)^(https?|mailto):]");
        String marked = link == null ? Html.escape(words) : Html.link(words, link.attr("href"));
        marked = parent.closest("s") == null ? marked : "<s>" + marked + "</s>";
        marked = parent.closest("i, em") == null ? marked : "<i>" + marked + "</i>";
        return parent.closest("b, strong, h1, h2, h3, h4") == null ? marked : "<b>" + marked + "</b>";
    }

    private void append(String plain) {
        text.append(plain);
        html.append(plain);
    }

    private void endLine(boolean evenIfEmpty) {
        if (evenIfEmpty || !text.toString().isBlank()) {
            lines.add(MailLine.markup(
                    SPACE.matcher(text).replaceAll(" ").strip(), html.toString().strip(), quoted));
        }
        text.setLength(0);
        html.setLength(0);
    }
}
