package org.crier.formatter.markup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.crier.formatter.PortalSamples;
import org.crier.kit.text.NoticeLine;
import org.junit.jupiter.api.Test;

class HtmlReaderTest {
    private static String html(String source) {
        return NoticeLine.html(HtmlReader.read(source));
    }

    @Test
    void keepsEmphasisLinksListsAndTables() {
        assertThat(html(
                        "<p><strong>Bring </strong><b>this</b>: <a href='https://a.example/?x=1&y=2'>form</a></p><ol start=3><li>ID<ul><li><em>new</em></ul></ol>"
                                + PortalSamples.table("Day|Hall", "|", "Mon|<p>B</p><p>2</p>")))
                .isEqualTo("""
                        <b>Bring this</b>: <a href="https://a.example/?x=1&amp;y=2">form</a>
                        3. ID
                           • <i>new</i>

                        Day · Hall
                        Mon · B 2""");
    }

    @Test
    void dropsWhatTelegramCannotOpenAndWhatNobodySees() {
        assertThat(
                        html(
                                "<style>p{}</style><p><a href='javascript:go()'>Go</a> <a href='/here'>on</a><span style='display: none'>x</span> &lt;b&gt;</p>"))
                .isEqualTo("Go on &lt;b&gt;");
    }

    @Test
    void plainTextKeepsItsLines() {
        assertThat(html("One\nTwo\n\nThree")).isEqualTo("One\nTwo\n\nThree");
    }

    @Test
    void repairsMisreadUtf8AndLeavesRealAccentsAlone() {
        String meant = "“Café” — ₹5 🎓 it’s";
        assertThat(TextRepair.mend(new String(meant.getBytes(UTF_8), Charset.forName("windows-1252"))))
                .isEqualTo(meant);
        assertThat(TextRepair.mend("SÃO JOÃO, Inês, “É”")).isEqualTo("SÃO JOÃO, Inês, “É”");
    }
}
