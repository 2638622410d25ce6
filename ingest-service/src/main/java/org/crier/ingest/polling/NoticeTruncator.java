package org.crier.ingest.polling;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Objects;
import org.crier.model.notice.RawNotice;
import org.crier.telegram.text.Html;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.safety.Safelist;
import org.jspecify.annotations.Nullable;

/** Makes a source's words fit a {@link RawNotice}: a notice that is cut beats one that is refused. */
public final class NoticeTruncator {
    private static final String CUT = "<p><i>The rest was too long to show. See the original.</i></p>";

    private NoticeTruncator() {}

    public static String title(@Nullable String title) {
        return title == null || title.isBlank() ? "Notice" : Html.shorten(title.strip(), RawNotice.MAX_TITLE_LENGTH);
    }

    public static @Nullable String author(@Nullable String author) {
        return author == null || author.isBlank() ? null : Html.shorten(author.strip(), RawNotice.MAX_NAME_LENGTH);
    }

    public static String content(@Nullable String html) {
        if (html == null || fits(html)) {
            return Objects.requireNonNullElse(html, "");
        }
        // Bulk is nearly always embedded pictures and styles, which no message shows anyway.
        Document document = Jsoup.parseBodyFragment(html);
        document.outputSettings().prettyPrint(false);
        StyleResolver.resolve(document);
        String plain = clean(document.body().html());
        String fitted = plain;
        for (int end = Math.min(plain.length(), RawNotice.MAX_CONTENT_BYTES); !fits(fitted); end -= end / 10) {
            int row = plain.lastIndexOf("</tr>", end);
            fitted = clean(plain.substring(0, row > end / 2 ? row : end)) + CUT;
        }
        return fitted;
    }

    /** Without scripts, styles and pictures. What {@link StyleResolver} has marked stays marked. */
    public static String clean(String html) {
        return Jsoup.clean(
                html,
                "",
                Safelist.relaxed()
                        .removeTags("img", "span")
                        .addTags("s")
                        .addAttributes("tr", "hidden")
                        .addAttributes("td", "hidden")
                        .addAttributes("th", "hidden"),
                new Document.OutputSettings().prettyPrint(false));
    }

    private static boolean fits(String html) {
        return html.getBytes(UTF_8).length <= RawNotice.MAX_CONTENT_BYTES;
    }
}
