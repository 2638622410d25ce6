package org.crier.gateway.http.web.parts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

class HtmlSanitizerTest {
    @Test
    void textAndLinksStayWhileAllThatRunsOrLoadsGoes() {
        String html =
                "<b style='x' onclick='x()'>Now</b>\n<a href='https://a.example'>here</a><a href='javascript:x()'>no</a>"
                        + "<img src='https://b.example/pixel'><script>x()</script><form action='/sign-out'><input></form>";
        assertThat(HtmlSanitizer.html(html).getValue())
                .isEqualTo(
                        "<b>Now</b>\n<a href=\"https://a.example\" rel=\"nofollow noopener\">here</a><a rel=\"nofollow noopener\">no</a>");
    }

    @Test
    void markdownGetsContentsAndTablesAndItsHtmlStaysText() {
        HtmlSanitizer.Article article = HtmlSanitizer.markdown(
                "## Tiers\n\n| Tier | Pay |\n|---|---|\n| A | <12 |\n\n### Tiers\n\n<i>as typed</i>");
        assertThat(article.sections())
                .containsExactly(
                        new HtmlSanitizer.Section("section-1", "Tiers", 2),
                        new HtmlSanitizer.Section("section-2", "Tiers", 3));
        assertThat(article.html().getValue()).contains("<td>&lt;12</td>", "&lt;i&gt;as typed", "<h3 id=\"section-2\">");
    }

    @Property(tries = 200, seed = "7")
    void noMixOfFragmentsMakesAScriptOrAHandler(@ForAll("fragments") List<String> fragments) {
        String page = HtmlSanitizer.html(String.join("", fragments)).getValue();
        assertThat(Jsoup.parse(page).select("script, svg, style, [^on], [href^=javascript]"))
                .isEmpty();
    }

    @Provide
    Arbitrary<List<String>> fragments() {
        return Arbitraries.of(
                        "<script>",
                        "</script>",
                        "<a href=",
                        "\"",
                        "javascript:x()",
                        " onload=x() ",
                        ">",
                        "<svg",
                        "<style>",
                        "<!--",
                        "-->",
                        "<table>",
                        "<b",
                        "&lt;")
                .list()
                .ofMaxSize(12);
    }
}
