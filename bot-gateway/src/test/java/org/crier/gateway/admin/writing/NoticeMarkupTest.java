package org.crier.gateway.admin.writing;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

class NoticeMarkupTest {
    @Test
    void pastedCellsBecomeATableBetweenTheParagraphs() {
        assertThat(NoticeMarkup.html("**Shortlisted:**\r\nRoll\tName\tLab\r\n\t\"Ira\nRao\"\t<b>\r\nAt 10.")
                        .replace("\n", ""))
                .isEqualTo(
                        "<p><strong>Shortlisted:</strong></p><table><tr><td>Roll</td><td>Name</td><td>Lab</td></tr><tr><td></td><td>Ira Rao</td><td>&lt;b&gt;</td></tr></table><p>At 10.</p>");
    }

    @Test
    void signsAndIndentsStayAsTyped() {
        assertThat(NoticeMarkup.html("CGPA\n> 7.0\n\n\tBring <script>ID</script>"))
                .contains("CGPA<br>&gt; 7.0", "<p>Bring &lt;script&gt;");
    }

    @Property(seed = "19", tries = 300)
    void noLetterIsLost(@ForAll @Chars({'q', '\t', '\n', '"', ' ', '*', '-', '#'}) String typed) {
        assertThat(Jsoup.parse(NoticeMarkup.html(typed)).text().replaceAll("[^q]", ""))
                .isEqualTo(typed.replaceAll("[^q]", ""));
    }
}
