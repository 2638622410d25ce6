package org.crier.ingest.mail.content;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crier.ingest.mail.content.MailContentTest.read;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SafeLinksTest {
    private static final String FORM = "https://f.example/a+b?x=1&y=%20";
    private static final String SHOWN = FORM.replace("&", "&amp;");

    private static String wrapped(String host, String target) {
        return "https://" + host + "/?url=" + URLEncoder.encode(target, StandardCharsets.UTF_8)
                + "&data=05%7Cinbox%40lakeside.example%7C&reserved=0";
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ind01.safelinks.protection.outlook.com",
                "usg02.safelinks.protection.office365.us",
                "eur03.safelinks.protection.outlook.com/ap/t-59584e83"
            })
    void aLinkLeadsStraightToItsTargetWhereverItStands(String host) {
        String link = wrapped(host, wrapped("nam12.safelinks.protection.outlook.com", FORM));
        String html = link.replace("&", "&amp;");

        assertThat(read("\nApply (" + link + ").").content()).isEqualTo("<p>Apply (" + SHOWN + ").</p>");
        assertThat(read("Content-Type: text/html\n\n<a href='" + html + "'>" + html.replace("data", "<wbr>data")
                                + "</a>")
                        .content())
                .isEqualTo("<p><a href=\"" + SHOWN + "\">" + SHOWN + "</a></p>");
        Document table = Jsoup.parse(read("Content-Type: text/html\n\n<table><tr><td>A<td>" + html
                        + "<tr><td>B<td><a href='" + html + "'>Form</a></table>")
                .content());
        assertThat(table.select("td").eachText()).containsExactly("A", FORM, "B", "Form");
        assertThat(table.select("a").attr("href")).isEqualTo(FORM);
    }

    @Test
    void onlyAWebPageIsKept() {
        String link = wrapped("ind01.safelinks.protection.outlook.com", "file:///c:/list");
        assertThat(read("Content-Type: text/html\n\n<a href='" + link + "'>List</a> " + link)
                        .content())
                .isEqualTo("<p>List</p>");
    }
}
