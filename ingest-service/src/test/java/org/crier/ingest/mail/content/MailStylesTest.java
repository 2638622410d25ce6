package org.crier.ingest.mail.content;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crier.ingest.mail.content.MailContentTest.read;

import org.crier.ingest.polling.NoticeTruncator;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MailStylesTest {
    private static final String STYLES =
            "<style><!-- /* Sheet */ @import 'a'; .gone, td.xl9 {display: none} .off {text-decoration: line-through}"
                    + " .body p {font-size: 14px} @media (max-width: 400px) { .wide {display: none} } --></style>";

    private static String content(String html) {
        return read("Content-Type: text/html\n\n" + STYLES + html).content();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "style='max-height:0px; overflow:hidden'",
                "style='font-size:0'",
                "style='opacity: 0.0'",
                "style='visibility:hidden'",
                "style='mso-hide:all'",
                "hidden",
                "style='DISPLAY :\tNone !important'",
                "class='a gone'"
            })
    void hiddenTextIsLeftOut(String attribute) {
        assertThat(content("<div " + attribute + ">Preview <b style='font-size:2em'>text</b></div><p>At 9</p>"))
                .isEqualTo("<p>At 9</p>");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<div style='font-size:0'><div style='font-size:14px'>At 9</div></div>",
                "<div style='font-size:0'><p style='font:12px Arial'>At 9</div>",
                "<div class=body style='font-size:0'><p>At 9</div>",
                "<div style='visibility:hidden'><p style='visibility:visible'>At 9</div>",
                "<p style='max-height:0; opacity:0.9; font-size:0.8em'>At 9",
                "<p class=wide>At 9",
                "<p class=gone style='display:block'>At 9",
                "<p><!--[if mso]><v:rect>At 9</v:rect><![endif]--> <a style='mso-hide:all'>At 9</a>"
            })
    void visibleTextStays(String html) {
        assertThat(content(html)).isEqualTo("<p>At 9</p>");
    }

    @Test
    void hiddenRowsAndColumnsAreMarkedAndKeepTheirText() {
        Document table = Jsoup.parse(content("<table><col span=2><col style='display:none'>"
                + "<tr><td colspan=3>List<tr><td rowspan=2>L1<td>Ira<td>weak<tr><td>Dev<td>late"
                + "<tr style='display:none'><td>L2<td>Zoë<tr class=gone><td>L3<td>Ravi<tr><td>L4<td class=xl9>Meera"
                + "<tr style='display:none'><td><td></table>"));

        assertThat(table.select("tr[hidden]")).extracting(row -> row.text()).containsExactly("L2 Zoë", "L3 Ravi");
        assertThat(table.select("td[hidden]").eachText()).containsExactly("weak", "late", "Meera");
    }

    @Test
    void aHiddenCellOfALayoutIsLeftOut() {
        assertThat(content("<table><tr><td class=gone>Preview<td>At 9</table>")).isEqualTo("<p>At 9</p>");
    }

    @Test
    void struckTextIsMarkedHoweverItIsStruck() {
        String html =
                "<p><span class=off>a</span> stays</p><table><tr><td><s>b</s><td><strike>c</strike><tr class=off><td>d<td><b>e</b>"
                        + "<tr><td><del>f</del> stays<td style='text-decoration-line: underline line-through'>g</table>";
        assertThat(Jsoup.parse(content(html)).select("s").eachText())
                .containsExactly("a", "b", "c", "d", "e", "f", "g");
    }

    @Test
    void anOversizedNoticeKeepsTheMarks() {
        assertThat(NoticeTruncator.content(
                        STYLES + "<p class=off>Old</p><table><tr class=gone><td>Ira</table><img src='data:"
                                + "A".repeat(600_000) + "'>"))
                .isEqualTo("<p><s>Old</s></p><table><tbody><tr hidden><td>Ira</td></tr></tbody></table>");
    }
}
