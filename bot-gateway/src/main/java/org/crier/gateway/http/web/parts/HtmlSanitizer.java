package org.crier.gateway.http.web.parts;

import io.quarkus.qute.RawString;
import java.util.ArrayList;
import java.util.List;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.safety.Cleaner;
import org.jsoup.safety.Safelist;
import org.jspecify.annotations.Nullable;

/** The only way in which others' markup reaches a page: as text, lists, tables and links, with nothing that loads or runs. */
public final class HtmlSanitizer {
    public record Section(String id, String title, int level) {}

    public record Article(RawString html, List<Section> sections) {}

    private static final Safelist ALLOWED = Safelist.basic()
            .addTags("s", "del", "ins", "div", "hr", "h1", "h2", "h3", "h4", "h5", "h6")
            .addTags("table", "thead", "tbody", "tr", "th", "td")
            .addAttributes("ol", "start")
            .addAttributes("td", "colspan", "rowspan")
            .addAttributes("th", "colspan", "rowspan")
            .removeProtocols("a", "href", "ftp")
            .addEnforcedAttribute("a", "rel", "nofollow noopener");
    private static final List<Extension> TABLES = List.of(TablesExtension.create());
    private static final Parser MARKDOWN = Parser.builder().extensions(TABLES).build();
    private static final HtmlRenderer RENDERER =
            HtmlRenderer.builder().extensions(TABLES).escapeHtml(true).build();

    private HtmlSanitizer() {}

    public static RawString html(String html) {
        return raw(cleaned(html));
    }

    public static Article markdown(String markdown) {
        Element body = cleaned(RENDERER.render(MARKDOWN.parse(markdown)));
        List<Section> sections = new ArrayList<>();
        for (Element heading : body.select("h2, h3")) {
            heading.id("section-" + (sections.size() + 1));
            sections.add(new Section(heading.id(), heading.text(), heading.nameIs("h2") ? 2 : 3));
        }
        return new Article(raw(body), sections);
    }

    /** The address if it is one of the web, else null. */
    public static @Nullable String link(@Nullable String url) {
        return url != null && url.matches("(?i)https?://\\S+") ? url : null;
    }

    private static Element cleaned(String html) {
        Document clean = new Cleaner(ALLOWED).clean(Jsoup.parseBodyFragment(html));
        clean.outputSettings().prettyPrint(false);
        clean.select("h1").tagName("h2");
        return clean.body();
    }

    private static RawString raw(Element body) {
        return new RawString(body.html());
    }
}
